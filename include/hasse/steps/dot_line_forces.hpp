#pragma once

#include <cmath>
#include <vector>

#include "hasse/steps/columns.hpp"
#include "hasse/steps/options.hpp"

// The part of the line step that keeps dots off lines.

namespace hasse::detail {

/// The forces between a line and the foreign dots near it: the paper's set C.
class DotLineForces {
 public:
  DotLineForces(const Order& order, const Options& options, std::size_t dimension)
      : options_(options),
        dimension_(dimension),
        partners_(partners_for(order, options)),
        lines_(order.covers()),
        dots_(order.size(), dimension, far_away),
        dot_at_(first_indices(order.size())),
        level_(order.size()),
        push_(dimension),
        near_(jobs_for_rows(lines_.size())) {}

  /// Sorts the dots by height, so that each line looks only at those beside it.
  void find_sets(Points at, Workers& workers, std::size_t turn) {
    const std::size_t up = dimension_ - 1;
    sort_by_key(dot_at_, {&at(0, up), at.size});
    const std::size_t* dot = dot_at_.data();
    for (std::size_t i = 0; i < at.size; ++i) {
      for (std::size_t k = 0; k < dimension_; ++k) dots_(i, k) = at(dot[i], k);
      const bool repeats = i > 0 && dots_(i, up) == dots_(i - 1, up);
      level_[dot[i]].begin = repeats ? level_[dot[i - 1]].begin : i;
    }
    for (std::size_t i = at.size; i-- > 0;) {
      const bool repeats = i + 1 < at.size && dots_(i, up) == dots_(i + 1, up);
      level_[dot[i]].end = repeats ? level_[dot[i + 1]].end : i + 1;
    }
    for (auto& list : near_) list.clear();
    if (options_.c_dist == 0) return;
    for_each_range(workers, lines_.size(), [&](std::size_t begin, std::size_t end) {
      run_widest(*this, begin, end, at, turn);
    });
  }

  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(std::size_t begin, std::size_t end, Points at, std::size_t turn) {
    for (std::size_t e = begin; e < end; ++e) find_near<LanesIn<double, Bytes>>(at, e, turn);
  }

  void add(Points at, Forces forces) {
    for (const auto& list : near_) {
      for (const auto& [line, dot, weight] : list) {
        const double factor = weight * point_away(at, line, dot);
        for (std::size_t k = 0; k < dimension_; ++k) {
          forces(dot, k) += factor * push_[k];
          forces(line.lower, k) -= factor * push_[k] / 2;
          forces(line.upper, k) -= factor * push_[k] / 2;
        }
      }
    }
  }

 private:
  static constexpr double far_away = 1e100;
  struct Near {
    Edge line;
    std::size_t dot;
    double weight;
  };
  struct Level {  // the sorted dots that share a height
    std::size_t begin = 0, end = 0;
  };

  /// Where lines far outnumber dots, each line needs fewer partners for each dot to meet enough.
  static std::size_t partners_for(const Order& order, const Options& options) {
    constexpr std::size_t usual_lines_per_dot = 5;
    const std::size_t excess = 1 + order.covers().size() / (usual_lines_per_dot * order.size() + 1);
    return (options.max_partners + excess - 1) / excess;
  }

  HASSE_INLINE static double along(Points at, const Edge& line, std::size_t axis) {
    return at(line.upper, axis) - at(line.lower, axis);
  }

  /// Leaves of push_ what is at right angles to the line, and returns its squared length.
  HASSE_INLINE double reject(Points at, const Edge& line) {
    double overlap = 0;
    double length2 = 0;
    for (std::size_t k = 0; k < dimension_; ++k) {
      overlap += push_[k] * along(at, line, k);
      length2 += squared(along(at, line, k));
    }
    const double share = length2 > 0 ? overlap / length2 : 0;
    double rest = 0;
    for (std::size_t k = 0; k < dimension_; ++k) {
      rest += squared(push_[k] -= share * along(at, line, k));
    }
    return rest;
  }

  /// Turns push_ from the line to the dot, and returns what makes its length 1.
  double point_away(Points at, const Edge& line, std::size_t dot) {
    for (std::size_t k = 0; k < dimension_; ++k) push_[k] = at(dot, k) - at(line.lower, k);
    double length2 = reject(at, line);
    if (length2 < 1e-24) {  // a dot on the line leaves it towards the first axis
      for (std::size_t k = 0; k < dimension_; ++k) push_[k] = k == 0 ? 1 : 0;
      length2 = reject(at, line);
    }
    return length2 > 0 ? 1 / std::sqrt(length2) : 0;
  }

  template <LaneType L>
  HASSE_INLINE void find_near(Points at, std::size_t e, std::size_t turn) {
    const Edge line = lines_[e];
    const std::size_t end = level_[line.upper].begin;
    const BlockSample sample(level_[line.lower].end, end, partners_, e, turn);
    if (sample.first >= end) return;
    double length2 = 1e-300;
    for (std::size_t k = 0; k < dimension_; ++k) length2 += squared(along(at, line, k));
    const double per_length2 = 1 / length2;
    for (std::size_t i = sample.first; i < end; i = sample.after(i, L::count)) {
      L overlap;
      L offset2;
      for (std::size_t k = 0; k < dimension_; ++k) {
        const L offset = L::load(&dots_(i, k)) - at(line.lower, k);
        overlap += offset * along(at, line, k);
        offset2 += square(offset);
      }
      const L bits = if_less(offset2 - square(overlap) * per_length2, squared(options_.c_dist),
                             L::load(powers_of_two<double>), 0);
      for (auto found = static_cast<Word>(bits.sum()); found != 0; found &= found - 1) {
        const std::size_t place = i + lowest_bit(found);
        if (place < end) near_[e / rows_per_job].push_back({line, dot_at_[place], sample.weight()});
      }
    }
  }

  const Options& options_;
  std::size_t dimension_, partners_;
  Buffer<Edge> lines_;
  Columns dots_;
  Indices dot_at_;
  Buffer<Level> level_;
  Buffer<double> push_;
  std::vector<std::vector<Near>> near_;  // a list for each job, so threads share none
};

}  // namespace hasse::detail
