#pragma once

#include <string>

#include "hasse/io/read/read_options.hpp"
#include "hasse/io/read/reader.hpp"
#include "hasse/model/diagram.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/model/select_part.hpp"
#include "hasse/order/cycles.hpp"

// The formats that read() knows.

namespace hasse {

/// A line for each format: its name, and an example or a description.
std::string describe_formats();

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/read/formats-inl.hpp"
#endif
