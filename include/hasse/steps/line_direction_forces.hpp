#pragma once

#include <cmath>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/steps/columns.hpp"
#include "hasse/steps/options.hpp"
#include "hasse/steps/workers.hpp"

namespace hasse::detail {

/// The forces between lines of like direction: the paper's sets A (parallel) and B (narrow angle).
template <int D>
class LineDirectionForces {
 public:
  LineDirectionForces(const Order& order, const Options& options)
      : order_(order),
        options_(options),
        count_(order.covers().size()),
        lines_(count_),
        pulls_(count_),
        key_(count_),
        line_at_(first_indices(count_)),
        windows_(count_),
        fans_(2 * order.size()) {}

  /// Sorts the lines by one coordinate of their direction, which puts A into a window round each.
  void find_sets(const Drawing<D>& drawing) {
    for (std::size_t e = 0; e < count_; ++e) {
      const auto [a, b] = order_.covers()[e];
      key_[e] = (drawing.x(b) - drawing.x(a)) / length(drawing, {a, b});
    }
    sort_by_key(line_at_, key_);
    const double reach = std::sqrt(2 * options_.c_par);
    Window window;
    for (auto& fan : fans_) fan.clear();
    for (std::size_t i = 0; i < count_; ++i) {
      const double key = key_[line_at_[i]];
      while (key_[line_at_[window.begin]] < key - reach) ++window.begin;
      while (window.end < count_ && key_[line_at_[window.end]] <= key + reach) ++window.end;
      windows_[i] = window;
      fans_[2 * line(i).lower].push_back(i);
      fans_[2 * line(i).upper + 1].push_back(i);
    }
    measure_lines(drawing);
    find_narrow_angles();
  }

  void measure_lines(const Drawing<D>& drawing) {
    for (std::size_t i = 0; i < count_; ++i) {
      const auto [a, b] = line(i);
      const double per_length = 1 / length(drawing, {a, b});
      const double per_rise = 1 / (drawing.y(b) - drawing.y(a));
      for (int k = 0; k < D; ++k) {
        lines_(i, unit + k) = (drawing(b, k) - drawing(a, k)) * per_length;
      }
      for (int k = 0; k < across; ++k) {
        lines_(i, slope + k) = (drawing(b, k) - drawing(a, k)) * per_rise;
      }
      lines_(i, lower_end) = static_cast<double>(a);
      lines_(i, upper_end) = static_cast<double>(b);
      lines_(i, place) = static_cast<double>(count_ - i);
    }
  }

  void add(Drawing<D>& forces, Workers& workers, std::size_t turn) {
    if (options_.c_par > 0) {
      for_each_row(workers, count_, [&](std::size_t i) { sum_parallel(i, turn); });
      for (std::size_t i = 0; i < count_; ++i) {
        for (int k = 0; k < across; ++k) {
          forces(line(i).lower, k) += pulls_(i, k);
          forces(line(i).upper, k) -= pulls_(i, k);
        }
      }
    }
    for (const auto [i, j] : narrow_) {
      const double weight = (std::max)(0.0, 1 - cosine_distance(i, j) / options_.c_ang);
      const bool share_lower = line(i).lower == line(j).lower;
      for (int k = 0; k < across; ++k) {
        const double w = weight * (lines_(i, slope + k) - lines_(j, slope + k));
        forces(share_lower ? line(i).upper : line(j).lower, k) += w;
        forces(share_lower ? line(j).upper : line(i).lower, k) -= w;
      }
    }
  }

 private:
  static constexpr int across = D - 1;
  // The columns of lines_. `place` counts down to 0 in the padding.
  static constexpr int unit = 0, slope = D, lower_end = 2 * D - 1, upper_end = 2 * D,
                       place = 2 * D + 1;

  struct Window {
    std::size_t begin = 0, end = 0;
  };

  Edge line(std::size_t i) const { return order_.covers()[line_at_[i]]; }

  static double length(const Drawing<D>& drawing, Edge edge) {
    double sum = 0;
    for (int k = 0; k < D; ++k) sum += squared(drawing(edge.upper, k) - drawing(edge.lower, k));
    return (std::max)(std::sqrt(sum), 1e-150);
  }

  double cosine_distance(std::size_t i, std::size_t j) const {
    double distance = 1;
    for (int k = 0; k < D; ++k) distance -= lines_(i, unit + k) * lines_(j, unit + k);
    return distance;
  }

  void find_narrow_angles() {
    narrow_.clear();
    if (options_.c_ang == 0) return;
    const double reach = std::sqrt(2 * options_.c_ang);
    for (const Indices& fan : fans_) {
      for (std::size_t p = 0; p < fan.size(); ++p) {
        const std::size_t partners = options_.max_partners > 0 ? options_.max_partners : fan.size();
        for (std::size_t q = p + 1; q < fan.size() && q - p <= partners; ++q) {
          if (lines_(fan[q], unit) - lines_(fan[p], unit) > reach) break;
          if (cosine_distance(fan[p], fan[q]) < options_.c_ang) narrow_.push_back({fan[p], fan[q]});
        }
      }
    }
  }

  void sum_parallel(std::size_t i, std::size_t turn) {
    const auto [begin, end] = windows_[i];
    const BlockSample sample(begin, end, options_.max_partners, i, turn);
    const double sharpness = 1 / options_.c_par;
    std::array<Doubles, across> sum;
    for (std::size_t j = sample.first; j < end; j += sample.step()) {
      Doubles cosine;
      for (int k = 0; k < D; ++k) cosine += lines_(i, unit + k) * lines_.lanes(j, unit + k);
      const Doubles excluded = equal(lines_.lanes(j, lower_end), lines_(i, lower_end)) |
                               equal(lines_.lanes(j, upper_end), lines_(i, upper_end)) |
                               equal(lines_.lanes(j, place), 0);
      const Doubles weight = unless(larger(1 - (1 - cosine) * sharpness, 0), excluded);
      for (int k = 0; k < across; ++k) {
        sum[k] += weight * (lines_(i, slope + k) - lines_.lanes(j, slope + k));
      }
    }
    for (int k = 0; k < across; ++k) pulls_(i, k) = sample.weight() * sum[k].sum();
  }

  const Order& order_;
  const Options& options_;
  std::size_t count_;
  Columns<2 * D + 2> lines_;  // in sorted order, as are pulls_ and windows_
  Columns<across> pulls_;
  std::vector<double> key_;
  Indices line_at_;
  std::vector<Window> windows_;
  std::vector<Indices> fans_;  // the lines up from each element, and those down from it
  std::vector<std::array<std::size_t, 2>> narrow_;
};

}  // namespace hasse::detail
