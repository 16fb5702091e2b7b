// Colours for categories.
#pragma once

#include <array>

#include "hasse/model/style/colour.hpp"

namespace hasse::detail {

/// M. Okabe and K. Ito's palette for the colour-blind, and then three of P. Tol's.
inline constexpr std::array<Colour, 11> category_colours{0xE69F00, 0x56B4E9, 0x009E73, 0xF0E442,
                                                         0x0072B2, 0xD55E00, 0xCC79A7, 0x000000,
                                                         0x332288, 0x882255, 0x999933};
inline constexpr Colour rare_colour = 0xBBBBBB;

}  // namespace hasse::detail
