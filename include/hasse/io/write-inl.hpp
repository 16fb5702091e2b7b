// The definitions of write.hpp.
#pragma once

#include "hasse/io/write.hpp"
#include "hasse/io/write/csv_writer.hpp"
#include "hasse/io/write/dot_writer.hpp"
#include "hasse/io/write/graphml_writer.hpp"
#include "hasse/io/write/svg_writer.hpp"
#include "hasse/io/write/tikz_writer.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

HASSE_DEFINITION void write_svg(std::ostream& out, const Scene& scene) {
  detail::write_svg_document(out, scene);
}

HASSE_DEFINITION void write_svg_gallery(std::ostream& out, const std::vector<Panel>& panels,
                                        std::size_t columns) {
  detail::write_svg_panels(out, panels, columns);
}

HASSE_DEFINITION void write_tikz(std::ostream& out, const Scene& scene, TikzForm form) {
  const detail::TikzWriter writer(out, scene);
  if (form == TikzForm::standalone) writer.write_preamble();
  writer.write_picture();
  if (form == TikzForm::standalone) writer.write_ending();
}

HASSE_DEFINITION void write_dot(std::ostream& out, const Scene& scene) {
  detail::write_dot_document(out, scene);
}

HASSE_DEFINITION void write_graphml(std::ostream& out, const Scene& scene) {
  detail::write_graphml_document(out, scene);
}

HASSE_DEFINITION void write_csv(std::ostream& out, const Diagram& diagram) {
  detail::write_csv_table(out, diagram);
}

}  // namespace hasse
