#pragma once

#include <string>

#include "hasse/io/read.hpp"

namespace cli {

/// With every reader that this build has.
hasse::Input read_input(std::istream& in, const hasse::ReadOptions& options);
/// The same of a file, or of standard input for "-".
hasse::Input read_input(const std::string& path, const hasse::ReadOptions& options);

/// These read the files of --heights, --colour and --groups, with the input's decimal mark, part
/// and limits.
std::vector<std::optional<double>> read_heights(const std::string& path,
                                                const hasse::Diagram& diagram,
                                                const hasse::ReadOptions& of_input);
void read_colours(const std::string& path, hasse::Diagram& diagram,
                  const hasse::ReadOptions& of_input);

void read_groups(const std::string& path, hasse::Diagram& diagram,
                 const hasse::ReadOptions& of_input);

}  // namespace cli
