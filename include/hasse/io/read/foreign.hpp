#pragma once

#include <array>
#include <optional>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/text/cells.hpp"

// Formats that have no reader, and could pass for one that has.

namespace hasse::detail {

struct Resemblance {
  std::string_view format;
  Line line;
};

/// Nodes that begin with their ids, the line #, and edges between those ids.
inline std::optional<Line> tgf_divider(std::string_view text) {
  NameTable ids;
  LineReader lines(text);
  while (const auto line = lines.next_filled()) {
    if (line->text == "#") {
      const auto edge = split_outside(lines.next_filled().value_or(Line{}).text, " \t");
      return edge.size() > 1 && ids.find(edge[0]) && ids.find(edge[1]) ? line : std::nullopt;
    }
    const std::size_t count = ids.names.size();
    if (ids.add(line->text.substr(0, line->text.find_first_of(" \t"))) != count) break;
  }
  return std::nullopt;
}

/// The first indented line of an outline, which has names on their own at several depths.
inline std::optional<Line> outline_indent(std::string_view text) {
  std::optional<Line> indented;
  std::size_t count = 0, deeper = 0;
  LineReader lines(text);
  for (; const auto line = lines.next_statement(); ++count) {
    const auto at = static_cast<std::size_t>(line->text.data() - text.data());
    const bool is_indented = at > text.rfind('\n', at) + 1;
    if (holds_any(line->text, "<>,;:|\t({[") || line->text.find("  ") != npos ||
        (count < 2 && is_indented != (count == 1))) {
      return std::nullopt;
    }
    if (count == 1) indented = line;
    deeper += is_indented ? 1 : 0;
  }
  // Rows of two words each are pairs, however they are indented.
  const Cells words(text, ' ');
  bool is_even = true;
  for (std::size_t r = 0; r < words.size(); ++r) {
    is_even = is_even && words.width(r) > 1 && words.width(r) == words.width(0);
  }
  return deeper > 1 && !is_even && !is_whole_number(words.at(1, 0)) ? indented : std::nullopt;
}

inline std::optional<Resemblance> foreign_format(std::string_view text) {
  struct Mark {
    std::string_view line_start, format;
  };
  constexpr std::array<Mark, 30> marks{{
      {"graph [", "GML"},
      {"node [", "GML"},
      {"*vertices ", "Pajek"},
      {"*network ", "Pajek"},
      {"format-version:", "OBO"},
      {"[Term]", "OBO"},
      {"@relation ", "ARFF"},
      {"@startuml", "PlantUML"},
      {"[Lattice]", "a Galicia file"},
      {"[Relational Context]", "a Galicia file"},
      {"FORMAL_CONTEXT", "a ToscanaJ file"},
      {"\\begin{", "LaTeX"},
      {"\\documentclass", "LaTeX"},
      {"@prefix ", "RDF"},
      {"\u250C\u2500", "a table in a drawn frame"},
      {"\u251C\u2500", "a printed tree"},
      {"\u2514\u2500", "a printed tree"},
      {"+--- ", "a printed tree"},
      {"\\--- ", "a printed tree"},
      {"+-- ", "a printed tree"},
      {"|-- ", "a printed tree"},
      {"`-- ", "a printed tree"},
      {"+- ", "a printed tree"},
      {".. toctree::", "reStructuredText without a Graphviz block"},
      {"#include", "source code"},
      {"#!/", "a script"},
      {"classDiagram", "a Mermaid diagram other than a flowchart"},
      {"sequenceDiagram", "a Mermaid diagram other than a flowchart"},
      {"stateDiagram", "a Mermaid diagram other than a flowchart"},
      {"erDiagram", "a Mermaid diagram other than a flowchart"},
  }};
  constexpr std::size_t lines_searched = 40;
  LineReader lines(text);
  for (std::optional<Line> line; lines.number() < lines_searched && (line = lines.next_filled());) {
    for (const auto& [start, format] : marks) {
      const std::string_view rest = line->text.substr((std::min)(start.size(), line->text.size()));
      const bool is_name_in_row = trimmed(rest).starts_with(',') || trimmed(rest).starts_with("< ");
      // DOT within another text has such lines too, and so have the rules of a table.
      const bool is_other = format == "GML" ? holds_any(rest, "=") : is_table_furniture(line->text);
      if (begins_with_word(line->text, start) && !is_name_in_row && !is_other) {
        return Resemblance{format, *line};
      }
    }
  }
  if (const auto line = outline_indent(opening_of(text))) {
    return Resemblance{"an indented outline", *line};
  }
  const auto divider = tgf_divider(opening_of(text));
  return divider ? std::optional(Resemblance{"TGF", *divider}) : std::nullopt;
}

}  // namespace hasse::detail
