// How reading scales with the rows of a table, and what it costs to refuse a file past a limit.

#include <cstdio>
#include <functional>

#include "hasse/support/random.hpp"
#include "process.hpp"

namespace {

using Row = std::function<std::string(std::size_t)>;

struct Sample {
  std::string name;
  std::string head;
  Row row;
  std::string tail = {};
  std::size_t rows = SIZE_MAX;
  std::size_t bytes = 16'000'000;  // just within the limit on size
};

Bench::Run read(const Bench& bench, const Sample& sample) {
  std::string text = sample.head;
  for (std::size_t i = 0; i < sample.rows && text.size() < sample.bytes; ++i) text += sample.row(i);
  std::ofstream(bench.path("input")) << text << sample.tail;
  const Bench::Run run = bench.run({HASSE_PROGRAM, bench.path("input"), "--quiet", "--algorithm",
                                    "dimdraw", "-o", bench.path("out.json")});
  std::printf("%-32s status %d %7.2f s %6.0f MB\n", sample.name.c_str(), run.status, run.seconds,
              run.megabytes);
  static_cast<void>(std::fflush(stdout));
  return run;
}

Sample cross_table(const std::string& name, std::size_t columns, std::size_t rows = SIZE_MAX) {
  std::string head;
  for (std::size_t c = 0; c < columns; ++c) head.append(",m").append(std::to_string(c));
  const Row row = [columns](std::size_t i) {
    hasse::detail::Random random(i);
    std::string text = 'g' + std::to_string(i);
    for (std::size_t c = 0; c < columns; ++c) text += random.chance(0.5) ? ",x" : ",";
    return text + '\n';
  };
  return {name, head + '\n', row, "", rows};
}

Row numbered(const std::string& before, const std::string& after) {
  return [=](std::size_t i) { return before + std::to_string(i) + after; };
}

}  // namespace

int main() try {
  const Bench bench;
  const double few = read(bench, cross_table("table of 50,000 rows", 4, 50'000)).seconds;
  const double many = read(bench, cross_table("table of 500,000 rows", 4, 500'000)).seconds;
  std::printf("ten times the rows take %.1f times as long\n\n", many / few);
  const std::vector<Sample> refused{
      cross_table("table, 16 columns", 16),
      cross_table("table, 200 columns, 200 rows", 200, 200),
      cross_table("table, 3,000 columns", 3000),
      {"pair list", "", numbered("a,", "\n")},
      {"chains", "", numbered("a < ", "\n")},
      {"FIMI", "", numbered("", " 99999999 99999998\n")},
      {"Freese", "(", numbered("(", " ())"), ")"},
      {"conexp-clj", "{:lattice [#{", numbered("", " "), "} #{}]}"},
      {"JSON", R"({"edges": [], "nodes": [)", numbered("", ","), "0]}"},
      {"GraphML", "<graphml><graph>", numbered("<node id='", "'/>"), "</graph></graphml>"},
      {"DOT", "digraph {", numbered("", ";"), "}"},
      {"nesting", "{\"a\":", numbered("[", ",")},
      {"a billion rows claimed", "B\n\n1000000000\n1000000000\n\n", numbered("g", "\n")},
      {"too many bytes", "", numbered("a < ", "\n"), "", static_cast<std::size_t>(-1),
       100'000'000}};
  for (const Sample& sample : refused) read(bench, sample);
  return 0;
} catch (const std::exception& error) {
  std::printf("%s\n", error.what());
  return 1;
}
