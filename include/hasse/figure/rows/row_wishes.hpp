// What compact rows are asked for, beside the sizes.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "hasse/geometry/plane.hpp"
#include "hasse/order/levels.hpp"
#include "hasse/steps/options.hpp"

namespace hasse::detail {

struct RowWishes {
  Levels levels;  ///< From 0 up.
  std::vector<double>
      start;  ///< Each node's place across, in the drawing that the rows start from.

  /// The start's sequence shows a structure, which a few crossings less do not make up for.
  bool trusts_start = false;
  bool keeps_levels = false;
  bool splits_rows = true;
  /// Components have one set of rows, and are not packed.
  bool shares_rows = false;

  std::vector<Indices> peers = {};      ///< Each stands on one level, and stays so.
  Indices highest = {}, lowest = {};    ///< They stay on the outermost levels.
  std::vector<Indices> sequences = {};  ///< From left to right, where that costs no crossing.

  Direction direction = Direction::up;
  std::optional<Direction> other_direction = {};  ///< If only that fits.

  std::uint64_t seed = 1;
  Effort effort = Effort::normal;
  std::size_t threads = 1;
};

}  // namespace hasse::detail
