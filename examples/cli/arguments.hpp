#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hasse/draw.hpp"

namespace cli {

enum class OutputFormat { svg, json, html, tex, tikz, dot, graphml, png, pdf };

inline constexpr int exit_failure = 1;
inline constexpr int exit_usage = 2;
inline constexpr int max_dimension = 8;

struct Output {
  std::string path;  ///< "-" is standard output.
  OutputFormat format = OutputFormat::svg;
};

inline constexpr const char* layout_group = "Layout";
inline constexpr const char* constants_group = "The paper's constants";

struct Flag {
  std::string name, group;
};

struct Arguments {
  std::string input;
  std::vector<Output> outputs;
  std::string gallery;
  OutputFormat gallery_format = OutputFormat::svg;
  std::string heights, keep, colours;  ///< Files.
  std::string nest;
  hasse::ReadOptions reading;
  hasse::DrawOptions drawing;
  int dimension = 5;
  std::vector<Flag> given;
  bool stats = false;
  bool quiet = false;
  std::size_t max_lines = 500'000;
};

/// The names between commas. Quotation marks keep one whole.
std::vector<std::string> split_list(const std::string& text);

/// Fills `arguments`, or prints help or a complaint and returns the exit status.
std::optional<int> parse_arguments(int count, const char* const* words, Arguments& arguments);

}  // namespace cli
