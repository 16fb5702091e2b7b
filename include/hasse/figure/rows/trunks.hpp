// Which long lines share the slots where they pass rows.
#pragma once

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/order/levels.hpp"

namespace hasse::detail {

/// The long lines of one look that share an end form a trunk. It only fans in or only fans out, so
/// it suggests no pair that the order lacks.
struct Trunks {
  Indices of_line;        ///< The number of each line's trunk. A line may be alone in it.
  std::size_t slots = 0;  ///< The rows that the trunks pass, in all.
};

/// A line belongs to the end that has more long lines. Without `shares`, each is its own trunk.
inline Trunks trunks_of(const std::vector<BoxProblem::Line>& lines, const Levels& levels,
                        bool shares) {
  const auto passed = [&](const BoxProblem::Line& line) {
    return static_cast<std::size_t>(levels[line.ends.upper] - levels[line.ends.lower] - 1);
  };
  Indices leaving(levels.size()), arriving(levels.size());
  for (const BoxProblem::Line& line : lines) {
    if (passed(line) == 0 || line.look == no_index) continue;
    ++leaving[line.ends.lower];
    ++arriving[line.ends.upper];
  }
  Trunks trunks;
  Indices longest(lines.size());
  std::map<std::tuple<std::size_t, bool, std::size_t>, std::size_t> first_lines;
  for (std::size_t l = 0; l < lines.size(); ++l) {
    const auto [lower, upper] = lines[l].ends;
    const bool fans_in = arriving[upper] >= leaving[lower];
    const std::size_t trunk =
        shares && lines[l].look != no_index
            ? first_lines.try_emplace({fans_in ? upper : lower, fans_in, lines[l].look}, l)
                  .first->second
            : l;
    trunks.of_line.push_back(trunk);
    longest[trunk] = (std::max)(longest[trunk], passed(lines[l]));
  }
  for (const std::size_t rows : longest) trunks.slots += rows;
  return trunks;
}

}  // namespace hasse::detail
