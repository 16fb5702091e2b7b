#pragma once

#include <array>
#include <string>

#include "hasse/io/read/read_options.hpp"
#include "hasse/support/random.hpp"

/// Ordinary files of extreme shapes.
namespace shapes {

inline std::string two_full_levels(std::size_t width) {
  std::string text = "lower,upper\n";
  for (std::size_t pair = 0; pair < width * width; ++pair) {
    text += 'a' + std::to_string(pair / width) + ",b" + std::to_string(pair % width) + '\n';
  }
  return text;
}

inline std::string chain_as_context(std::size_t length) {
  std::string text = "A\n" + std::to_string(length) + '\n' + std::to_string(length) + '\n';
  for (std::size_t crosses = 1; crosses <= length; ++crosses) {
    text += std::string(crosses, 'X') + std::string(length - crosses, '.') + '\n';
  }
  return text;
}

inline std::string three_numbers(std::size_t rows) {
  hasse::detail::Random random(1);
  std::string text = "name,x,y,z";
  for (std::size_t row = 0; row < rows; ++row) {
    text += "\nrow" + std::to_string(row);
    for (int column = 0; column < 3; ++column) text += ',' + std::to_string(random.below(100'000));
  }
  return text;
}

inline std::string serial_numbers(std::size_t rows) {
  std::string text = "name,serial,half,third";
  for (std::size_t row = 0; row < rows; ++row) {
    text += "\nrow" + std::to_string(row) + ",no" + std::to_string(row) + ",h" +
            std::to_string(row % 2) + ",t" + std::to_string(row % 3);
  }
  return text;
}

struct Shape {
  const char* name;
  std::size_t size;
  std::string (*write)(std::size_t);
  hasse::Scale scale = hasse::Scale::none;
};

/// The first of each kind has about a tenth of the elements and lines of the second.
inline constexpr std::array<Shape, 10> all{{
    {"levels", 62, two_full_levels},
    {"levels", 200, two_full_levels},
    {"levels", 1000, two_full_levels},
    {"ordinal", 300, chain_as_context},
    {"ordinal", 3000, chain_as_context},
    {"dominance", 800, three_numbers, hasse::Scale::dominance},
    {"dominance", 5000, three_numbers, hasse::Scale::dominance},
    {"dominance", 20'000, three_numbers, hasse::Scale::dominance},
    {"id column", 500, serial_numbers, hasse::Scale::nominal},
    {"id column", 5000, serial_numbers, hasse::Scale::nominal},
}};

}  // namespace shapes
