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

/// A long chain, and short ones beside it, whose lines pass all its rows.
inline std::string long_lines(std::size_t length) {
  std::string text = "digraph {\n";
  for (std::size_t i = 0; i < length; ++i) {
    const std::string own = std::to_string(i);
    text += 'c' + own + " -> c" + std::to_string(i + 1) + "\nc0 -> s" + own + " -> c" +
            std::to_string(length) + '\n';
  }
  return text + "}\n";
}

/// A chain with every implied pair.
inline std::string total_order(std::size_t length) {
  std::string text = "digraph {\n";
  for (std::size_t upper = 0; upper < length; ++upper) {
    for (std::size_t lower = 0; lower < upper; ++lower) {
      text += 'n' + std::to_string(upper) + " -> n" + std::to_string(lower) + '\n';
    }
  }
  return text + "}\n";
}

/// A deep tree, in groups whose members lie far apart.
inline std::string scattered_groups(std::size_t size) {
  constexpr std::size_t members = 5, reach = 25;
  hasse::detail::Random random(1);
  std::string text = "digraph {\n";
  for (std::size_t v = 1; v < size; ++v) {
    text += 'n' + std::to_string(v - 1 - random.below(v < reach ? v : reach)) + " -> n" +
            std::to_string(v) + '\n';
  }
  for (std::size_t v = 0; v < size; ++v) {
    text += "subgraph cluster" + std::to_string(v % (size / members)) + " { n" + std::to_string(v) +
            " }\n";
  }
  return text + "}\n";
}

struct Shape {
  const char* name;
  std::size_t size;
  std::string (*write)(std::size_t);
  hasse::Scale scale = hasse::Scale::none;
  const char* nodes = "auto";
  bool draws_implied = false;
};

/// The first of each kind has about a tenth of the elements and lines of the second.
inline constexpr std::array<Shape, 18> all{{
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
    {"long lines", 500, long_lines, hasse::Scale::none, "boxes"},
    {"long lines", 5000, long_lines, hasse::Scale::none, "boxes"},
    {"total, boxes", 32, total_order, hasse::Scale::none, "boxes", true},
    {"total, boxes", 100, total_order, hasse::Scale::none, "boxes", true},
    {"total, dots", 70, total_order, hasse::Scale::none, "dots", true},
    {"total, dots", 220, total_order, hasse::Scale::none, "dots", true},
    {"groups", 300, scattered_groups},
    {"groups", 3000, scattered_groups},
}};

}  // namespace shapes
