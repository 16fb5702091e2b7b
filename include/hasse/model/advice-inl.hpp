// The definitions of advice.hpp.
#pragma once

#include <map>
#include <set>

#include "hasse/model/advice.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/text/text_width.hpp"

namespace hasse {

namespace detail {

HASSE_DEFINITION bool is_readable(const Nesting& nesting) {
  constexpr std::size_t largest_factor = 36, most_pairs_per_concept = 12;
  const std::size_t outer = nesting.outer.order.size();
  const std::size_t inner = nesting.inner.order.size();
  return (std::max)(outer, inner) <= largest_factor &&
         outer * inner <= most_pairs_per_concept * nesting.outer.element_of.size();
}

/// How many of the largest concepts have room on the page, with their attributes, their counts and
/// their lines.
inline std::size_t concepts_that_fit(const Diagram& diagram, const SceneOptions& options) {
  constexpr std::size_t most_concepts = 50;
  // The areas that a dot with its count, a line and an em of text need, in a scene's units.
  constexpr double per_dot = 3500, per_line = 1500, per_em = 900;
  const Order& order = diagram.order;
  const auto smaller = [&](std::size_t v) -> const Indices& {
    return diagram.flipped ? order.upper_covers(v) : order.lower_covers(v);
  };
  const auto larger = [&](std::size_t v) -> const Indices& {
    return diagram.flipped ? order.lower_covers(v) : order.upper_covers(v);
  };
  std::set<std::pair<std::size_t, std::size_t>, std::greater<>>
      waiting;  // By the sizes of their extents.
  for (std::size_t v = 0; v < order.size(); ++v) {
    if (larger(v).empty()) waiting.emplace(diagram.extent(v).size(), v);
  }
  double room = options.page.width * options.page.height / squared(points_per_unit(options));
  std::size_t count = 0;
  for (; count < most_concepts && !waiting.empty(); ++count) {
    const std::size_t v = waiting.extract(waiting.begin()).value().second;
    room -= per_dot + per_line * static_cast<double>(larger(v).size());
    for (const std::size_t m : diagram.concepts[v].attributes) {
      room -= per_em * text_width(diagram.attributes[m]);
    }
    if (room < 0) break;
    for (const std::size_t u : smaller(v)) waiting.emplace(diagram.extent(u).size(), u);
  }
  return (std::max)(count, std::size_t{1});
}

HASSE_DEFINITION std::string advice_for(const Diagram& diagram, const SceneOptions& options) {
  require_texts(diagram);
  if (diagram.nesting ? is_readable(*diagram.nesting) : diagram.order.size() <= readable_size) {
    return "";
  }
  if (diagram.attributes.empty() || diagram.objects.empty()) {
    return "so many elements are hard to read; draw a part with `Part::below = NAME` or "
           "`Part::above = NAME`";
  }
  const std::string view = "`Part::top = " + std::to_string(concepts_that_fit(diagram, options)) +
                           ", SceneOptions::labels = Labels::counts`";
  return diagram.nesting
             ? "nesting does not help here, since the factors are large; in its place, try " + view
             : "so many concepts are hard to read; try " + view;
}

}  // namespace detail

HASSE_DEFINITION std::string advise_view(const Diagram& diagram) {
  return detail::advice_for(diagram, {});
}

}  // namespace hasse
