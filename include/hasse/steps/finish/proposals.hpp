#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/order/generators.hpp"
#include "hasse/steps/finish/board.hpp"
#include "hasse/steps/finish/weights.hpp"

namespace hasse::detail {

/// What may move, and how.
struct Freedom {
  std::vector<Generator> generators;  ///< Sets that shift as a whole, which keeps parallelograms.
  Indices mirror = {};                ///< If not empty, each move comes with its mirror image.
  bool heights = true;
};

/// Steps for a move. The first is always to stay.
struct Steps {
  Floats::Array x{}, y{};
  Box range;
};

/// Draws moves, and steps to try them with.
class Proposals {
 public:
  Proposals(const Board& board, const Freedom& freedom, Random& random)
      : board_(board), freedom_(freedom), random_(random), levels_(board.order.size()) {}

  const Move& move_dot(std::size_t v) {
    move_.clear();
    const std::size_t image = freedom_.mirror.empty() ? no_index : freedom_.mirror[v];
    move_.push_back({v, image == v ? 0.0F : 1.0F, 1});
    if (image != v && image != no_index) move_.push_back({image, -1, 1});
    return move_;
  }

  /// One generator, or two in opposite ways.
  const Move& move_generators() {
    const Order& order = board_.order;
    const std::size_t first = random_.below(freedom_.generators.size());
    const std::size_t second =
        random_.chance(0.2) ? random_.below(freedom_.generators.size()) : first;
    int sum = 0;
    for (std::size_t v = 0; v < order.size(); ++v) {
      levels_[v] = freedom_.generators[first].level(order, v);
      if (second != first) levels_[v] -= freedom_.generators[second].level(order, v);
      sum += levels_[v];
    }
    // Holding the larger part still is the same move, and cheaper to weigh.
    const auto still = static_cast<int>(std::lround(sum / static_cast<double>(order.size())));
    for (int& level : levels_) level -= still;
    const auto image_level = [&](std::size_t v) { return levels_[freedom_.mirror[v]]; };
    bool is_symmetric = true;
    for (std::size_t v = 0; v < freedom_.mirror.size(); ++v) {
      is_symmetric = is_symmetric && levels_[v] == image_level(v);
    }
    move_.clear();
    for (std::size_t v = 0; v < order.size(); ++v) {
      const int across = levels_[v] - (freedom_.mirror.empty() ? 0 : image_level(v));
      const int up = levels_[v] + (is_symmetric ? 0 : image_level(v));
      if (across != 0 || up != 0) {
        move_.push_back({v, static_cast<float>(across), static_cast<float>(up)});
      }
    }
    return move_;
  }

  /// For the move that the board has picked up: some steps at random within `reach`, some that
  /// close a parallelogram, and some that make a line a copy of another. All keep lines rising.
  Steps steps(float reach) {
    float lowest = freedom_.heights ? -HUGE_VALF : 0;
    float highest = -lowest;
    for (const auto [e, across, up] : board_.stretched_lines) {
      if (up > 0) lowest = (std::max)(lowest, std::ceil((1 - board_.rise(e)) / up));
      if (up < 0) highest = (std::min)(highest, std::floor((1 - board_.rise(e)) / up));
    }
    Steps steps;
    const std::size_t closing = (std::min)(board_.stretched_squares.size(), std::size_t{4});
    const std::size_t copying = board_.stretched_lines.empty() || !copies_lines_ ? 0 : 4;
    for (std::size_t i = 1; i < Floats::count; ++i) {
      const Step step = i <= closing             ? close_square()
                        : i <= closing + copying ? copy_line()
                                                 : wander(reach);
      steps.x[i] = std::nearbyint(step.x);
      steps.y[i] = std::clamp(std::nearbyint(step.y), lowest, highest);
      steps.range = steps.range.joined({steps.x[i], steps.x[i], steps.y[i], steps.y[i]});
    }
    return steps;
  }

 private:
  struct Step {
    float x, y;
  };

  static Step achieving(const Board::Stretch& stretch, float dx, float dy) {
    return {stretch.across != 0 ? dx / stretch.across : 0, stretch.up != 0 ? dy / stretch.up : 0};
  }

  Step wander(float reach) {
    const std::uint64_t bits = random_.next();
    const auto signed_unit = [](std::uint64_t from) {
      return static_cast<float>(from & 0xffffU) / 0x8000 - 1;
    };
    const bool is_level = bits >> 62U == 0;
    return {reach * signed_unit(bits),
            is_level ? 0 : (std::max)(1.5F, 0.7F * reach) * signed_unit(bits >> 16U)};
  }

  Step close_square() {
    const auto& stretch = board_.stretched_squares[random_.below(board_.stretched_squares.size())];
    const Square& s = board_.squares[stretch.item];
    const auto gap = [&](const std::vector<float>& at) {
      return at[s.left] + at[s.right] - at[s.bottom] - at[s.top];
    };
    return achieving(stretch, gap(board_.x), gap(board_.y));
  }

  Step copy_line() {
    const auto& stretch = board_.stretched_lines[random_.below(board_.stretched_lines.size())];
    const std::size_t model = random_.below(board_.order.covers().size());
    const float run = random_.chance(0.3) ? -board_.run(model) : board_.run(model);
    return achieving(stretch, run - board_.run(stretch.item),
                     board_.rise(model) - board_.rise(stretch.item));
  }

  const Board& board_;
  const Freedom& freedom_;
  Random& random_;
  const bool copies_lines_ = shows_directions(board_.order);
  std::vector<int> levels_;
  Move move_;
};

}  // namespace hasse::detail
