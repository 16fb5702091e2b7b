#pragma once

#include <cmath>
#include <vector>

#include "hasse/steps/columns.hpp"
#include "hasse/steps/options.hpp"
#include "hasse/support/extremes.hpp"

// The part of the line step that turns lines.

namespace hasse::detail {

/// The forces between lines of like direction: the paper's sets A (parallel) and B (narrow angle).
class LineDirectionForces {
 public:
  LineDirectionForces(const Order& order, const Options& options, std::size_t dimension)
      : order_(order),
        options_(options),
        count_(order.covers().size()),
        across_(dimension - 1),
        ends_(order.covers()),
        units_(count_, dimension),
        slopes_(count_, across_),
        marks_(count_, mark_count),
        pulls_(count_, across_),
        key_(count_),
        line_at_(first_indices(count_)),
        windows_(count_),
        fans_(2 * order.size()) {}

  /// Sorts the lines by one coordinate of their direction, which puts A into a window round each.
  void find_sets(Points at) {
    for (std::size_t e = 0; e < count_; ++e) {
      const Edge line = order_.covers()[e];
      key_[e] = (at(line.upper, 0) - at(line.lower, 0)) / length(at, line);
    }
    sort_by_key(line_at_, key_);
    for (auto& fan : fans_) fan.clear();
    for (std::size_t i = 0; i < count_; ++i) {
      ends_[i] = order_.covers()[line_at_[i]];
      marks_(i, lower_end) = static_cast<double>(ends_[i].lower);
      marks_(i, upper_end) = static_cast<double>(ends_[i].upper);
      marks_(i, is_real) = 1;
      fans_[2 * ends_[i].lower].push_back(i);
      fans_[2 * ends_[i].upper + 1].push_back(i);
    }
    measure_lines(at);
    const double reach = std::sqrt(2 * options_.c_par);
    Window window;
    for (std::size_t i = 0; i < count_; ++i) {
      while (units_(window.begin, 0) < units_(i, 0) - reach) ++window.begin;
      while (window.end < count_ && units_(window.end, 0) <= units_(i, 0) + reach) ++window.end;
      windows_[i] = window;
    }
    find_narrow_angles();
  }

  void measure_lines(Points at) {
    for (std::size_t i = 0; i < count_; ++i) {
      const auto [a, b] = ends_[i];
      const double per_length = 1 / length(at, ends_[i]);
      const double per_rise = 1 / (at(b, across_) - at(a, across_));
      for (std::size_t k = 0; k <= across_; ++k) units_(i, k) = (at(b, k) - at(a, k)) * per_length;
      for (std::size_t k = 0; k < across_; ++k) slopes_(i, k) = (at(b, k) - at(a, k)) * per_rise;
    }
  }

  void add(Forces forces, Workers& workers, std::size_t turn) {
    if (options_.c_par > 0) {
      for_each_range(workers, count_, [&](std::size_t begin, std::size_t end) {
        run_widest(*this, begin, end, turn);
      });
      for (std::size_t i = 0; i < count_; ++i) {
        for (std::size_t k = 0; k < across_; ++k) {
          forces(ends_[i].lower, k) += pulls_(i, k);
          forces(ends_[i].upper, k) -= pulls_(i, k);
        }
      }
    }
    for (const auto [i, j] : narrow_) {
      const double weight = most(0.0, 1 - cosine_distance(i, j) / options_.c_ang);
      const bool share_lower = ends_[i].lower == ends_[j].lower;
      for (std::size_t k = 0; k < across_; ++k) {
        const double w = weight * (slopes_(i, k) - slopes_(j, k));
        forces(share_lower ? ends_[i].upper : ends_[j].lower, k) += w;
        forces(share_lower ? ends_[j].upper : ends_[i].lower, k) -= w;
      }
    }
  }

  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(std::size_t begin, std::size_t end, std::size_t turn) {
    for (std::size_t i = begin; i < end; ++i) sum_parallel<LanesIn<double, Bytes>>(i, turn);
  }

 private:
  enum Mark : std::size_t { lower_end, upper_end, is_real, mark_count };
  struct Window {
    std::size_t begin = 0, end = 0;
  };
  struct Pair {
    std::size_t first, second;
  };

  HASSE_INLINE double length(Points at, const Edge& line) const {
    double sum = 0;
    for (std::size_t k = 0; k <= across_; ++k) {
      sum += squared(at(line.upper, k) - at(line.lower, k));
    }
    return most(std::sqrt(sum), 1e-150);
  }

  HASSE_INLINE double cosine_distance(std::size_t i, std::size_t j) const {
    double distance = 1;
    for (std::size_t k = 0; k <= across_; ++k) distance -= units_(i, k) * units_(j, k);
    return distance;
  }

  void find_narrow_angles() {
    narrow_.clear();
    if (options_.c_ang == 0) return;
    const double reach = std::sqrt(2 * options_.c_ang);
    for (const Indices& fan : fans_) {
      // The paper's sum has no bound. Ours has, or a fan of many lines would cost their square.
      const std::size_t partners =
          options_.max_partners > 0 ? options_.max_partners / doubles_per_block + 1 : fan.size();
      for (std::size_t p = 0; p < fan.size(); ++p) {
        for (std::size_t q = p + 1; q < fan.size() && q - p <= partners; ++q) {
          if (units_(fan[q], 0) - units_(fan[p], 0) > reach) break;
          if (cosine_distance(fan[p], fan[q]) < options_.c_ang) narrow_.push_back({fan[p], fan[q]});
        }
      }
    }
  }

  /// How strongly the lines from j on turn line i.
  template <LaneType L>
  HASSE_INLINE L likeness(std::size_t i, std::size_t j, double sharpness) const {
    L cosine;
    for (std::size_t k = 0; k <= across_; ++k) cosine += units_(i, k) * L::load(&units_(j, k));
    const L weight = larger(1 - (1 - cosine) * sharpness, 0) * L::load(&marks_(j, is_real));
    const L ends_apart = (L::load(&marks_(j, lower_end)) - marks_(i, lower_end)) *
                         (L::load(&marks_(j, upper_end)) - marks_(i, upper_end));
    return if_equal(ends_apart, 0, 0, weight);
  }

  template <LaneType L>
  HASSE_INLINE void sum_parallel(std::size_t i, std::size_t turn) {
    const std::size_t end = windows_[i].end;
    const BlockSample sample(windows_[i].begin, end, options_.max_partners, i, turn);
    const double sharpness = 1 / options_.c_par;
    double weights[partners_per_batch];
    for (std::size_t k = 0; k < across_; ++k) pulls_(i, k) = 0;
    for (std::size_t next = sample.first; next < end;) {
      const std::size_t first = next;
      std::size_t count = 0;
      for (; count < partners_per_batch && next < end; next = sample.after(next)) {
        for (std::size_t p = 0; p < doubles_per_block; p += L::count, count += L::count) {
          likeness<L>(i, next + p, sharpness).store(weights + count);
        }
      }
      for (std::size_t k = 0; k < across_; ++k) {
        BlockSum<L> sum;
        for (std::size_t w = 0, j = first; w < count; j = sample.after(j)) {
          for (std::size_t p = 0; p < doubles_per_block; p += L::count, w += L::count) {
            sum.add(p, L::load(weights + w) * (slopes_(i, k) - L::load(&slopes_(j + p, k))));
          }
        }
        pulls_(i, k) += sample.weight() * sum.total();
      }
    }
  }

  const Order& order_;
  const Options& options_;
  std::size_t count_, across_;
  Buffer<Edge> ends_;  // in sorted order, as are the columns and the windows
  Columns units_, slopes_, marks_, pulls_;
  std::vector<double> key_;
  Indices line_at_;
  Buffer<Window> windows_;
  std::vector<Indices> fans_;  // the lines up from each element, and those down from it
  std::vector<Pair> narrow_;
};

}  // namespace hasse::detail
