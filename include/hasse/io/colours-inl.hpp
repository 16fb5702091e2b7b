#pragma once

#include "hasse/io/colours.hpp"
#include "hasse/io/read/colouring.hpp"
#include "hasse/io/read/named_values.hpp"
#include "hasse/io/read/open_source.hpp"
#include "hasse/model/style/colour.hpp"
#include "hasse/support/definition.hpp"

// The definitions of colours.hpp.

namespace hasse {

HASSE_DEFINITION void colour_by(Diagram& diagram, const std::vector<std::string>& values,
                                const std::string& title) {
  detail::colour_by_values(diagram, values, title);
}

HASSE_DEFINITION void read_colours(std::istream& in, Diagram& diagram, const ReadOptions& options) {
  using namespace detail;
  Source source = open_source(in, options);
  NamedValues found = read_named_values(source, diagram, "value", [](std::string_view cell) {
    return may_be_number(cell) || parse_css_colour(cell);
  });
  const bool are_numbers = std::all_of(
      found.values.begin(), found.values.end(),
      [](const std::string& value) { return is_missing(value) || may_be_number(value); });
  for (std::size_t v = 0; v < found.values.size() && are_numbers; ++v) {
    if (const auto value = named_number(source, found, v)) found.values[v] = number(*value, -1);
  }
  colour_by(diagram, found.values, found.heading);
}

}  // namespace hasse
