#pragma once

#include <vector>

#include "hasse/geometry/score/faults.hpp"
#include "hasse/steps/finish/moving_drawing.hpp"

// What a move changes in the shapes of lines, polygons and rows.

namespace hasse::detail {

/// The terms for the shapes of lines, polygons and rows, and for balance. What the move cannot
/// change is left out.
class ShapeCost {
 public:
  ShapeCost(MovingDrawing& moving, const Objective& objective, const TermFormulas& formulas,
            const ByTerm& weights)
      : moving_(moving),
        formulas_(formulas),
        weights_(weights),
        lines_(moving.ends.size()),
        leverage_(objective.targets.leverage),
        peers_(objective.targets.peers),
        peers_at_(moving.x.size(), peer_entries()),
        rows_(objective.targets.even_rows.size(), row_entries(objective.targets)),
        row_of_(moving.x.size(), no_index),
        parted_(peers_.size()),
        stirred_(objective.targets.even_rows.size()) {
    for (std::size_t e = 0; e < lines_.size(); ++e) {
      lines_[e] = {static_cast<float>(objective.structure.ranks.span(moving.ends[e])),
                   is_stem(moving.order, moving.ends[e])};
    }
    for (const auto [row, v] : row_entries(objective.targets)) row_of_[v] = row;
    recount();
  }

  template <LaneType L>
  HASSE_INLINE void add(PerStep& cost) {
    parted_.clear();
    stirred_.clear();
    for (const Shift& shift : moving_.move) {
      if (row_of_[shift.dot] != no_index) stirred_.add(row_of_[shift.dot]);
      for (const std::size_t p : peers_at_[shift.dot]) {
        const auto& [one, other, term] = peers_[p];
        if (term != Term::strays || moving_.shift_of[one].up != moving_.shift_of[other].up) {
          parted_.add(p);
        }
      }
    }
    for (std::size_t first = 0; first < step_count; first += L::count) {
      cost.add(first, lines<L>(first) + parallels<L>(first) + rows<L>(first) + imbalance<L>(first));
    }
    moving_.work += moving_.stretched_lines.size() + 2 * moving_.strained.items.size();
  }

  HASSE_INLINE void commit(std::size_t step) {
    lean_ = tried_lean_.values[step];
    bulge_ = tried_bulge_.values[step];
  }

  /// Clears the rounding error of the running sums.
  void recount() {
    lean_ = bulge_ = 0;
    for (std::size_t v = 0; v < leverage_.size(); ++v) {
      lean_ += leverage_[v].lean * moving_.x[v];
      bulge_ += leverage_[v].bulge * moving_.x[v];
    }
  }

 private:
  struct Line {
    float span = 1;
    bool is_stem = false;
  };

  std::vector<Lists::Entry> peer_entries() const {
    std::vector<Lists::Entry> entries;
    for (std::size_t p = 0; p < peers_.size(); ++p) {
      for (const std::size_t v : {peers_[p].first, peers_[p].second}) entries.push_back({v, p});
    }
    return entries;
  }

  static std::vector<Lists::Entry> row_entries(const TermTargets& targets) {
    std::vector<Lists::Entry> entries;
    for (std::size_t row = 0; row < targets.even_rows.size(); ++row) {
      for (const std::size_t v : targets.even_rows[row]) entries.push_back({row, v});
    }
    return entries;
  }

  template <LaneType L>
  HASSE_INLINE L lines(std::size_t first) const {
    L cost;
    for (const std::size_t e : moving_.stretched_lines) {
      const Vector<L> line = moving_.along<L>(moving_.ends[e], first);
      const L slope = TermFormulas::slope(line);
      cost += weights_[Term::unevenness] * formulas_.unevenness(line, lines_[e].span) +
              weights_[Term::runs] * formulas_.run(line) +
              weights_[Term::flatness] * TermFormulas::flatness(slope) +
              weights_[Term::steep_lines] * TermFormulas::sliver(slope);
      if (lines_[e].is_stem) {
        cost += weights_[Term::imbalance] * stem_leverage * formulas_.offset(line.x);
      }
    }
    return cost;
  }

  template <LaneType L>
  HASSE_INLINE L parallels(std::size_t first) const {
    L cost;
    for (const std::size_t p : moving_.strained.items) {
      const TermTargets::Parallel& pair = moving_.parallels[p];
      cost += weights_[pair.term] * TermFormulas::askew(moving_.along<L>(pair.first, first),
                                                        moving_.along<L>(pair.second, first));
    }
    return cost;
  }

  template <LaneType L>
  HASSE_INLINE L rows(std::size_t first) {
    L cost;
    for (const std::size_t p : parted_.items) {
      const auto& [one, other, term] = peers_[p];
      const Vector<L> apart = moving_.along<L>({one, other}, first);
      cost += weights_[term] * formulas_.stray(term == Term::strays ? apart.y : apart.x);
    }
    for (const std::size_t row : stirred_.items) {
      float places[longest_even_row * L::count];
      std::size_t size = 0;
      for (const std::size_t v : rows_[row]) {
        moving_.at<L>(v, first).x.store(places + L::count * size++);
      }
      cost += weights_[Term::gaps] * formulas_.gaps<L>(places, size) +
              weights_[Term::off_centre] * formulas_.off_centre<L>(places, size);
      moving_.work += first == 0 ? size * size / 6 : 0;
    }
    return cost;
  }

  template <LaneType L>
  HASSE_INLINE L imbalance(std::size_t first) {
    L lean = lean_;
    L bulge = bulge_;
    for (const Shift& shift : moving_.move) {
      const L moved = moving_.at<L>(shift.dot, first).x - moving_.x[shift.dot];
      lean += leverage_[shift.dot].lean * moved;
      bulge += leverage_[shift.dot].bulge * moved;
    }
    lean.store(tried_lean_.values + first);
    bulge.store(tried_bulge_.values + first);
    return weights_[Term::imbalance] * (formulas_.offset(lean) + formulas_.offset(bulge));
  }

  MovingDrawing& moving_;
  const TermFormulas formulas_;
  const ByTerm weights_;
  Buffer<Line> lines_;
  const Buffer<TermTargets::Leverage> leverage_;
  const Buffer<TermTargets::Peers> peers_;
  const Lists peers_at_, rows_;
  Buffer<std::size_t> row_of_;
  Visits parted_, stirred_;
  float lean_ = 0, bulge_ = 0;
  PerStep tried_lean_, tried_bulge_;
};

}  // namespace hasse::detail
