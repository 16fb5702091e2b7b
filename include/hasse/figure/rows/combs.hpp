// The combs in the gap between two rows. Lengths are in a scene's units, and upright.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "hasse/figure/rows/sized_rows.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// The segments that share an end become a comb: one stem, one level bus, and a tooth for each.
/// Buses that would overlap lie on different tracks. The arguments must outlive it.
class Combs {
 public:
  /// How a segment crosses the gap: up at `from`, along its track, and up at `to`.
  struct Course {
    double from, to;
    std::size_t track;
  };

  /// For the gap above a row, whose items stand at `x`.
  Combs(const SizedRows& rows, const std::vector<double>& x, std::size_t row) : rows_(rows), x_(x) {
    for (const std::size_t lower : rows.layers.rows[row]) {
      if (item(lower).is_side()) continue;
      for (const std::size_t upper : item(lower).above) comb_of_[{lower, upper}] = no_index;
    }
    form_combs();
    for (const Side side : {below, above}) spread_ports(side);
    straighten_single_segments();
    const Indices sequence = sifted();
    step_aside(sequence);
    stack(sequence);
  }

  std::size_t tracks() const { return tracks_; }

  Course course(std::size_t lower, std::size_t upper) const {
    const Comb& comb = combs_[comb_of_.at({lower, upper})];
    return {comb.ports[below].at(lower), comb.ports[above].at(upper), comb.track};
  }

 private:
  enum Side { below, above };

  /// Uprights that are nearer to each other look like one.
  static constexpr double least_apart = 3;

  struct Comb {
    std::array<std::map<std::size_t, double>, 2> ports =
        {};  // on each side, the place at each item
    Interval bus = {};
    std::size_t track = 0;
  };

  const Layers::Item& item(std::size_t i) const { return rows_.layers.items[i]; }

  /// How far a port may lie from the middle of its item.
  double leeway(std::size_t i) const {
    constexpr double share_of_side = 0.35, in_split_row = 2;
    if (item(i).is_slot() || !shows_name(rows_.problem->nodes[i].shape)) return 0;
    return rows_.half(i) == SizedRows::Half::both ? share_of_side * rows_.size(i).width
                                                  : in_split_row;
  }

  /// A fork of a trunk takes all its segments, or one could be read as part of another fan. Then
  /// the widest fans take theirs.
  void form_combs() {
    std::map<std::tuple<std::size_t, Side, std::size_t>, std::vector<Edge>> fans;
    for (const auto& entry : comb_of_) {
      const Edge segment = entry.first;
      const std::size_t look = rows_.problem->lines[rows_.layers.line_of(segment)].look;
      if (look == no_index) continue;
      fans[{segment.lower, below, look}].push_back(segment);
      fans[{segment.upper, above, look}].push_back(segment);
    }
    std::vector<const std::vector<Edge>*> segments;
    std::vector<double> keys;
    for (const auto& [end, fan] : fans) {
      segments.push_back(&fan);
      keys.push_back(item(std::get<0>(end)).is_slot() ? -beyond_all
                                                      : -static_cast<double>(fan.size()));
    }
    for (const std::size_t k : sorted_by_key(keys)) {
      std::vector<Edge> fan = *segments[k];
      std::erase_if(fan, [&](Edge segment) { return comb_of_.at(segment) != no_index; });
      if (fan.size() > 1) add_comb(fan);
    }
    for (const auto& [segment, comb] : comb_of_) {
      if (comb == no_index) add_comb({segment});
    }
  }

  void add_comb(const std::vector<Edge>& segments) {
    Comb& comb = combs_.emplace_back();
    for (const Edge segment : segments) {
      comb_of_.at(segment) = combs_.size() - 1;
      comb.ports[below][segment.lower] = x_[segment.lower];
      comb.ports[above][segment.upper] = x_[segment.upper];
    }
    measure_bus(comb);
  }

  static void measure_bus(Comb& comb) {
    comb.bus = {beyond_all, -beyond_all};
    for (const auto& ports : comb.ports) {
      for (const auto& [i, x] : ports) comb.bus = {least(comb.bus.low, x), most(comb.bus.high, x)};
    }
  }

  /// Each comb gets its own port at a node, so that no way leads from one comb into another.
  void spread_ports(Side side) {
    constexpr double spacing = 9;
    std::map<std::size_t, Indices> meeting;
    std::vector<double> middles;
    for (std::size_t c = 0; c < combs_.size(); ++c) {
      for (const auto& [i, x] : combs_[c].ports[side]) meeting[i].push_back(c);
      middles.push_back(combs_[c].bus.middle());
    }
    for (auto& [i, combs] : meeting) {
      if (combs.size() < 2) continue;
      sort_by_key(combs, middles);
      const auto gaps = static_cast<double>(combs.size() - 1);
      const double step = least(spacing, 2 * leeway(i) / gaps);
      double x = x_[i] - step * gaps / 2;
      for (const std::size_t c : combs) combs_[c].ports[side][i] = std::exchange(x, x + step);
    }
  }

  /// A short jog looks like a mistake, so a node's only port moves into line with the other end.
  void straighten_single_segments() {
    constexpr double longest_jog = 8;
    for (Comb& comb : combs_) {
      for (const Side side : {below, above}) {
        const auto& opposite = comb.ports[side == below ? above : below];
        for (auto& [i, x] : comb.ports[side]) {
          const double other = opposite.begin()->second;
          if (opposite.size() == 1 && (side == below ? item(i).above : item(i).below).size() == 1 &&
              std::abs(other - x) <= least(longest_jog, leeway(i))) {
            x = other;
          }
        }
      }
      measure_bus(comb);
    }
  }

  static bool overlap(const Comb& a, const Comb& b) {
    constexpr double least_gap = 8;
    return a.bus.low < b.bus.high + least_gap && b.bus.low < a.bus.high + least_gap;
  }

  /// The crossings if one comb's bus lies below another's. Uprights that coincide count as many.
  static int cost_of_stacking(const Comb& low, const Comb& high) {
    constexpr int coinciding = 8;
    if (!overlap(low, high)) return 0;
    int cost = 0;
    for (const auto& [i, x] : high.ports[below]) {
      cost += low.bus.low < x && x < low.bus.high ? 1 : 0;
    }
    for (const auto& [i, x] : low.ports[above]) {
      cost += high.bus.low < x && x < high.bus.high ? 1 : 0;
      for (const auto& [k, other] : high.ports[below]) {
        cost += std::abs(other - x) < least_apart ? coinciding : 0;
      }
    }
    return cost;
  }

  /// The combs from the lowest bus up. Each in turn goes to its best place among the others.
  Indices sifted() const {
    constexpr std::size_t most_sifted = 150;
    constexpr int rounds = 2;
    Indices sequence = first_indices(combs_.size());
    for (int round = 0; round < rounds && combs_.size() <= most_sifted; ++round) {
      for (std::size_t c = 0; c < combs_.size(); ++c) {
        std::erase(sequence, c);
        auto best = sequence.begin();
        int cost = 0, least_cost = 0;
        for (auto other = sequence.begin(); other != sequence.end(); ++other) {
          cost += cost_of_stacking(combs_[*other], combs_[c]) -
                  cost_of_stacking(combs_[c], combs_[*other]);
          if (cost < least_cost) best = other + 1;
          least_cost = (std::min)(least_cost, cost);
        }
        sequence.insert(best, c);
      }
    }
    return sequence;
  }

  /// Moves each upright that would lie on one of a lower comb to the nearest free place.
  void step_aside(const Indices& sequence) {
    constexpr int most_steps = 24;
    std::set<double> taken;
    const auto clearance = [&](double x) {
      const auto next = taken.lower_bound(x);
      return least(next == taken.end() ? beyond_all : *next - x,
                   next == taken.begin() ? beyond_all : x - *std::prev(next));
    };
    for (const std::size_t c : sequence) {
      for (auto& [i, x] : combs_[c].ports[below]) {
        const double start = x;
        for (int step = 1; step <= most_steps && clearance(x) < least_apart; ++step) {
          const int distance = (step + 1) / 2;
          const double other = start + (step % 2 == 0 ? -distance : distance) * least_apart / 6;
          if (clearance(other) > clearance(x)) x = other;
        }
      }
      for (const auto& [i, x] : combs_[c].ports[above]) taken.insert(x);
      measure_bus(combs_[c]);
    }
  }

  void stack(const Indices& sequence) {
    constexpr double unseen = 0.01;
    Indices stacked;
    for (const std::size_t c : sequence) {
      if (combs_[c].bus.length() < unseen) continue;
      for (const std::size_t lower : stacked) {
        if (overlap(combs_[lower], combs_[c])) {
          combs_[c].track = (std::max)(combs_[c].track, combs_[lower].track + 1);
        }
      }
      stacked.push_back(c);
      tracks_ = (std::max)(tracks_, combs_[c].track + 1);
    }
  }

  const SizedRows& rows_;
  const std::vector<double>& x_;
  std::map<Edge, std::size_t> comb_of_;  // for each segment, by its two items
  std::vector<Comb> combs_;
  std::size_t tracks_ = 1;
};

}  // namespace hasse::detail
