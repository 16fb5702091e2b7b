// Evenly filled, centred rows that keep one symmetry. They suit graded orders whose cells cannot
// all be parallelograms.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/drawing.hpp"
#include "hasse/layout/regular/involutions.hpp"
#include "hasse/layout/regular/line_classes.hpp"

namespace hasse::detail {

/// Searches for the sequence of each row, by barycentre sweeps and then by swapping pairs of
/// elements together with their images. The arguments of its constructor must outlive it.
class EvenRows {
 public:
  /// `symmetry` may be null.
  EvenRows(const Structure& structure, const Levels& ranks, const Involution* symmetry)
      : order_(structure.order),
        ranks_(ranks),
        symmetry_(symmetry),
        squares_(order_.size()),
        x_(order_.size()) {
    rows_.resize(static_cast<std::size_t>(*std::max_element(ranks.begin(), ranks.end())) + 1);
    layers_.resize(rows_.size());
    for (std::size_t v = 0; v < order_.size(); ++v) rows_[row_of(v)].push_back(v);
    for (const Edge line : order_.covers()) layers_[row_of(line.lower)].push_back(line);
    for (const Square& square : structure.squares) {
      if (structure.fans.reach(square.bottom, square.top)) continue;
      for (const std::size_t v : {square.bottom, square.left, square.right, square.top}) {
        squares_[v].push_back(&square);
      }
    }
  }

  /// The best of several starts. Neighbours in a row are 2 apart, and rows 1.
  Drawing<2> drawing(std::size_t starts) && {
    std::vector<int> best;
    double least = beyond_all;
    for (std::size_t start = 0; start < starts; ++start) {
      sweep(start);
      while (improve()) {
      }
      double cost = 0;
      for (std::size_t v = 0; v < order_.size(); ++v) cost += cost_at(v, v);
      if (cost < least) best = x_;
      least = (std::min)(least, cost);
    }
    Drawing<2> drawing(order_.size());
    for (std::size_t v = 0; v < order_.size(); ++v) {
      drawing.x(v) = best[v];
      drawing.y(v) = static_cast<double>(ranks_[v]);
    }
    return drawing;
  }

 private:
  std::size_t row_of(std::size_t v) const { return static_cast<std::size_t>(ranks_[v]); }
  bool is_fixed(std::size_t v) const { return symmetry_ == nullptr || symmetry_->image[v] == v; }

  /// Moves each element towards its neighbours, and away from its image. Later starts keep the
  /// places unrounded for longer, which finds the order's broadest shape.
  void sweep(std::size_t start) {
    constexpr std::size_t sweeps = 8;
    std::vector<double> place, mean(order_.size());
    for (std::size_t v = 0; v < order_.size(); ++v) place.push_back(random_.uniform(-1, 1));
    for (std::size_t s = 0; s < sweeps; ++s) {
      for (std::size_t v = 0; v < order_.size(); ++v) {
        mean[v] = place[v];
        for (const std::size_t u : order_.lower_covers(v)) mean[v] += place[u];
        for (const std::size_t u : order_.upper_covers(v)) mean[v] += place[u];
        mean[v] /=
            static_cast<double>(1 + order_.lower_covers(v).size() + order_.upper_covers(v).size());
      }
      for (std::size_t v = 0; v < order_.size(); ++v) {
        place[v] = symmetry_ == nullptr ? mean[v] : opposed(mean, v);
      }
      for (Indices& row : rows_) {
        sort_by_key(row, place);
        double middle = 0;
        for (const std::size_t v : row) middle += place[v] / static_cast<double>(row.size());
        for (std::size_t i = 0; i < row.size(); ++i) {
          x_[row[i]] = static_cast<int>(2 * i + 1) - static_cast<int>(row.size());
          place[row[i]] = s >= start % sweeps ? x_[row[i]] : place[row[i]] - middle;
        }
      }
    }
  }

  /// A place that is the negative of that of the element's image. Fixed elements stay between all
  /// others.
  double opposed(const std::vector<double>& mean, std::size_t v) const {
    const std::size_t image = symmetry_->image[v];
    if (image == v) return 1e-9 * mean[v];
    const double apart = mean[v] - mean[image],
                 side = apart > 0 || (apart == 0 && v < image) ? 1 : -1;
    return apart + side * 1e-6 * static_cast<double>(order_.size() + (std::min)(v, image));
  }

  /// What an element's lines and squares cost. A crossing with a line of `partner` counts half,
  /// since the partner counts it too.
  double cost_at(std::size_t v, std::size_t partner) const {
    constexpr double run_cost = 0.04, skew_cost = 0.5;
    double cost = 0;
    const auto add_line = [&](std::size_t lower, std::size_t upper) {
      int halves = 0;
      for (const Edge other : layers_[row_of(lower)]) {
        if ((x_[other.lower] - x_[lower]) * (x_[other.upper] - x_[upper]) < 0) {
          halves += other.lower == partner || other.upper == partner ? 1 : 2;
        }
      }
      cost += halves / 2.0 + run_cost * squared(x_[upper] - x_[lower]);
    };
    for (const std::size_t u : order_.lower_covers(v)) add_line(u, v);
    for (const std::size_t u : order_.upper_covers(v)) add_line(v, u);
    for (const Square* square : squares_[v]) {
      if (x_[square->bottom] + x_[square->top] == x_[square->left] + x_[square->right]) continue;
      cost += partner != v && (square->left == partner || square->right == partner) ? skew_cost / 2
                                                                                    : skew_cost;
    }
    return cost;
  }

  /// Swaps two elements of a row, and returns by how much the cost has risen.
  double swap(std::size_t u, std::size_t v) {
    const double before = cost_at(u, v) + cost_at(v, u);
    std::swap(x_[u], x_[v]);
    return cost_at(u, v) + cost_at(v, u) - before;
  }

  /// Makes every swap that gains. Returns whether there was one.
  bool improve() {
    constexpr int furthest = 12;
    constexpr double unnoticed = 1e-6;
    bool has_gained = false;
    for (const Indices& row : rows_) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
          const std::size_t u = row[i], v = row[k];
          if (is_fixed(u) != is_fixed(v) || std::abs(x_[u] - x_[v]) > furthest) continue;
          const bool has_images = !is_fixed(u) && symmetry_->image[u] != v;
          const std::size_t a = has_images ? symmetry_->image[u] : u,
                            b = has_images ? symmetry_->image[v] : v;
          if ((std::min)(a, b) < (std::min)(u, v)) continue;  // The images' turn covers this swap.
          const double first = swap(u, v);
          const bool swaps_images = has_images && first < 1;
          if (first + (swaps_images ? swap(a, b) : 0) < -unnoticed) {
            has_gained = true;
            continue;
          }
          if (swaps_images) std::swap(x_[a], x_[b]);
          std::swap(x_[u], x_[v]);
        }
      }
    }
    return has_gained;
  }

  const Order& order_;
  const Levels& ranks_;
  const Involution* symmetry_;
  std::vector<Indices> rows_;
  std::vector<std::vector<Edge>> layers_;  // The lines that leave each row upwards.
  std::vector<std::vector<const Square*>> squares_;
  std::vector<int> x_;
  Random random_{1};
};

}  // namespace hasse::detail
