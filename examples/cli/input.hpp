#pragma once

#include <string>

#include "hasse/io/read.hpp"

namespace cli {

/// Reads a file, or standard input for "-", with every reader that this build has.
hasse::Input read_input(const std::string& path, const hasse::ReadOptions& options);

}  // namespace cli
