#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hasse/io/read/read_options.hpp"
#include "hasse/io/scene.hpp"
#include "hasse/steps/options.hpp"

namespace cli {

enum class Algorithm { redraw, freese, layered, dimdraw, best };
enum class OutputFormat { svg, json, html, tex, tikz, dot, graphml, png, pdf };

inline constexpr int exit_failure = 1;
inline constexpr int exit_usage = 2;
inline constexpr int max_dimension = 8;

struct Output {
  std::string path;  ///< "-" is standard output.
  OutputFormat format = OutputFormat::svg;
};

struct Arguments {
  std::string input;
  std::vector<Output> outputs;
  std::string gallery;
  OutputFormat gallery_format = OutputFormat::svg;
  std::string heights, keep;  ///< Files.
  std::string nest;
  std::vector<std::string> highlights;
  hasse::ReadOptions reading;
  hasse::Options layout;
  hasse::SceneOptions scene;
  /// If it is not given, a saved drawing keeps its coordinates.
  std::optional<Algorithm> algorithm;
  int dimension = 5;
  bool flip = false;
  bool refine = false;
  bool stats = false;
  bool quiet = false;
  std::size_t max_lines = 500'000;

  bool allows_nesting() const {
    return algorithm.value_or(Algorithm::redraw) == Algorithm::redraw && gallery.empty() &&
           heights.empty() && keep.empty() && !refine && scene.nodes == hasse::Nodes::dots;
  }
};

/// The names between commas. Quotation marks keep one whole.
std::vector<std::string> split_list(const std::string& text);

/// Fills `arguments`, or prints help or a complaint and returns the exit status.
std::optional<int> parse_arguments(int count, const char* const* words, Arguments& arguments);

}  // namespace cli
