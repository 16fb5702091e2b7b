#pragma once

#include <string>

#include "hasse/io/read.hpp"

namespace cli {

std::string describe_formats();

/// With every reader that this build has.
hasse::Input read_input(std::istream& in, const hasse::ReadOptions& options);
/// The same of a file, or of standard input for "-".
hasse::Input read_input(const std::string& path, const hasse::ReadOptions& options);

/// hasse::read() of pairs. It stands here so that only one source file compiles the readers.
hasse::Input input_of_pairs(const std::vector<std::string>& names,
                            const std::vector<std::string>& ids,
                            const std::vector<hasse::Edge>& pairs,
                            const hasse::ReadOptions& options);

/// These read the files of --heights and --colour, with the input's decimal mark, part and limits.
std::vector<std::optional<double>> read_heights(const std::string& path,
                                                const hasse::Diagram& diagram,
                                                const hasse::ReadOptions& of_input);
void read_colours(const std::string& path, hasse::Diagram& diagram,
                  const hasse::ReadOptions& of_input);

}  // namespace cli
