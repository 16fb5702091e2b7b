#pragma once

#include <map>
#include <memory>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/score/faults.hpp"
#include "hasse/geometry/soft_pins.hpp"
#include "hasse/steps/start.hpp"

// What stays fixed while a layout is sought.

namespace hasse::detail {

/// What sets an algorithm apart, other than its plan.
struct Method {
  /// For one that has heights of its own. It takes no anchors, and is not additive.
  std::optional<Rows> own_rows = {};
  bool splits = true;    ///< Components are drawn apart, and packed.
  bool reorders = true;  ///< Alike elements may change places, to read from left to right.
  bool repairs = true;   ///< Dots are moved off dots and lines even if the run is not cancelled.
  double first_nudge = usual_nudge;  ///< Of such a repair, in mean spacings.
  int dimension = 2;                 ///< Of the result.
};

/// What is known and asked, settled once. All that can be refused before any work is refused here.
/// The order must outlive it.
class Problem {
 public:
  Problem(const Order& of, const Options& asked, const Method& by)
      : order(of),
        given(with_firm_pins(of, asked.constraints, asked.heights == Heights::rank)),
        options(settled(asked)),
        method(by) {
    options.validate();
    refuse_what_the_method_lacks();
    rows = choose_rows();
    // Anchors tie components to each other. Without them or lines, there is only packing to do.
    method.splits = !given.is_anchored() &&
                    (by.splits || (by.repairs && by.dimension == 2 && of.covers().empty()));
    method.reorders = by.reorders && !given.is_anchored();
  }

  const Order& order;
  const CheckedConstraints given;
  const Options options;  ///< With the constraints of `given`.
  Method method;
  Rows rows = Rows::never;

  /// Whether heights are demanded. Any drawing makes room for boxes by growing.
  bool demands_heights() const { return options.heights == Heights::rank || given.is_anchored(); }

  /// Worked out on first use, since a tree needs none. So plans ask for it before threads begin.
  const Objective& objective(Rows with) const {
    std::shared_ptr<const Objective>& known = objectives_[with];
    if (!known) known = std::make_shared<Objective>(order, with, given);
    return *known;
  }
  const Objective& objective() const { return objective(rows); }

  /// The problem of one of components(), whose element i is `elements[i]`.
  Problem component(const Indices& elements) const {
    if (elements.size() == order.size()) return *this;
    const auto own_order = std::make_shared<const Order>(component_order(order, elements));
    Problem part(*own_order, options_for(elements), method);
    part.own_order_ = own_order;
    return part;
  }

  /// Options under which the force steps hold the given heights, or those of the ranks' rows. The
  /// forces have a scale of their own, so of a pin they hold only the height.
  Options for_forces(const Ranks* ranks) const {
    Options held = options;
    held.constraints.pins.clear();
    held.constraints.heights.resize(order.size());
    const bool has_rows = ranks != nullptr && !ranks->rows.empty();
    for (std::size_t v = 0; v < order.size(); ++v) {
      held.constraints.heights[v] = has_rows ? start_spread(order) * ranks->of[v] : given.height(v);
    }
    return held;
  }

 private:
  Options settled(Options asked) const {
    asked.constraints = given;
    asked.elements = callers_elements(order, asked);
    return asked;
  }

  void refuse_what_the_method_lacks() const {
    const auto refuse_if = [](bool is_asked, const std::string& cause) {
      if (is_asked) throw std::invalid_argument(cause);
    };
    refuse_if(method.dimension > 2 && !given.boxes.empty(), "boxes need a drawing in the plane");
    refuse_if(options.additive && given.is_anchored(),
              "an additive drawing cannot keep given heights or pins");
    if (!method.own_rows) return;
    const std::string off = " must be off except in redraw() and refine()";
    refuse_if(options.additive, "additive" + off);
    refuse_if(options.heights == Heights::rank && method.own_rows != Rows::always,
              "Heights::rank" + off);
    refuse_if(given.is_anchored(), "given heights and pins" + off);
  }

  Rows choose_rows() const {
    if (method.own_rows) return *method.own_rows;
    if (given.is_anchored() || options.heights == Heights::free) return Rows::never;
    // Ranks are sums of generators only in a distributive lattice.
    if (options.additive && !is_distributive(order)) {
      if (options.heights != Heights::rank) return Rows::never;
      throw std::invalid_argument("an additive drawing stands in rows only if it is distributive");
    }
    return options.heights == Heights::rank ? Rows::always : Rows::where_apt;
  }

  Options options_for(const Indices& elements) const {
    Options own = options;
    own.constraints = constraints_at(given, elements);
    own.elements = items_at(options.elements, elements);
    return own;
  }

  std::shared_ptr<const Order> own_order_;
  mutable std::map<Rows, std::shared_ptr<const Objective>> objectives_;
};

}  // namespace hasse::detail
