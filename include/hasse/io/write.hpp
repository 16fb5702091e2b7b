// Writes a scene as SVG, TikZ, DOT or GraphML, and a diagram as a table.
#pragma once

#include <ostream>
#include <vector>

#include "hasse/model/scene.hpp"

namespace hasse {

/// UTF-8 with no XML declaration, so it can also stand inside an HTML page.
void write_svg(std::ostream& out, const Scene& scene);

/// Several scenes side by side, each fitted to a cell of the same size.
void write_svg_gallery(std::ostream& out, const std::vector<Panel>& panels,
                       std::size_t columns = 4);

enum class TikzForm {
  fragment,    ///< A tikzpicture to \input.
  standalone,  ///< A document whose page is the picture.
};

/// Element i is the coordinate (ni), and its dot the node (doti). Throws std::length_error for a
/// picture too large for TeX.
void write_tikz(std::ostream& out, const Scene& scene, TikzForm form = TikzForm::fragment);

/// DOT with fixed positions, for `neato -n2`, in which a nested diagram is flat. A node has only
/// one label, so labels are nodes too.
void write_dot(std::ostream& out, const Scene& scene);

/// GraphML with the drawing's coordinates, y growing upwards. An edge's source is its lower end.
/// `objects` and `attributes` hold a concept's own names, one to a line. A nested diagram is flat.
void write_graphml(std::ostream& out, const Scene& scene);

/// A table with a row for each element or concept: its id, name, support, intent, own objects and
/// upper covers. Lists are parted by semicolons. A cell that a spreadsheet would take for a formula
/// gets an apostrophe first.
void write_csv(std::ostream& out, const Diagram& diagram);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/write-inl.hpp"
#endif
