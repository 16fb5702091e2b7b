#include "report.hpp"

#include <iomanip>
#include <sstream>

#include "hasse/io/write/svg.hpp"

namespace cli {

std::string statistics(const hasse::Diagram& diagram) {
  const hasse::Readability f = hasse::measure(diagram.order, diagram.drawing);
  std::ostringstream out;
  out << std::fixed << std::setprecision(3) << std::left;
  const auto row = [&](const char* name, auto value) {
    out << std::setw(16) << name << value << '\n';
  };
  row("nodes", f.nodes);
  row("edges", f.edges);
  row("downward", f.downward);
  row("overlaps", f.overlaps);
  row("touches", f.touches);
  row("crossings", f.crossings);
  row("node_gap", f.node_gap);
  row("line_gap", f.line_gap);
  row("directions", f.directions);
  row("tilts", f.tilts);
  row("flat", f.flat);
  row("squares", f.squares);
  row("parallelograms", f.parallelograms);
  row("crossing_angle", f.crossing_angle);
  row("neighbour_angle", f.neighbour_angle);
  row("layers", f.layers);
  row("imbalance", f.imbalance);
  row("symmetry", f.symmetry);
  row("bends", f.bends);
  row("unevenness", f.unevenness);
  row("crowding", f.crowding);
  row("score", f.score);
  if (hasse::is_lattice(diagram.order)) {
    row(f.nodes <= hasse::rtd_exact_size ? "rtd" : "rtd_sampled", hasse::rtd(diagram.order));
  }
  return out.str();
}

std::string gallery(const hasse::Diagram& diagram, const std::vector<hasse::Candidate>& candidates,
                    const hasse::SceneOptions& options) {
  std::vector<hasse::Panel> panels;
  for (const auto& [name, drawing, f] : candidates) {
    hasse::Diagram drawn = diagram;
    drawn.drawing = drawing;
    drawn.label_places.clear();
    std::ostringstream first;
    std::ostringstream second;
    first << std::fixed << std::setprecision(1) << "score " << f.score << ", crossings "
          << f.crossings << ", touches " << f.touches;
    second << "parallelograms " << f.parallelograms << " of " << f.squares << ", directions "
           << f.directions;
    panels.push_back(
        {hasse::make_scene(std::move(drawn), options), {name, first.str(), second.str()}});
  }
  std::ostringstream out;
  hasse::write_svg_gallery(out, panels);
  return out.str();
}

}  // namespace cli
