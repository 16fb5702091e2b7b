// Untangles a large drawing before it is annealed. Seen from a dot's neighbour, each other line
// casts a shadow on the dot's horizontal, and a running sum over the shadows gives the crossings of
// every cell there at once. Lengths are in cells.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "hasse/geometry/score/faults.hpp"
#include "hasse/steps/finish/bounds_index.hpp"
#include "hasse/steps/run.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/random.hpp"
#include "hasse/support/widest.hpp"

namespace hasse::detail {

/// It minds crossings, crowding and the shape of single lines, and leaves the rest to the
/// annealing. Its arguments must outlive it.
class Sifter {
 public:
  Sifter(const Structure& structure, const Drawing<2>& snapped, const std::vector<Bounds>& ranges,
         const TermFormulas& formulas, const ByTerm& weights)
      : order_(structure.order),
        ranks_(structure.ranks),
        ranges_(ranges),
        formulas_(formulas),
        weights_(weights),
        x_(snapped.axis(0).begin(), snapped.axis(0).end()),
        y_(snapped.axis(1).begin(), snapped.axis(1).end()),
        lines_at_(order_.size()) {
    // Lines of one height lie together, so most blocks are passed over at a glance.
    std::vector<double> heights;
    for (const Edge line : order_.covers()) {
      heights.push_back(ranks_.of[line.lower] * (ranks_.top + 1) + ranks_.of[line.upper]);
    }
    lines_ = items_at(order_.covers(), sorted_by_key(heights));
    for (std::vector<float>* part : {&from_x_, &from_y_, &to_y_, &slope_, &lower_, &upper_}) {
      part->assign(rounded_up(lines_.size(), floats_per_block), absent);
    }
    x_.resize(rounded_up(x_.size(), floats_per_block), absent);
    y_.resize(x_.size(), absent);
    for (std::size_t e = 0; e < lines_.size(); ++e) {
      lay(e);
      for (const std::size_t v : {lines_[e].lower, lines_[e].upper}) lines_at_[v].push_back(e);
    }
  }

  /// Each sweep takes every dot to its best cell, with less noise and within less reach.
  void sift(Drawing<2>& drawing, double hot, const Run& run) {
    constexpr int sweeps = 6;
    constexpr double first_reach = 0.4;  // of the width
    const double side = std::sqrt(static_cast<double>(order_.size()));
    Random random(run.seed);
    Indices turns = first_indices(order_.size());
    for (int sweep = 0; sweep < sweeps && run.goes_on(); ++sweep) {
      const double left = 1 - static_cast<double>(sweep) / (sweeps - 1);
      const auto spacings = [&](double count) {
        return static_cast<float>(std::ceil(formulas_.dot_reach * count));
      };
      random.shuffle(turns);
      for (const std::size_t v : turns) {
        visit(v, spacings(2 + side * left * first_reach), spacings(1 + 2 * left),
              static_cast<float>(hot * left), random);
      }
    }
    for (std::size_t v = 0; v < order_.size(); ++v) {
      drawing.x(v) = x_[v];
      drawing.y(v) = y_[v];
    }
  }

  /// Fills `costs_` for the dot at this height.
  template <std::size_t Bytes>
  HASSE_INLINE void in_lanes(std::size_t v, float y) {
    using L = LanesIn<float, Bytes>;
    for (const std::size_t e : lines_at_[v]) {
      const std::size_t other = lines_[e].lower == v ? lines_[e].upper : lines_[e].lower;
      cast_shadows<L>(other, y);
      const L rise = magnitude(L(y - y_[other]));
      const L uneven =
          weights_[Term::unevenness] *
          formulas_.unevenness<L>({0, rise}, static_cast<float>(ranks_.span(lines_[e])));
      for (std::size_t i = 0; i < width_; i += L::count) {
        const Vector<L> line{L::load(&cells_[i]) - x_[other], rise};
        add<L>(i, uneven + weights_[Term::runs] * formulas_.run(line) +
                      weights_[Term::flatness] * TermFormulas::flatness(TermFormulas::slope(line)));
      }
    }
    for (std::size_t first = 0; first < x_.size(); first += L::count) {
      for (Word nearby =
               (magnitude(L::load(&y_[first]) - y) - formulas_.dot_reach).negative_lanes();
           nearby != 0; nearby &= nearby - 1) {
        crowd<L>(first + lowest_bit(nearby), y);
      }
    }
  }

 private:
  static constexpr float absent = 1e9F;

  void lay(std::size_t e) {
    const auto [lower, upper] = lines_[e];
    from_x_[e] = x_[lower];
    from_y_[e] = y_[lower];
    to_y_[e] = y_[upper];
    slope_[e] = (x_[upper] - x_[lower]) / (y_[upper] - y_[lower]);
    lower_[e] = static_cast<float>(lower);
    upper_[e] = static_cast<float>(upper);
  }

  template <LaneType L>
  HASSE_INLINE void add(std::size_t first, const L& costs) {
    (L::load(&costs_[first]) + costs).store(&costs_[first]);
  }

  /// Beyond its reach a dot adds nothing, so the width of the lanes makes no difference.
  template <LaneType L>
  HASSE_INLINE void crowd(std::size_t dot, float y) {
    const auto cell = [&](float x) {
      return static_cast<std::size_t>(within(x - cells_[0], 0.0F, static_cast<float>(width_)));
    };
    const float reach = most(formulas_.dot_reach, 2 * formulas_.touch_reach) + 1;
    for (std::size_t i = cell(x_[dot] - reach), end = cell(x_[dot] + reach + 1); i < end;
         i += L::count) {
      const L gap2 = square(L::load(&cells_[i]) - x_[dot]) + (y_[dot] - y) * (y_[dot] - y);
      add<L>(i, weights_[Term::crowding] * formulas_.crowding(gap2) +
                    weights_[Term::touching] * formulas_.touching_dot(gap2));
    }
  }

  /// The counts are whole numbers, and the sample is of whole blocks, for the same reason.
  template <LaneType L>
  HASSE_INLINE void cast_shadows(std::size_t light, float y) {
    constexpr float apart = 1e-3F;
    const float x = x_[light], height = y_[light], rise = y - height,
                last = static_cast<float>(width_);
    const float low = rise > 0 ? height + apart : y, high = rise > 0 ? y : height - apart;
    const float* shared_ends = rise > 0 ? lower_.data() : upper_.data();
    for (std::size_t block = phase_ * floats_per_block; block < from_x_.size();
         block += stride_ * floats_per_block) {
      for (std::size_t e = block; e < block + floats_per_block; e += L::count) {
        const L bottom = L::load(&from_y_[e]), from = larger(bottom, low),
                to = smaller(L::load(&to_y_[e]), high);
        Word casting = if_equal(L::load(shared_ends + e), static_cast<float>(light), 1, from - to)
                           .negative_lanes();
        if (casting == 0) continue;
        const L slope = L::load(&slope_[e]), aside = L::load(&from_x_[e]) - x;
        const L one = (aside + slope * (from - bottom)) * rise / (from - height),
                other = (aside + slope * (to - bottom)) * rise / (to - height);
        const L begin = smaller(larger(smaller(one, other) + (x - cells_[0] + 1), 0), last),
                end = smaller(larger(larger(one, other) + (x - cells_[0] + 1 - apart), 0), last);
        casting &= (begin - end).negative_lanes();
        float begins[L::count], ends[L::count];
        begin.store(begins);
        end.store(ends);
        for (; casting != 0; casting &= casting - 1) {
          ++steps_[static_cast<std::size_t>(static_cast<int>(begins[lowest_bit(casting)]))];
          --steps_[static_cast<std::size_t>(static_cast<int>(ends[lowest_bit(casting)]))];
        }
      }
    }
  }

  void visit(std::size_t v, float reach, float rise, float heat, Random& random) {
    constexpr std::size_t lines_in_sample = 1500;
    const Bounds& range = ranges_[v];
    const float x = x_[v], y = std::exchange(y_[v], absent),
                left = most(least(range.left, x), x - reach);
    float low = most(range.low, y - rise), high = least(range.high, y + rise);
    for (const std::size_t e : lines_at_[v]) {
      if (lines_[e].lower == v) high = least(high, y_[lines_[e].upper] - 1);
      if (lines_[e].upper == v) low = most(low, y_[lines_[e].lower] + 1);
      from_y_[e] = absent;
    }
    width_ = static_cast<std::size_t>(least(most(range.right, x), x + reach) - left) + 1;
    cells_.resize(width_ + floats_per_block);
    for (std::size_t i = 0; i < cells_.size(); ++i) cells_[i] = left + static_cast<float>(i);
    stride_ = 1 + lines_.size() / lines_in_sample;
    phase_ = random.below(stride_);
    const float other_y =
        low < high
            ? low + static_cast<float>(random.below(static_cast<std::size_t>(high - low) + 1))
            : y;
    float least_cost = absent * absent, best_y = y;
    for (const float height : {y, other_y}) {
      costs_.assign(cells_.size(), 0);
      steps_.assign(cells_.size(), 0);
      run_widest(*this, v, height);
      int crossings = 0;
      for (std::size_t i = 0; i < width_; ++i) {
        crossings += steps_[i];
        const float cost =
            costs_[i] +
            weights_[Term::crossings] * static_cast<float>(crossings * static_cast<int>(stride_));
        if (cost >= least_cost) continue;
        const float felt = cost + heat * static_cast<float>(random.uniform());
        if (felt >= least_cost) continue;
        least_cost = felt;
        x_[v] = cells_[i];
        best_y = height;
      }
      if (other_y == y) break;
    }
    y_[v] = best_y;
    for (const std::size_t e : lines_at_[v]) lay(e);
  }

  const Order& order_;
  const Ranks& ranks_;
  const std::vector<Bounds>& ranges_;
  const TermFormulas& formulas_;
  const ByTerm& weights_;
  std::vector<float> x_, y_;
  std::vector<Edge> lines_;
  std::vector<Indices> lines_at_;
  std::vector<float> from_x_, from_y_, to_y_, slope_, lower_, upper_;  // of each line
  // Of the dot that is being weighed: its cells, their costs, and by how much each has more
  // crossings than the one before.
  std::vector<float> cells_, costs_;
  std::vector<int> steps_;
  std::size_t width_ = 0, stride_ = 1, phase_ = 0;
};

}  // namespace hasse::detail
