// What compact rows are asked for, beside the sizes.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/order/levels.hpp"
#include "hasse/steps/options.hpp"

namespace hasse::detail {

struct RowWishes {
  Levels levels;  ///< The level of each node, from 0 up.
  std::vector<double>
      start;  ///< Each node's place across, in the drawing that the rows start from.

  /// Whether the start's sequence shows a structure, which is worth a few more crossings.
  bool trusts_start = false;
  bool keeps_levels = false;
  bool splits_rows = true;
  /// Components have one set of rows, and are not packed.
  bool shares_rows = false;
  /// Nodes may change their rows, and gaps may shrink, to fit the page.
  bool squeezes = true;

  std::vector<Indices> peers = {};    ///< The nodes of each list stand on one level.
  Indices highest = {}, lowest = {};  ///< They stay on the outermost levels.
  std::vector<Indices> sequences =
      {};  ///< Each stands from left to right, where that costs no crossing.

  Direction direction = Direction::up;
  Scales scales = {};  ///< The user's, which apply once the rows have been fitted to the page.

  std::uint64_t seed = 1;
  Effort effort = Effort::normal;
  std::size_t threads = 1;
};

}  // namespace hasse::detail
