#pragma once

#include "hasse/model/advice.hpp"
#include "hasse/model/view/factors.hpp"
#include "hasse/order/structure.hpp"
#include "hasse/support/definition.hpp"

// The definitions of advice.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION bool is_readable(const Nesting& nesting) {
  constexpr std::size_t largest_factor = 36, most_pairs_per_concept = 12;
  const std::size_t outer = nesting.outer.order.size();
  const std::size_t inner = nesting.inner.order.size();
  return (std::max)(outer, inner) <= largest_factor &&
         outer * inner <= most_pairs_per_concept * nesting.outer.element_of.size();
}

}  // namespace detail

HASSE_DEFINITION std::string advise_view(const Diagram& diagram) {
  using namespace detail;
  constexpr std::size_t largest_nested = 600;
  require_texts(diagram);
  const std::size_t size = diagram.order.size();
  if (diagram.nesting ? is_readable(*diagram.nesting) : size <= readable_size) return "";
  if (diagram.attributes.empty()) {
    return "so many elements are hard to read; draw a part with --below NAME or --above NAME";
  }
  std::size_t labelled = 0;
  for (std::size_t v = 0; v < size; ++v) labelled += is_labelled(diagram, v) ? 1U : 0U;
  const std::string part =
      labelled <= readable_size && labelled < size
          ? "--labelled-only, which leaves " + std::to_string(labelled) + ", or --top 50"
          : "--top 50, or --below NAME";
  if (diagram.nesting) {
    return "nesting does not help here, since the factors are large; try " + part;
  }
  const bool nests =
      size <= largest_nested && labelled < size && is_readable(find_nesting(diagram, 1));
  return "so many concepts are hard to read; try " + (nests ? "--nest auto" : part);
}

}  // namespace hasse
