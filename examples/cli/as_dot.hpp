#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"

// What a program that calls dot expects of hasse: dot's flags, its names for outputs, and its image
// map.

namespace cli {

/// Holds what dot's flags say. It must outlive the flags that it declares.
class DotFlags {
 public:
  void declare(Flags& flags, Arguments& arguments);

  /// The line that -V prints.
  static std::string version();

  bool asks_for_version() const { return asks_for_version_; }
  /// Whether any flag of dot's is given. Then there may be no input, or several.
  bool are_given() const { return are_given_; }
  bool asks_for_output() const { return !formats_.empty() || names_outputs_; }

  /// The outputs of one input, given the paths after -o.
  std::vector<Output> outputs(const std::string& input, std::vector<std::string> paths) const;

 private:
  struct Format {
    OutputFormat format;
    std::string ending;  ///< What -O adds to the input's name.
  };

  void add_format(const std::string& word);

  std::vector<Format> formats_;
  bool names_outputs_ = false, asks_for_version_ = false, are_given_ = false;
};

/// Under the name dot, the program's callers show its pictures on a screen, and mostly cannot pass
/// flags. So the arguments get a screen's defaults.
void apply_program_name(const std::string& program, Arguments& arguments);

/// One of our SVG pictures, beginning as dot's do: with its size in whole points. Callers read the
/// size from there.
std::string with_size_first(const std::string& svg, const hasse::Scene& scene);

/// An HTML image map of the links and tooltips in the PNG of a scene.
std::string image_map(const hasse::Scene& scene, const Arguments& arguments);

}  // namespace cli
