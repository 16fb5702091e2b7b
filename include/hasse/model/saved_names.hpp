// What a saved drawing calls its choices.
#pragma once

#include <array>
#include <string_view>

namespace hasse::detail {

inline constexpr std::array<std::string_view, 4> direction_names{"up", "right", "left", "down"};
inline constexpr std::array<std::string_view, 3> arrows_names{"none", "up", "down"};
inline constexpr std::array<std::string_view, 3> align_names{"left", "centre", "right"};
inline constexpr std::array<std::string_view, 4> kind_names{"name", "objects", "attributes",
                                                            "line"};

}  // namespace hasse::detail
