#include "layout.hpp"

#include <functional>
#include <iostream>

#include "hasse/io/nest.hpp"
#include "hasse/layout/nested.hpp"
#include "input.hpp"
#include "progress_bar.hpp"

namespace cli {
namespace {

/// Turns the dimension, known only now, into a template argument.
template <int D = 2>
hasse::Drawing<2> redraw_from(int dimension, const hasse::Order& order, hasse::Nesting* nesting,
                              const hasse::Options& options) {
  if constexpr (D < max_dimension) {
    if (dimension > D) return redraw_from<D + 1>(dimension, order, nesting, options);
  }
  return nesting != nullptr ? hasse::redraw_nested<D>(order, *nesting, options)
                            : hasse::redraw<D>(order, options);
}

hasse::Constraints constraints_for(const hasse::Diagram& diagram, const Arguments& arguments) {
  hasse::Constraints given;
  if (!arguments.heights.empty()) {
    given.heights = read_heights(arguments.heights, diagram, arguments.reading);
  }
  if (!arguments.keep.empty()) {
    const hasse::ReadOptions& reading = arguments.reading;
    const hasse::Diagram saved = read_input(arguments.keep, {.name = arguments.keep,
                                                             .max_elements = reading.max_elements,
                                                             .max_bytes = reading.max_bytes})
                                     .diagram;
    if (saved.drawing.size() != saved.order.size()) {
      throw std::runtime_error(arguments.keep + ": --keep needs a saved drawing");
    }
    given.pins = hasse::pins_from(saved, diagram);
    const auto kept = std::count_if(given.pins.begin(), given.pins.end(),
                                    [](const auto& pin) { return pin.has_value(); });
    if (!arguments.quiet) {
      std::cerr << arguments.keep << ": " << kept << " of " << given.pins.size()
                << " elements keep their places\n";
    }
  }
  return arguments.layout.finish ? hasse::with_label_boxes(given, diagram, arguments.scene) : given;
}

void check_size(const hasse::Order& order, const Arguments& arguments) {
  constexpr std::size_t quick_for_all_pairs = 1000;
  const std::string lines = std::to_string(order.covers().size()) + " lines";
  if (order.covers().size() > arguments.max_lines) {
    throw std::runtime_error(
        arguments.reading.name + ": " + lines + " are more than the limit of " +
        std::to_string(arguments.max_lines) +
        "; draw a part with --below NAME or --above NAME, or raise the limit with --max-lines");
  }
  if (!arguments.quiet && arguments.layout.max_partners == 0 &&
      order.size() + order.covers().size() > quick_for_all_pairs) {
    std::cerr << "--preset paper weighs every pair of dots and lines, and will take long with "
              << lines << "; the default is much faster\n";
  }
}

std::vector<hasse::Candidate> lay_out_plain(hasse::Diagram& diagram, const Arguments& arguments,
                                            hasse::Options options) {
  const hasse::Order& order = diagram.order;
  const auto redraw = [&](const hasse::Order& of, const hasse::Options& own) {
    return redraw_from(arguments.dimension, of, nullptr, own);
  };
  const bool is_demanded = arguments.algorithm || !arguments.heights.empty() ||
                           !arguments.keep.empty() || options.heights != hasse::Heights::automatic;
  const bool stays = diagram.drawing.size() == order.size() &&
                     (!is_demanded || (arguments.refine && !arguments.algorithm));
  if (stays && !arguments.refine && arguments.gallery.empty()) return {};
  check_size(order, arguments);
  options.constraints = constraints_for(diagram, arguments);

  std::vector<hasse::Candidate> candidates;
  if (arguments.algorithm == Algorithm::best || !arguments.gallery.empty()) {
    candidates = hasse::candidates(order, options, redraw);
  }
  if (!stays || arguments.refine) diagram.label_places.clear();
  if (!stays) {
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

}  // namespace

void choose_nesting(hasse::Diagram& diagram, const Arguments& arguments) {
  if (arguments.nest.empty()) {
    // A saved nesting is one layout among others.
    if (!arguments.allows_nesting() || arguments.algorithm) diagram.nesting.reset();
    return;
  }
  if (diagram.attributes.empty()) {
    throw std::runtime_error(arguments.reading.name +
                             ": --nest needs a context, but this is an order");
  }
  const bool is_automatic = arguments.nest == "auto";
  const bool is_one_name =
      std::count(diagram.attributes.begin(), diagram.attributes.end(), arguments.nest) > 0;
  diagram.nesting = is_automatic ? hasse::nest(diagram)
                                 : hasse::nest(diagram, is_one_name ? std::vector{arguments.nest}
                                                                    : split_list(arguments.nest));
  if (arguments.quiet) return;
  std::cerr << "nested: " << diagram.nesting->outer.order.size() << " outer nodes, each with "
            << diagram.nesting->inner.order.size() << " inner ones\n";
}

std::vector<hasse::Candidate> lay_out(hasse::Diagram& diagram, const Arguments& arguments) {
  ProgressBar bar;
  hasse::Options options = arguments.layout;
  if (!arguments.quiet && ProgressBar::has_terminal()) options.observer = std::ref(bar);
  if (diagram.nesting) {
    if (!arguments.nest.empty()) {
      diagram.drawing = redraw_from(arguments.dimension, diagram.order, &*diagram.nesting, options);
    }
    return {};
  }
  try {
    return lay_out_plain(diagram, arguments, options);
  } catch (const hasse::ConstraintError& error) {
    std::vector<std::string> names;
    for (std::size_t v = 0; v < diagram.order.size(); ++v) {
      names.push_back(hasse::describe_element(diagram, v));
    }
    throw std::runtime_error((arguments.keep.empty() ? arguments.heights : arguments.keep) + ": " +
                             error.describe(names));
  }
}

}  // namespace cli
