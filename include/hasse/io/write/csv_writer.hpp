// Writes the elements or concepts of a diagram as a table.
#pragma once

#include <ostream>
#include <string>

#include "hasse/model/tooltip.hpp"
#include "hasse/text/strings.hpp"

namespace hasse::detail {

/// A spreadsheet would run a cell that begins like a formula, so such a cell gets an apostrophe
/// first.
inline std::string csv_cell(std::string text) {
  const std::string_view start = trimmed(text);
  if (!start.empty() &&
      (holds_any(start.substr(0, 1), "=+-@") || holds_any(text.substr(0, 1), "\t\r"))) {
    text.insert(0, 1, '\'');
  }
  if (!holds_any(text, ",;\"\n\r\t")) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

inline void write_csv_table(std::ostream& out, const Diagram& diagram) {
  require_texts(diagram);
  out << "id,name,support,intent,objects,upper_covers\n";
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    Names covers;
    for (const std::size_t u : diagram.order.upper_covers(v)) covers.push_back(std::to_string(u));
    const Names cells{
        std::to_string(v),
        csv_cell(plain_name(diagram, v)),
        diagram.objects.empty() ? "" : std::to_string(diagram.extent(v).size()),
        csv_cell(diagram.attributes.empty()
                     ? ""
                     : joined(items_at(diagram.attributes, diagram.intent(v)), "; ")),
        csv_cell(joined(items_at(diagram.objects, diagram.concepts[v].objects), "; ")),
        csv_cell(joined(covers, "; "))};
    out << joined(cells, ",") << '\n';
  }
}

}  // namespace hasse::detail
