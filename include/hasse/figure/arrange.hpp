// The arranging stage: the drawing that a recipe starts from.
#pragma once

#include <array>
#include <map>
#include <set>
#include <vector>

#include "hasse/figure/canvas/canvas.hpp"
#include "hasse/layout/dimdraw.hpp"
#include "hasse/layout/freese.hpp"
#include "hasse/layout/layered.hpp"
#include "hasse/layout/nested.hpp"
#include "hasse/layout/refine.hpp"
#include "hasse/steps/run.hpp"

namespace hasse::detail {

/// Lays out the two factors of a nested diagram, whose drawings belong to the diagram itself.
inline View with_factors_drawn(View view, const Redraw& redraw) {
  Diagram& diagram = view.diagram;
  if (view.lays_out && diagram.nesting && !diagram.order.empty()) {
    diagram.drawing = nested_drawing(diagram.order, *diagram.nesting, view.options.layout, redraw);
  }
  return view;
}

/// Makes each drawing of a plan once, and tells the observer of the progress over all of them. The
/// view and the algorithm must outlive it.
class Arranger {
 public:
  Arranger(const View& view, const std::vector<Recipe>& recipes, const Redraw& redraw)
      : view_(view),
        redraw_(redraw),
        run_({.seed = view.options.layout.seed,
              .threads = view.options.layout.threads,
              .observer = view.options.layout.observer}) {
    std::set<const DrawingSource*> computed;
    for (const Recipe& recipe : recipes) {
      for (const DrawingSource* source = recipe.source.get();
           source != nullptr && is_computed(*source); source = source->start.get()) {
        computed.insert(source);
      }
    }
    count_ = computed.size();
  }

  /// After a cancellation, only the drawings that exist are to be made into figures.
  bool has_given_up(const DrawingSource& source) const {
    return !drawings_.empty() && !drawings_.contains(&source) && is_computed(source) &&
           !run_.goes_on();
  }

  const Drawing<2>& arrange(const DrawingSource& source) {
    if (!is_computed(source)) {
      return (source.kind == Kind::kept && view_.options.keep ? *view_.options.keep : view_.diagram)
          .drawing;
    }
    if (const auto found = drawings_.find(&source); found != drawings_.end()) {
      return found->second.drawing;
    }
    const Drawing<2>* start = source.start ? &arrange(*source.start) : nullptr;
    Options layout =
        count_ == 1
            ? source.layout
            : run_.share(drawings_.size(), drawings_.size() + 1, count_).steer(source.layout);
    Arrangement& made = drawings_[&source];
    layout.outcome = &made.outcome;
    const Order& order = view_.diagram.order;
    const std::array<Redraw, 4> algorithms{redraw_, &freese, &layered, &dimdraw};
    made.drawing = start != nullptr
                       ? refine(order, *start, layout)
                       : algorithms.at(static_cast<std::size_t>(source.algorithm))(order, layout);
    return made.drawing;
  }

  /// Tells the caller how the work on the chosen drawing ended.
  void report(const DrawingSource& chosen) const {
    Outcome* const outcome = view_.options.layout.outcome;
    if (drawings_.empty() || outcome == nullptr) return;
    const auto found = drawings_.find(&chosen);
    *outcome = run_.is_cancelled()
                   ? Outcome{.cancelled = true}
                   : (found != drawings_.end() ? found : drawings_.begin())->second.outcome;
  }

 private:
  using Kind = DrawingSource::Kind;

  struct Arrangement {
    Drawing<2> drawing;
    Outcome outcome;
  };

  static bool is_computed(const DrawingSource& source) {
    return source.kind == Kind::algorithm || source.kind == Kind::refinement;
  }

  const View& view_;
  const Redraw& redraw_;
  const Run run_;
  std::size_t count_ = 0;
  std::map<const DrawingSource*, Arrangement> drawings_;
};

}  // namespace hasse::detail
