#pragma once

#include <array>
#include <string>

#include "hasse/io/read/detect.hpp"
#include "hasse/io/read/doubts.hpp"
#include "hasse/io/read/foreign.hpp"
#include "hasse/io/read/freese_lattice.hpp"
#include "hasse/io/read/mermaid.hpp"
#include "hasse/io/read/tables.hpp"

// The table of formats, and the choice among them.

namespace hasse::detail {

/// How much a claim says. A format that is told by a mark of its own needs no second look.
enum class Proof { mark, shape };

struct FormatEntry {
  Format format;
  Proof proof;
  /// Null if the format needs --from.
  bool (*claims)(Evidence&);
  /// Null if it needs a Reader, which `needs` then names.
  Contents (*parse)(Source&);
  std::string_view example;
  std::string_view needs = {};
};

inline constexpr std::string_view xml_needs =
    "XML, which needs a build with pugixml and hasse::xml_reader()";

/// In the order in which they are asked.
inline constexpr std::array<FormatEntry, format_names.size()> formats{{
    {Format::burmeister, Proof::mark, claims_burmeister, parse_burmeister,
     "B, two counts, names, and rows such as X..X"},
    {Format::conexp_simple, Proof::mark,
     [](Evidence& file) { return conexp_simple_start(file.source.text) != npos; },
     parse_conexp_simple, "{:context [#{g} #{m} #{[g m]}]}"},
    {Format::mermaid, Proof::mark,
     [](Evidence& file) { return flowchart_header(file.opening).has_value(); }, parse_mermaid,
     "flowchart BT; a[Guest] --> b"},
    {Format::cex, Proof::mark,
     [](Evidence& file) { return detect_xml(file.source.text) == Format::cex; }, nullptr,
     "<ConceptualSystem>, from ConExp", xml_needs},
    {Format::graphml, Proof::mark,
     [](Evidence& file) { return detect_xml(file.source.text) == Format::graphml; }, nullptr,
     "<graphml>", xml_needs},
    {Format::dot, Proof::mark, [](Evidence& file) { return looks_like_dot(file.source.text); },
     nullptr, "digraph { b -> a }",
     "DOT, which needs a build with Graphviz's cgraph (libgraphviz-dev) and hasse::dot_reader()"},
    {Format::sets, Proof::shape, claims_sets, parse_sets, "{a, b} on each line, or 0110"},
    {Format::literal, Proof::shape, claims_literal, parse_literal,
     "[(a, b), (a, c)] or {a: [b, c]}"},
    {Format::json, Proof::mark, [](Evidence& file) { return looks_like_json(file.source.text); },
     nullptr, "a saved drawing, a context, or nodes and links",
     "JSON, which needs a build with nlohmann/json and hasse::json_reader()"},
    {Format::freese, Proof::mark, [](Evidence& file) { return looks_like_lisp(file.source.text); },
     parse_freese, "((a (b c)) (b ()) (c ()))"},
    {Format::fimi, Proof::shape, claims_fimi, parse_fimi,
     "1 4 7: the attribute numbers of an object"},
    {Format::chains, Proof::shape, claims_chains, parse_chains, "a < b < c, or a -> b"},
    {Format::lists, Proof::shape, claims_lists, parse_lists, "name: a, b"},
    {Format::pairs, Proof::shape, claims_pairs, parse_pairs, "lower,upper"},
    {Format::table, Proof::shape, claims_table, parse_table,
     "a cross table, or with `ReadOptions::scale` any table"},
    {Format::matrix, Proof::shape, nullptr, parse_table,
     "a square table, whose row is below its column"},
    {Format::incidence, Proof::shape, nullptr, parse_incidence, "object,attribute"},
    {Format::baskets, Proof::shape, nullptr, parse_baskets,
     "tea,milk,jam: the attributes of an object"},
}};

inline const FormatEntry& entry_of(Format format) {
  const auto* entry = std::find_if(formats.begin(), formats.end(),
                                   [&](const FormatEntry& e) { return e.format == format; });
  if (entry == formats.end()) throw std::invalid_argument("no such format");
  return *entry;
}

inline std::string name_of(Format format) {
  return std::string(format_names[static_cast<std::size_t>(format)]);
}

/// The first line that is neither a name, a pair nor a chain, and the formats that could read it.
[[noreturn]] inline void refuse_unclaimed(const Evidence& file) {
  LineReader lines(file.opening);
  const Line first = LineReader(lines).next_statement().value_or(Line{});
  if (first.text.empty()) file.source.fail(0, "the file has only comments and empty rows");
  const std::string separator(1, file.cells.separator());
  std::optional<Line> odd = lines.next_statement();
  while (odd && (find_comparison(odd->text, Signs::all).at != npos ||
                 (!is_odd_name(odd->text.substr(0, find_outside(odd->text, separator))) &&
                  split_outside(odd->text, separator).size() <= 2 && !is_bit_row(odd->text)))) {
    odd = lines.next_statement();
  }
  const Line line = odd.value_or(first);
  Names flags;
  const auto suggest = [&](bool fits, Format format) {
    if (fits) {
      flags.push_back(setting_for(format) + " (" + std::string(entry_of(format).example) + ')');
    }
  };
  suggest(is_bit_row(line.text) || line.text.starts_with('{'), Format::sets);
  suggest(find_outside(line.text, ":") != npos, Format::lists);
  suggest(find_comparison(file.opening, Signs::all).at != npos, Format::chains);
  suggest(find_outside(line.text, ",;|\t ") != npos, Format::baskets);
  file.source.fail(line.number, in_quotes(line.text) + " is not understood in any format; " +
                                    (flags.empty() ? "`describe_formats()` lists them"
                                                   : "it might fit " + joined(flags, " or ")));
}

inline Format detect(Source& source) {
  if (number_binary_csv(source)) return Format::table;
  if (!burmeister_header(source.text) && conexp_simple_start(source.text) == npos &&
      !flowchart_header(source.text)) {
    blank_title(source);
    refuse_text_before_graph(source);
  }
  if (source.options.scale == Scale::none) unbracket_rows(source);
  Evidence file(source);
  std::optional<Resemblance> foreign = foreign_format(source.text);
  for (const FormatEntry& entry : formats) {
    if (entry.proof == Proof::shape &&
        (foreign || file.cells.size() == 0 || source.options.scale != Scale::none)) {
      continue;
    }
    if (entry.claims != nullptr && entry.claims(file)) return entry.format;
  }
  if (foreign) {
    source.fail(foreign->line.number, in_quotes(foreign->line.text) + " looks like " +
                                          std::string(foreign->format) +
                                          ", which is not read; export it as GraphML, DOT or CSV, "
                                          "or name another format with `ReadOptions::from`");
  }
  if (source.options.scale != Scale::none) return Format::table;
  refuse_unclaimed(file);
}

}  // namespace hasse::detail
