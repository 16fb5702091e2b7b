#pragma once

#include <ostream>

#include "hasse/io/scene.hpp"

// Writes a scene for LaTeX.

namespace hasse {

enum class TikzForm {
  fragment,    ///< A tikzpicture to \input.
  standalone,  ///< A document whose page is the picture.
};

/// Element i is the coordinate (ni), and its dot the node (doti). Throws std::length_error for a
/// picture too large for TeX.
void write_tikz(std::ostream& out, const Scene& scene, TikzForm form = TikzForm::fragment);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/write/tikz-inl.hpp"
#endif
