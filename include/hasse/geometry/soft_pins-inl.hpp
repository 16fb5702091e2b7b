#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "hasse/geometry/repair.hpp"
#include "hasse/geometry/soft_pins.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/support/definition.hpp"

// The definitions of soft_pins.hpp.

namespace hasse {

namespace detail {

/// The items outside a largest antichain of a transitive relation, by a largest matching and
/// König's theorem. `above[a]` lists the items that a is related to.
inline std::vector<bool> outside_antichain(const std::vector<Indices>& above) {
  const std::size_t size = above.size();
  Indices partner(size, no_index);  // of each item, as the second of a pair
  std::vector<bool> first_reached, second_reached;
  const std::function<bool(std::size_t)> augment = [&](std::size_t a) {
    first_reached[a] = true;
    return std::any_of(above[a].begin(), above[a].end(), [&](std::size_t b) {
      if (second_reached[b]) return false;
      second_reached[b] = true;
      if (partner[b] != no_index && !augment(partner[b])) return false;
      partner[b] = a;
      return true;
    });
  };
  Indices unmatched;
  for (std::size_t a = 0; a <= size; ++a) {
    first_reached.assign(size, false);
    second_reached.assign(size, false);
    if (a < size && !augment(a)) unmatched.push_back(a);
  }
  for (const std::size_t a : unmatched) augment(a);
  std::vector<bool> is_outside(size);
  for (std::size_t a = 0; a < size; ++a) is_outside[a] = !first_reached[a] || second_reached[a];
  return is_outside;
}

/// Heights are settled first: each chain needs room for its lines to rise. Then pinned dots are
/// moved sideways off each other, and off the lines between others.
class PinSettler {
 public:
  PinSettler(const Order& order, Constraints given)
      : order_(order), given_(std::move(given)), is_moved_(order.size()) {
    given_.heights.resize(order.size());
    std::vector<double> rises;
    for (const auto [a, b] : order.covers()) {
      if (pin(a) && pin(b) && pin(b)->y > pin(a)->y) rises.push_back(pin(b)->y - pin(a)->y);
    }
    if (!rises.empty()) level_ = rises[sorted_by_key(rises)[rises.size() / 2]];
  }

  /// Gives each element the height of its rank, on the rows that most pins stand on already.
  void demand_rows() {
    const Ranks ranks = demanded_rows(order_);
    std::vector<double> floors;
    for (std::size_t v = 0; v < order_.size(); ++v) {
      if (pin(v)) floors.push_back(pin(v)->y - level_ * ranks.of[v]);
    }
    const double floor = floors[sorted_by_key(floors)[floors.size() / 2]];
    for (std::size_t v = 0; v < order_.size(); ++v) {
      const double row = floor + level_ * ranks.of[v];
      if (!given_.heights[v]) {
        given_.heights[v] = pin(v) && std::abs(pin(v)->y - row) < unseen * level_ ? pin(v)->y : row;
      }
    }
  }

  Constraints settled() && {
    for (std::size_t v = 0; v < order_.size(); ++v) {
      if (pin(v) && given_.heights[v]) move(v, *given_.heights[v]);
    }
    choose_heights(yielding());
    move_pins_aside();
    given_.soft_pins = false;
    return std::move(given_);
  }

 private:
  using Bounds = std::vector<double>;
  static constexpr double unseen = 1e-9, least_rise = 0.3, clearance = 0.25;  // of a level

  std::optional<Constraints::Pin>& pin(std::size_t v) { return given_.pins[v]; }
  std::optional<double> height(std::size_t v) const {
    return given_.pins[v] ? given_.pins[v]->y : given_.heights[v];
  }

  void move(std::size_t v, double y) {
    if (!pin(v) || pin(v)->y == y) return;
    pin(v)->y = y;
    is_moved_[v] = true;
  }

  /// A line that rises already may stay as flat as it is.
  double rise_needed(std::size_t a, std::size_t b) const {
    const double rise = height(b).value_or(-beyond_all) - height(a).value_or(beyond_all);
    return rise > 0 ? (std::min)(least_rise * level_, rise * (1 - unseen)) : least_rise * level_;
  }

  /// For each element, the least height that these others leave it; with a `sign` of -1, the
  /// greatest, negated.
  template <std::predicate<std::size_t> Counts>
  Bounds bounds_from(Counts counts, double sign) const {
    Bounds bounds(order_.size(), -beyond_all);
    Indices turns = order_.linear_extension();
    if (sign < 0) std::reverse(turns.begin(), turns.end());
    for (const std::size_t v : turns) {
      const double from =
          counts(v) && height(v) ? (std::max)(bounds[v], sign * *height(v)) : bounds[v];
      for (const std::size_t next : sign > 0 ? order_.upper_covers(v) : order_.lower_covers(v)) {
        bounds[next] = (std::max)(bounds[next],
                                  from + (sign > 0 ? rise_needed(v, next) : rise_needed(next, v)));
      }
    }
    return bounds;
  }

  /// The pinned elements that these others leave no room.
  template <std::predicate<std::size_t> Counts>
  Indices squeezed_by(Counts counts) const {
    const Bounds floors = bounds_from(counts, 1), ceilings = bounds_from(counts, -1);
    Indices squeezed = first_indices(order_.size());
    std::erase_if(squeezed, [&](std::size_t v) {
      const auto& own = given_.pins[v];
      return !own || given_.heights[v] || (floors[v] <= own->y && own->y <= -ceilings[v]);
    });
    return squeezed;
  }

  /// The fewest pins without which the others have room. Being too near is transitive, so those
  /// that stay are an antichain of that relation.
  std::vector<bool> yielding() const {
    constexpr std::size_t most_compared = 500;
    std::vector<bool> yields(order_.size());
    for (const std::size_t v :
         squeezed_by([&](std::size_t u) { return given_.heights[u].has_value(); })) {
      yields[v] = true;
    }
    Indices rivals = squeezed_by([&](std::size_t u) { return !yields[u]; });
    std::erase_if(rivals, [&](std::size_t v) { return yields[v]; });
    std::vector<bool> is_outside(rivals.size(), true);
    if (rivals.size() <= most_compared) {
      std::vector<Indices> too_near(rivals.size());
      for (std::size_t a = 0; a < rivals.size(); ++a) {
        const Bounds floors = bounds_from([&](std::size_t u) { return u == rivals[a]; }, 1);
        for (std::size_t b = 0; b < rivals.size(); ++b) {
          if (floors[rivals[b]] > height(rivals[b])) too_near[a].push_back(b);
        }
      }
      is_outside = outside_antichain(too_near);
    }
    for (std::size_t i = 0; i < rivals.size(); ++i) yields[rivals[i]] = is_outside[i];
    return yields;
  }

  /// From the bottom up, each of these takes the nearest height at which it has room. Between given
  /// heights that leave none, it goes free.
  void choose_heights(std::vector<bool> yields) {
    const auto stays = [&](std::size_t u) { return !yields[u]; };
    const Bounds ceilings = bounds_from(stays, -1);
    Bounds floors(order_.size(), -beyond_all);
    std::vector<std::optional<double>> wanted(order_.size());
    for (const std::size_t v : order_.linear_extension()) {
      for (const std::size_t lower : order_.lower_covers(v)) {
        floors[v] =
            (std::max)(floors[v], wanted[lower].value_or(floors[lower]) + rise_needed(lower, v));
      }
      wanted[v] = height(v);
      if (!yields[v]) continue;
      wanted[v] = (std::min)((std::max)(height(v).value_or(0), floors[v]), -ceilings[v]);
      if (floors[v] + ceilings[v] > unseen * level_) wanted[v].reset();
    }
    for (std::size_t v = 0; v < order_.size(); ++v) {
      if (yields[v] && !wanted[v]) pin(v).reset();
      if (yields[v]) move(v, wanted[v].value_or(0));
    }
  }

  /// The pinned dots that lie on another, or on a line between two others. What has not moved may
  /// stay as near as a valid drawing allows.
  Indices blocked() {
    Indices pinned = first_indices(order_.size());
    std::erase_if(pinned, [&](std::size_t v) { return !pin(v); });
    Drawing<2> points(pinned.size());
    Indices place(order_.size());
    for (std::size_t i = 0; i < pinned.size(); ++i) {
      points.x(i) = given_.pins[pinned[i]].value_or(Constraints::Pin()).x;
      points.y(i) = height(pinned[i]).value_or(0);
      place[pinned[i]] = i;
    }
    const double valid = 4 * guaranteed_gap * mean_spacing(points);
    const double visible =
        (std::max)(valid, clearance * (std::min)(level_, mean_spacing(points)) / 2);
    Indices found;
    const auto note = [&](Indices involved, double gap, double reach) {
      const auto moved = std::find_if(involved.begin(), involved.end(),
                                      [&](std::size_t v) { return is_moved_[v]; });
      if (gap < (moved != involved.end() ? reach : valid)) {
        found.push_back(moved != involved.end() ? *moved : involved.front());
      }
    };
    const Proximity<2> proximity(points);
    proximity.near_dots(2 * visible, [&](std::size_t a, std::size_t b, double gap) {
      note({pinned[a], pinned[b]}, gap, 2 * visible);
    });
    for (const Edge line : order_.covers()) {
      if (!pin(line.lower) || !pin(line.upper)) continue;
      proximity.near_line({place[line.lower], place[line.upper]}, visible,
                          [&](std::size_t i, Edge, double gap) {
                            note({pinned[i], line.lower, line.upper}, gap, visible);
                          });
    }
    return found;
  }

  /// A dot that finds no clear place nearby, or is one of too many, goes free.
  void move_pins_aside() {
    constexpr int most_steps = 12, most_moved = 50;
    int moved = 0;
    for (Indices found = blocked(); !found.empty(); found = blocked()) {
      const std::size_t v = found.front();
      const Constraints::Pin home = pin(v).value_or(Constraints::Pin());
      is_moved_[v] = true;
      bool is_clear = false;
      for (int step = 0; step < 2 * most_steps && !is_clear && moved < most_moved; ++step) {
        const int aside = (step / 2 + 1) * (step % 2 == 0 ? 1 : -1);
        pin(v) = {home.x + aside * clearance * level_ / 2, home.y};
        const Indices now = blocked();
        is_clear = now.size() < found.size() && std::count(now.begin(), now.end(), v) == 0;
      }
      if (!is_clear) pin(v).reset();
      if (++moved < most_moved) continue;
      for (const std::size_t other : found) pin(other).reset();
    }
  }

  const Order& order_;
  Constraints given_;
  std::vector<bool> is_moved_;
  double level_ = 1;  // the median rise of a line between pins
};

HASSE_DEFINITION CheckedConstraints with_firm_pins(const Order& order,
                                                   const Constraints& constraints, bool in_rows) {
  CheckedConstraints given(order, constraints);
  if (!given.soft_pins) return given;
  given.soft_pins = false;
  if (!given.has_pins) return {order, given};
  PinSettler settler(order, constraints);
  if (in_rows) settler.demand_rows();
  return {order, std::move(settler).settled()};
}

}  // namespace detail

}  // namespace hasse
