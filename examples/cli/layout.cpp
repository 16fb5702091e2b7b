#include "layout.hpp"

#include <functional>

#include "progress_bar.hpp"

namespace cli {
namespace {

/// Turns the dimension, known only now, into a template argument.
template <int D = 2>
hasse::Drawing<2> redraw_from(int dimension, const hasse::Order& order,
                              const hasse::Options& options) {
  if constexpr (D < max_dimension) {
    if (dimension > D) return redraw_from<D + 1>(dimension, order, options);
  }
  return hasse::redraw<D>(order, options);
}

}  // namespace

std::vector<hasse::Candidate> lay_out(hasse::Diagram& diagram, const Arguments& arguments) {
  const hasse::Order& order = diagram.order;
  ProgressBar bar;
  hasse::Options options = arguments.layout;
  if (!arguments.quiet && ProgressBar::has_terminal()) options.observer = std::ref(bar);
  const auto redraw = [&](const hasse::Order& of, const hasse::Options& own) {
    return redraw_from(arguments.dimension, of, own);
  };

  std::vector<hasse::Candidate> candidates;
  if (arguments.algorithm == Algorithm::best || !arguments.gallery.empty()) {
    candidates = hasse::candidates(order, options, redraw);
  }
  const bool is_saved = diagram.drawing.size() == order.size();
  if (!is_saved || arguments.algorithm) {
    switch (arguments.algorithm.value_or(Algorithm::redraw)) {
      case Algorithm::redraw:
        diagram.drawing = redraw(order, options);
        break;
      case Algorithm::freese:
        diagram.drawing = hasse::freese(order, options);
        break;
      case Algorithm::layered:
        diagram.drawing = hasse::layered(order, options);
        break;
      case Algorithm::dimdraw:
        diagram.drawing = hasse::dimdraw(order, options);
        break;
      case Algorithm::best:
        diagram.drawing = candidates.front().drawing;
        break;
    }
  }
  if (arguments.refine) diagram.drawing = hasse::refine(order, diagram.drawing, options);
  return candidates;
}

}  // namespace cli
