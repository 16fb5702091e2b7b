#pragma once

#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/steps/columns.hpp"
#include "hasse/steps/options.hpp"
#include "hasse/steps/workers.hpp"

namespace hasse::detail {

/// The forces between a line and the foreign dots near it: the paper's set C.
template <int D>
class DotLineForces {
 public:
  DotLineForces(const Order& order, const Options& options)
      : order_(order),
        options_(options),
        dots_(order.size(), 1e100),
        dot_at_(first_indices(order.size())),
        level_(order.size()),
        near_(jobs_for_rows(order.covers().size())) {}

  /// Sorts the dots by height, so that each line looks only at those beside it.
  void find_sets(const Drawing<D>& drawing, Workers& workers, std::size_t turn) {
    sort_by_key(dot_at_, drawing.axis(D - 1));
    for (std::size_t i = 0; i < order_.size(); ++i) {
      for (int k = 0; k < D; ++k) dots_(i, k) = drawing(dot_at_[i], k);
      const bool repeats = i > 0 && dots_(i, D - 1) == dots_(i - 1, D - 1);
      level_[dot_at_[i]].begin = repeats ? level_[dot_at_[i - 1]].begin : i;
    }
    for (std::size_t i = order_.size(); i-- > 0;) {
      const bool repeats = i + 1 < order_.size() && dots_(i, D - 1) == dots_(i + 1, D - 1);
      level_[dot_at_[i]].end = repeats ? level_[dot_at_[i + 1]].end : i + 1;
    }
    for (auto& list : near_) list.clear();
    for_each_row(workers, order_.covers().size(),
                 [&](std::size_t e) { find_near(drawing, e, turn); });
  }

  /// Turns the pushes to where the members of the set have moved since.
  void update_pushes(const Drawing<D>& drawing, Workers& workers) {
    workers.run(near_.size(), [&](std::size_t job) {
      for (Near& member : near_[job]) member.push = away_from(drawing, member.line, member.dot);
    });
  }

  void add(Drawing<D>& forces) const {
    for (const auto& list : near_) {
      for (const auto& [line, dot, weight, push] : list) {
        for (int k = 0; k < D; ++k) {
          forces(dot, k) += weight * push[k];
          forces(line.lower, k) -= weight * push[k] / 2;
          forces(line.upper, k) -= weight * push[k] / 2;
        }
      }
    }
  }

 private:
  using Vector = std::array<double, D>;
  struct Near {
    Edge line;
    std::size_t dot;
    double weight;
    Vector push;
  };
  struct Level {  // the sorted dots that share a height
    std::size_t begin = 0, end = 0;
  };

  /// What is left of `offset` at right angles to `along`, and its squared length.
  static double reject(Vector& offset, const Vector& along) {
    double overlap = 0;
    double length2 = 0;
    for (int k = 0; k < D; ++k) {
      overlap += offset[k] * along[k];
      length2 += along[k] * along[k];
    }
    const double share = length2 > 0 ? overlap / length2 : 0;
    double rest = 0;
    for (int k = 0; k < D; ++k) rest += squared(offset[k] -= share * along[k]);
    return rest;
  }

  static Vector between(const Drawing<D>& drawing, std::size_t from, std::size_t to) {
    Vector offset{};
    for (int k = 0; k < D; ++k) offset[k] = drawing(to, k) - drawing(from, k);
    return offset;
  }

  static Vector away_from(const Drawing<D>& drawing, Edge line, std::size_t dot) {
    const Vector along = between(drawing, line.lower, line.upper);
    Vector push = between(drawing, line.lower, dot);
    double length2 = reject(push, along);
    if (length2 < 1e-24) {  // a dot on the line leaves it towards the first axis
      push = {1};
      length2 = reject(push, along);
    }
    rescale(push, 0, length2 > 0 ? 1 / std::sqrt(length2) : 0);
    return push;
  }

  void find_near(const Drawing<D>& drawing, std::size_t e, std::size_t turn) {
    const Edge line = order_.covers()[e];
    const std::size_t begin = level_[line.lower].end;
    const std::size_t end = level_[line.upper].begin;
    const Vector along = between(drawing, line.lower, line.upper);
    double length2 = 1e-300;
    for (const double part : along) length2 += part * part;
    const double per_length2 = 1 / length2;
    const BlockSample sample(begin, end, options_.max_partners, e, turn);
    for (std::size_t i = sample.first; i < end; i += sample.step()) {
      Doubles overlap;
      Doubles offset2;
      for (int k = 0; k < D; ++k) {
        const Doubles offset = dots_.lanes(i, k) - drawing(line.lower, k);
        overlap += offset * along[k];
        offset2 += offset * offset;
      }
      const Doubles is_near = offset2 - overlap * overlap * per_length2 < squared(options_.c_dist);
      for_each_bit(is_near.bits(), i, [&](std::size_t at) {
        if (at >= end || options_.c_dist == 0) return;
        near_[e / rows_per_job].push_back(
            {line, dot_at_[at], sample.weight(), away_from(drawing, line, dot_at_[at])});
      });
    }
  }

  const Order& order_;
  const Options& options_;
  Columns<D> dots_;
  Indices dot_at_;
  std::vector<Level> level_;
  std::vector<std::vector<Near>> near_;  // a list for each job, so threads share none
};

}  // namespace hasse::detail
