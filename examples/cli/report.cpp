#include "report.hpp"

#include <iomanip>
#include <map>
#include <sstream>

namespace cli {

std::string statistics(const hasse::Scene& scene) {
  const hasse::Diagram& diagram = scene.diagram;
  const hasse::Readability f = hasse::measure(scene);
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

std::string idle_flags(const hasse::Diagram& diagram, const Arguments& arguments) {
  using hasse::Algorithm;
  const hasse::DrawOptions& asked = arguments.drawing;
  const Algorithm algorithm = asked.algorithm.value_or(Algorithm::redraw);
  const bool has_gallery = !arguments.gallery.empty();
  const bool is_refined_only = asked.refine && !asked.algorithm && diagram.drawing.size() > 0;
  const bool has_forces =
      has_gallery || algorithm == Algorithm::redraw || algorithm == Algorithm::best;
  const auto reason_for = [&](const std::string& name, const std::string& group) -> std::string {
    if (name == "--label-lines" && asked.scene.labels == hasse::Labels::none) {
      return "there are no labels";
    }
    if (name == "--threads" || (group != layout_group && group != constants_group)) return "";
    if (!asked.lays_out(diagram) && !has_gallery) {
      return "a saved drawing keeps its places without --algorithm or --refine";
    }
    if (name == "--horizontal-scale") return asked.keep ? "kept places fix the scale" : "";
    if (name == "--vertical-scale") {
      return asked.keep || !arguments.heights.empty() ? "given heights fix the scale" : "";
    }
    if (name == "--dimension" && is_refined_only && !has_gallery) {
      return "a drawing is refined in the plane";
    }
    const bool is_for_forces = name == "--dimension" || (group == constants_group && !asked.refine);
    return is_for_forces && !has_forces ? "this algorithm has none of ReDraw's forces" : "";
  };
  std::map<std::string, std::string> flags_by_reason;
  for (const auto& [name, group] : arguments.given) {
    flags_by_reason[reason_for(name, group)] += ' ' + name;
  }
  std::string lines;
  for (const auto& [reason, flags] : flags_by_reason) {
    if (!reason.empty()) lines += "hasse: no effect from" + flags + ", since " + reason + '\n';
  }
  return lines;
}

std::string slow_flags(const hasse::Diagram& diagram, const Arguments& arguments) {
  constexpr std::size_t quick_for_all_pairs = 1000;
  const std::size_t lines = diagram.order.covers().size();
  const bool is_slow = arguments.drawing.layout.max_partners == 0 && arguments.nest.empty() &&
                       arguments.drawing.lays_out(diagram) &&
                       diagram.order.size() + lines > quick_for_all_pairs;
  return is_slow ? "--preset paper weighs every pair of dots and lines, and will take long with " +
                       std::to_string(lines) + " lines; the default is much faster\n"
                 : "";
}

std::string flat_outputs(const hasse::Diagram& diagram, const Arguments& arguments) {
  std::string lines;
  for (const auto& [path, format] : arguments.outputs) {
    if (!diagram.nesting || (format != OutputFormat::dot && format != OutputFormat::graphml)) {
      continue;
    }
    lines += (path == "-" ? "standard output" : path) +
             " is flat: DOT and GraphML have every line of the lattice, and no frames\n";
  }
  return lines;
}

}  // namespace cli
