#pragma once

#include <string_view>

namespace hasse {

/// CMakeLists.txt reads the project's version from this line.
inline constexpr std::string_view version = "1.1.0";

}  // namespace hasse
