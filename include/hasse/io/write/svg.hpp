#pragma once

#include <ostream>

#include "hasse/io/scene.hpp"

// Looks are given as attributes, which every renderer knows and any CSS rule overrides.

namespace hasse {

/// UTF-8 with no XML declaration, so it can also stand inside an HTML page.
void write_svg(std::ostream& out, const Scene& scene);

/// A scene with a caption, whose first line is its title.
struct Panel {
  Scene scene;
  std::vector<std::string> caption;
};

/// Several scenes side by side, each fitted to a cell of the same size.
void write_svg_gallery(std::ostream& out, const std::vector<Panel>& panels,
                       std::size_t columns = 4);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/write/svg-inl.hpp"
#endif
