// bench_versus_dot [CORPUS]: hasse and Graphviz's dot as whole processes, on the same orders.
// CORPUS holds the folders paper, regular, medium, hierarchies, documented and large.

#include <nlohmann/json.hpp>
#include <sstream>

#include "hasse/io/cgraph.hpp"
#include "hasse/io/json.hpp"
#include "hasse/io/read.hpp"
#include "hasse/io/write.hpp"
#include "hasse/io/write/common.hpp"
#include "hasse/io/write/dot_text.hpp"
#include "process.hpp"
#include "shapes.hpp"
#include "support/families.hpp"
#include "totals.hpp"

namespace {

namespace fs = std::filesystem;
using hasse::Drawing;
using hasse::Order;

constexpr int dot_patience = 100, patience_for_shapes = 15;  // seconds
constexpr int stopped = 124;                                 // the status of timeout(1)
constexpr std::size_t dot_max_size = 10'000, pictured_max_size = 2000;

struct Side {
  Totals totals;
  double megabytes = 0;

  void add(const Bench::Run& run) {
    totals.seconds += run.seconds;
    megabytes = std::max(megabytes, run.megabytes);
  }
};

Order draw_with_hasse(const Bench& bench, const fs::path& file, const std::string& effort,
                      Side& side) {
  const Bench::Run run = bench.run({HASSE_PROGRAM, file, "--quiet", "--nodes", "dots", "--effort",
                                    effort, "-o", bench.path("out.json")});
  if (run.status != 0) throw std::runtime_error("hasse failed on " + file.string());
  side.add(run);
  const auto json = nlohmann::json::parse(std::ifstream(bench.path("out.json")));
  Drawing<2> drawing(json["nodes"].size());
  for (const auto& node : json["nodes"]) {
    drawing.x(node["id"]) = node["x"];
    drawing.y(node["id"]) = node["y"];
  }
  std::vector<hasse::Edge> edges;
  for (const auto& edge : json["edges"]) edges.push_back({edge[0], edge[1]});
  Order order(drawing.size(), edges);
  if (!hasse::is_valid(order, drawing)) {
    throw std::runtime_error("an invalid drawing of " + file.string());
  }
  side.totals.add(order, drawing);
  return order;
}

Bench::Run run_dot(const Bench& bench, const Order& order, int patience) {
  std::ofstream source(bench.path("in.gv"));
  source << "digraph{rankdir=BT;splines=false;node[shape=point];";
  for (std::size_t v = 0; v < order.size(); ++v) source << v << ';';
  for (const auto [a, b] : order.covers()) source << a << "->" << b << ';';
  source << '}' << std::flush;
  return bench.run({"dot", "-Tplain", "-o", bench.path("out.txt"), bench.path("in.gv")}, patience);
}

void draw_with_dot(const Bench& bench, const Order& order, Side& side) {
  const Bench::Run run = run_dot(bench, order, dot_patience);
  side.add(run);
  if (run.status == stopped) return;
  if (run.status != 0) throw std::runtime_error("dot failed");
  Drawing<2> drawing(order.size());
  std::ifstream plain(bench.path("out.txt"));
  for (std::string line; std::getline(plain, line);) {
    std::istringstream words(line);
    std::string kind;
    std::size_t v = 0;
    if (words >> kind >> v && kind == "node") words >> drawing.x(v) >> drawing.y(v);
  }
  // In dot's favour, a wide picture is stretched to a square.
  const double aspect = hasse::detail::range_of(drawing.axis(0)).length() /
                        hasse::detail::range_of(drawing.axis(1)).length();
  if (std::isfinite(aspect) && aspect > 1) hasse::detail::rescale(drawing.axis(1), 0, aspect);
  side.totals.add(order, drawing);
}

/// The times of both to SVG, where dot is given the same texts as its nodes' labels.
void time_pictures(const Bench& bench, const fs::path& file, double& ours, double& dots) {
  ours += bench.run({HASSE_PROGRAM, file, "--quiet", "-o", bench.path("out.svg")}).seconds;
  std::ifstream saved(bench.path("out.json"));
  const hasse::Diagram diagram = hasse::read(saved, {}, {hasse::json_reader()}).diagram;
  std::ofstream source(bench.path("in.gv"));
  source << "digraph{rankdir=BT;splines=false;";
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    source << v
           << "[label=" << hasse::detail::dot_string({hasse::detail::single_label(diagram, v)}, "")
           << "];";
  }
  for (const auto [a, b] : diagram.order.covers()) source << a << "->" << b << ';';
  source << '}' << std::flush;
  dots +=
      bench.run({"dot", "-Tsvg", "-o", bench.path("out.svg"), bench.path("in.gv")}, dot_patience)
          .seconds;
}

void compare(const Bench& bench, const std::string& title, const std::vector<fs::path>& files) {
  Side normal;
  Side fast;
  Side dot;
  double our_pictures = 0, dot_pictures = 0;
  for (const fs::path& file : files) {
    const Order order = draw_with_hasse(bench, file, "normal", normal);
    if (order.size() > dot_max_size) continue;
    draw_with_hasse(bench, file, "fast", fast);
    draw_with_dot(bench, order, dot);
    if (order.size() <= pictured_max_size) time_pictures(bench, file, our_pictures, dot_pictures);
  }
  const double nodes = normal.totals.sum(&hasse::Readability::nodes);
  const double edges = normal.totals.sum(&hasse::Readability::edges);
  std::printf("\n%s: %.0f elements, %.0f lines, %.0f microseconds for each\n%-12s%7s%6s%s\n",
              title.c_str(), nodes, edges, 1e6 * normal.totals.seconds / (nodes + edges), "",
              "of dot", "MB", Totals::heading);
  for (const auto& [name, side] :
       {std::pair{"hasse", &normal}, {"hasse, fast", &fast}, {"dot", &dot}}) {
    if (side->totals.seconds == 0) continue;
    std::printf("%-12s%7.2f%6.0f", name,
                dot.totals.seconds > 0 ? side->totals.seconds / dot.totals.seconds : NAN,
                side->megabytes);
    side->totals.print();
    std::printf("%s\n", side->totals.rows.empty() ? " (stopped)" : "");
  }
  if (dot_pictures > 0) std::printf("%-12s%7.2f\n", "both to SVG", our_pictures / dot_pictures);
  static_cast<void>(std::fflush(stdout));
}

/// Both programs read the same files.
void compare_dot_files(const Bench& bench, const fs::path& corpus) {
  Side ours, dots;
  for (const char* set : {"hierarchies", "documented"}) {
    for (const fs::path& file : files_in(corpus / set)) {
      if (file.extension() != ".dot" && file.extension() != ".gv") continue;
      ours.add(bench.run(
          {HASSE_PROGRAM, file, "--quiet", "--merge-cycles", "-o", bench.path("out.svg")}));
      dots.add(bench.run({"dot", "-Tsvg", "-o", bench.path("out.svg"), file}, dot_patience));
    }
  }
  std::printf(
      "\nhierarchies and documented, from the same DOT files\n%-12s%7.2f%6.0f MB, and dot %.0f\n",
      "both to SVG", ours.totals.seconds / dots.totals.seconds, ours.megabytes, dots.megabytes);
}

fs::path as_file(const Bench& bench, const families::Named& named) {
  std::ofstream file(bench.path(named.name));
  for (const auto [a, b] : named.order.covers()) file << a << " < " << b << '\n';
  for (std::size_t v = 0; v < named.order.size(); ++v) file << v << " < " << v << '\n';
  return bench.path(named.name);
}

/// Times only, to SVG and on one thread, since measuring these takes longer than drawing them.
void compare_shapes(const Bench& bench) {
  std::printf("\n%-18s%9s%9s%9s%6s%10s\n", "shape", "elements", "lines", "seconds", "MB", "dot");
  for (const auto& [name, size, write, scale, nodes, draws_implied] : shapes::all) {
    const std::string file = bench.path("shape");
    const std::string text = write(size);
    std::ofstream(file) << text;
    std::vector<std::string> words{HASSE_PROGRAM,        file, "--quiet", "--threads", "1", "-o",
                                   bench.path("out.svg")};
    words.insert(words.end(), {"--nodes", nodes});
    if (draws_implied) words.emplace_back("--implied");
    if (scale != hasse::Scale::none) {
      words.insert(words.end(),
                   {"--scale", scale == hasse::Scale::nominal ? "nominal" : "dominance"});
    }
    const Bench::Run ours = bench.run(words);
    std::istringstream in(text);
    const Order order = hasse::read(in, {.scale = scale}, {hasse::dot_reader()}).diagram.order;
    std::printf("%-12s%6zu%9zu%9zu%9.2f%6.0f", name, size, order.size(), order.covers().size(),
                ours.seconds, ours.megabytes);
    if (ours.status == 0) {
      const Bench::Run dot = run_dot(bench, order, patience_for_shapes);
      std::printf("%10.2f%s\n", dot.seconds, dot.status == 0 ? "" : " (stopped)");
    } else {
      std::printf("  (refused)\n");
    }
    static_cast<void>(std::fflush(stdout));
  }
}

}  // namespace

int main(int count, char** words) try {
  const Bench bench;
  if (count > 1) {
    const fs::path corpus = words[1];
    for (const char* set : {"paper", "regular", "medium"}) {
      compare(bench, set, files_in(corpus / set));
    }
    compare_dot_files(bench, corpus);
    for (const fs::path& file : files_in(corpus / "large")) compare(bench, file.filename(), {file});
  }
  std::vector<fs::path> generated;
  for (const families::Named& named : families::assortment()) {
    generated.push_back(as_file(bench, named));
  }
  compare(bench, "generated families", generated);
  compare(bench, "generated lattice",
          {as_file(bench, {"lattice", families::random_lattice(45, 22, 0.35, 1)})});
  compare_shapes(bench);
  return 0;
} catch (const std::exception& error) {
  std::printf("%s\n", error.what());
  return 1;
}
