#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "hasse/geometry/given.hpp"

// Constraints that are checked against their order, and how a drawing comes to keep them.

namespace hasse::detail {

/// Those of some elements.
inline Constraints constraints_at(Constraints all, const Indices& elements) {
  all.boxes = items_at(all.boxes, elements);
  all.heights = items_at(all.heights, elements);
  all.pins = items_at(all.pins, elements);
  return all;
}

/// Constraints that are known to fit their order, and what follows from them. Soft pins may still
/// contradict it, until with_firm_pins() has settled them.
class CheckedConstraints : public Constraints {
 public:
  CheckedConstraints() = default;
  /// Throws std::invalid_argument, or ConstraintError for heights that contradict the order.
  CheckedConstraints(const Order& order, const Constraints& constraints)
      : Constraints(constraints) {
    require_size(constraints, order.size());
    for (const auto [width, height] : boxes) {
      if (!(width >= 0 && width < longest && height >= 0 && height < longest)) {
        throw std::invalid_argument("a box's width and height must be finite and at least 0");
      }
    }
    for (std::size_t v = 0; v < (std::max)(heights.size(), pins.size()); ++v) {
      if (!height(v)) continue;
      if (!(std::abs(*height(v)) < longest) ||
          (is_pinned(v) && !(std::abs(pins[v]->x) < longest))) {
        throw ConstraintError("the place given for # is not finite", {v});
      }
      anchors.push_back(v);
      has_pins = has_pins || is_pinned(v);
    }
    if (is_anchored() && !soft_pins) require_rising_anchors(order);
  }

  static void require_size(const Constraints& given, std::size_t elements) {
    for (const std::size_t size : {given.boxes.size(), given.heights.size(), given.pins.size()}) {
      if (size != 0 && size != elements) {
        throw std::invalid_argument("constraints must be empty, or have an entry for each element");
      }
    }
  }

  static constexpr double longest = 1e100;  ///< So that squares of lengths stay finite.

  Indices anchors;  ///< The elements whose height is given, by itself or by a pin.
  bool has_pins = false;

  /// Anchors fix the scale of a drawing, which otherwise is free.
  bool is_anchored() const { return !anchors.empty(); }
  bool has_firm_boxes() const { return !boxes.empty() && !soft_boxes; }
  bool grows_for_boxes() const { return has_firm_boxes() && !is_anchored(); }
  bool is_pinned(std::size_t v) const { return !pins.empty() && pins[v].has_value(); }
  std::optional<double> height(std::size_t v) const {
    if (is_pinned(v)) return pins[v]->y;
    return heights.empty() ? std::nullopt : heights[v];
  }

 private:
  void require_rising_anchors(const Order& order) const {
    Indices highest_below(order.size(), no_index);
    for (const std::size_t v : order.linear_extension()) {
      std::size_t& highest = highest_below[v];
      for (const std::size_t lower : order.lower_covers(v)) {
        const std::size_t other = highest_below[lower];
        if (other != no_index && (highest == no_index || height(other) > height(highest))) {
          highest = other;
        }
      }
      if (!height(v)) continue;
      if (highest != no_index && height(highest) >= height(v)) {
        throw ConstraintError("# is below # in the order, but is not given a lesser height",
                              {highest, v});
      }
      highest = v;
    }
  }
};

/// The same constraints, without the soft pins that would keep a line from rising. That is all that
/// a force step needs. A whole layout uses with_firm_pins(), which also keeps the dots clear.
inline CheckedConstraints with_rising_pins(const Order& order, const Constraints& constraints) {
  CheckedConstraints given(order, constraints);
  if (!given.soft_pins) return given;
  Constraints firm = constraints;
  firm.soft_pins = false;
  firm.heights.resize(order.size());
  firm.pins.resize(order.size());
  for (const std::size_t v : order.linear_extension()) {
    std::optional<Constraints::Pin>& pin = firm.pins[v];
    if (!pin) continue;
    pin->y = firm.heights[v].value_or(pin->y);
    const double y = pin->y;
    const auto contradicts = [&](std::size_t u) {
      const std::optional<double>& height = firm.heights[u];
      return height && (order.less(u, v) ? *height >= y : order.less(v, u) && *height <= y);
    };
    if (std::any_of(given.anchors.begin(), given.anchors.end(), contradicts)) {
      pin.reset();
    } else {
      firm.heights[v] = y;
    }
  }
  return {order, firm};
}

/// Puts the anchors where they are given. Another element keeps its height if its lines can rise,
/// and otherwise takes its share of the room between what is below it and the anchors above.
template <int D>
void impose(const Order& order, const CheckedConstraints& given, Drawing<D>& drawing) {
  if (!given.is_anchored()) return;
  for (const std::size_t v : given.anchors) {
    drawing.y(v) = given.height(v).value_or(0);
    for (int k = 0; k < D - 1 && given.is_pinned(v); ++k) {
      drawing(v, k) = k == 0 ? given.pins[v]->x : 0;
    }
  }
  const double level = mean_spacing(drawing);
  for (const std::size_t v : order.linear_extension()) {
    if (given.height(v)) continue;
    std::optional<double> floor;
    for (const std::size_t lower : order.lower_covers(v)) {
      floor = (std::max)(floor.value_or(drawing.y(lower)), drawing.y(lower));
    }
    bool fits = !floor || *floor < drawing.y(v);
    double share = floor ? *floor + level : drawing.y(v);
    for (const std::size_t upper : given.anchors) {
      if (!order.less(v, upper)) continue;
      const auto lines = static_cast<double>(order.depth(v) - order.depth(upper));
      const double ceiling = drawing.y(upper);
      fits = fits && drawing.y(v) < ceiling;
      share = (std::min)(
          share, floor ? *floor + (ceiling - *floor) / (lines + 1) : ceiling - level * lines);
    }
    if (!fits) drawing.y(v) = share;
  }
  for (const auto [lower, upper] : order.covers()) {
    if (!(drawing.y(lower) < drawing.y(upper))) {
      throw ConstraintError("the given heights leave no room between # and #", {lower, upper});
    }
  }
}

}  // namespace hasse::detail
