#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "flags.hpp"
#include "hasse/draw.hpp"

// What is asked of a figure, on the command line or from Python.

namespace cli {

enum class OutputFormat { svg, json, html, tex, tikz, dot, graphml, png, pdf, csv, cmapx };

inline constexpr int max_dimension = 8;

struct Output {
  std::string path;  ///< "-" is standard output.
  OutputFormat format = OutputFormat::svg;
};

inline constexpr const char* writing_group = "Writing";
inline constexpr const char* layout_group = "Layout";
inline constexpr const char* constants_group = "The paper's constants";

struct Arguments {
  std::string input;
  std::vector<Output> outputs;
  std::string gallery;
  OutputFormat gallery_format = OutputFormat::svg;
  std::string heights, keep, colours, groups;  ///< Files.
  std::string nest;
  hasse::ReadOptions reading;
  hasse::DrawOptions drawing;
  int dimension = 5;
  double dpi = 216;                          ///< Of a PNG. This suits print.
  std::string graph_name;                    ///< As the input has it, for an image map.
  std::map<std::string, std::string> given;  ///< The group of each flag.
  bool is_named_dot = false;
  bool stats = false;
  bool quiet = false;
};

/// All that decide the figure. They store their values in `arguments`.
std::vector<Flag> figure_flags(Arguments& arguments);

/// Throws std::invalid_argument for flags that exclude each other.
void check_combination(const Arguments& arguments);

Choices<OutputFormat> output_formats();
std::optional<OutputFormat> format_by_extension(const std::string& path);

/// The format is `to` if that was given for this very path, and otherwise the extension's.
Output resolve_output(const std::string& path, std::optional<OutputFormat> to, bool is_for_path);

}  // namespace cli
