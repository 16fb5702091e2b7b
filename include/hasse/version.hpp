#pragma once

#include <string_view>

// The release that these headers belong to.

namespace hasse {

/// CMakeLists.txt reads the project's version from this line.
inline constexpr std::string_view version = "1.4.0";

}  // namespace hasse
