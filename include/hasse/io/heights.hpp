#pragma once

#include <istream>
#include <optional>
#include <vector>

#include "hasse/io/read.hpp"

// Reads the file of --heights.

namespace hasse {

/// Reads rows of a name and a number, as Constraints::heights. A header is skipped, and an element
/// without a row or a number stays free. With `options.part`, so does a row without an element.
/// Throws ReadError.
std::vector<std::optional<double>> read_heights(std::istream& in, const Diagram& diagram,
                                                const ReadOptions& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/heights-inl.hpp"
#endif
