#pragma once

#include <array>

#include "hasse/io/read/contents.hpp"

namespace hasse::detail {

/// A sign between two names of a chain.
struct Comparison {
  std::size_t at = npos;
  std::size_t length = 0;
  bool rises = true;
};

/// The first sign outside quotation marks. An arrow points from the lower element.
inline Comparison find_comparison(std::string_view line) {
  constexpr std::array<std::pair<std::string_view, bool>, 9> signs{{{"<=", true},
                                                                    {"<", true},
                                                                    {"\u2264", true},
                                                                    {"\u227A", true},
                                                                    {"->", true},
                                                                    {">=", false},
                                                                    {">", false},
                                                                    {"\u2265", false},
                                                                    {"\u227B", false}}};
  const std::size_t start = line.find_first_not_of(" \t");
  const std::size_t closing =
      start != npos && line[start] == '"' ? line.find('"', start + 1) : npos;
  for (std::size_t at = closing == npos ? 0 : closing;
       (at = line.find_first_of("<>-\xE2", at)) != npos; ++at) {
    for (const auto& [sign, rises] : signs) {
      if (line.substr(at).starts_with(sign)) return {at, sign.size(), rises};
    }
  }
  return {};
}

/// Lines such as `a < b < c`, and elements on their own.
inline Contents parse_chains(Source& source) {
  Relation relation;
  LineReader lines(source.text);
  for (bool is_first = true; const auto line = lines.next_statement(); is_first = false) {
    std::string_view rest =
        line->text.substr(0, line->text.find('"') == npos ? line->text.find(" # ") : npos);
    if (is_first && find_comparison(rest).at == npos && rest.find(' ') != npos &&
        rest.front() != '"') {
      const auto next = LineReader(lines).next();
      const bool is_title = source.options.header.value_or(next && next->text.empty());
      source.notes.push_back(
          in_quotes(rest) + (is_title ? " is read as a title (else --header no)"
                                      : " is read as an element (if it is a title: --header yes)"));
      if (is_title) continue;
    } else if (is_first && source.options.header == true) {
      continue;
    }
    const auto offset = static_cast<std::size_t>(rest.data() - source.text.data());
    Comparison before;
    for (std::size_t previous = 0;;) {
      const Comparison sign = find_comparison(rest);
      std::string_view name = trimmed(rest.substr(0, sign.at));
      if (name.empty()) {
        source.fail(line->number,
                    "expected a name on both sides of each sign in " + in_quotes(line->text));
      }
      if (name.size() > 1 && name.front() == '"' && name.back() == '"') {
        name = name.substr(1, name.size() - 2);
      }
      const std::size_t element = relation.add(source, name, name);
      if (before.at != npos) {
        relation.relate(before.rises ? previous : element, before.rises ? element : previous,
                        offset);
      }
      if (sign.at == npos) break;
      rest.remove_prefix(sign.at + sign.length);
      before = sign;
      previous = element;
    }
  }
  if (relation.elements.names.empty()) source.fail(0, "the file has only comments and empty rows");
  return {"list of chains", std::move(relation)};
}

}  // namespace hasse::detail
