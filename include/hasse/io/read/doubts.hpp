#pragma once

#include <string>
#include <unordered_set>

#include "hasse/io/read/chains.hpp"
#include "hasse/io/read/mermaid.hpp"
#include "hasse/io/read/suspect_names.hpp"

// Where names are written bare, a reader takes whatever it does not understand for a name. So a
// format that was guessed is held to account for them.

namespace hasse::detail {

/// A name without what typing varies: case, a full stop, full-width letters, and whether an accent
/// is a character of its own.
inline std::string as_typed_alike(std::string_view name) {
  if (name.ends_with('.')) name.remove_suffix(1);
  std::string key;
  for_each_character(name, [&](char32_t c, std::string_view bytes) {
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0;
    if (c >= 0x300 && c <= 0x36F && !key.empty()) {
      key.back() = '?';
    } else {
      key += c < 0x80                  ? std::string(1, lower_case(static_cast<char>(c)))
             : c >= 0xC0 && c <= 0x17F ? "?"
                                       : std::string(bytes);
    }
  });
  return key;
}

/// In a list a name is all that joins two lines, so a slip splits an element. But A and a may well
/// be two, so they are pointed out and not merged.
inline void note_look_alikes(Source& source, const Names& names) {
  NameTable seen;
  for (const std::string& name : names) {
    const std::string key = as_typed_alike(name);
    const std::size_t index = seen.add(key, name);
    const std::string& first = seen.names[index];
    if (first == name || key.size() < 2) continue;
    source.notes.push_back(in_quotes(first) + " and " + in_quotes(name) +
                           " are spelled differently, and so stay two");
    return;
  }
}

/// What shows a name to be a piece of another notation, which no flag would read rightly.
inline std::string_view foreign_mark_in(std::string_view name) {
  const auto words = split_outside(name, " \t");
  if (words.size() > 1 && is_bullet(words[0])) {
    return "the bullet of a list";
  }
  if (name.size() > 1 && name.ends_with(':')) return "the colon of a key, as in YAML";
  if (name.starts_with("// ") || name.starts_with("%% ") || name.find(" // ") != npos) {
    return "a comment, which must begin with \"# \"";
  }
  const bool is_keyword = words.size() > 1 && (flowchart_header(name) || words[0] == "subgraph" ||
                                               words[0] == "classDef" || words[0] == "digraph");
  return is_keyword || name.starts_with("```") ? "a keyword" : "";
}

/// What shows a name to be a piece of some syntax, or nothing.
inline std::string_view leftover_in(std::string_view name) {
  if (const std::string_view mark = foreign_mark_in(name); !mark.empty()) return mark;
  int depth = 0;
  for (const char c : name) depth += bracket_step(c);
  const bool is_enumerated = depth == -1 && name.substr(0, 4).find(") ") != npos;
  if (depth != 0 && !is_enumerated) return "a stray bracket";
  const auto words = split_outside(name, " \t");
  const auto is_operator = [](std::string_view word) {
    return word.find_first_not_of("-*+|&:=.!~") == npos && word != "...";
  };
  if ((words.size() > 1 && (is_operator(words.front()) || is_operator(words.back()))) ||
      name.find(" --") != npos || (name.starts_with('|') && !name.ends_with('|'))) {
    return "a piece of an operator";
  }
  const std::size_t list = name.find('[');
  return list != npos && list > 0 && name.ends_with(']') && name.find('=', list) != npos
             ? "a list of attributes"
             : "";
}

/// Whether a name may as well be a list, a statement or a string.
inline bool is_odd_name(std::string_view name) {
  return !leftover_in(name).empty() || find_outside(name, ",;=") != npos ||
         find_comparison(name, Signs::all).at != npos ||
         (name.starts_with('\'') && name.ends_with('\'')) || name.find('"') != npos;
}

/// The same between signs, where the other names tell more.
inline std::string_view leftover_in_chain(std::string_view name, const NameTable& all,
                                          bool has_arrows, bool has_long_arrows) {
  if (const std::size_t gap = name.find(". ");
      gap != npos && is_whole_number(name.substr(0, gap)) && all.find(name.substr(gap + 2))) {
    return "the number of a line";
  }
  const auto words = split_outside(name, " ");
  if (words.size() == 3 && words[0] == words[2] && means_and(words[1])) {
    return "the end of one chain and the start of another";
  }
  const bool is_group = has_arrows && name.size() > 2 && bracket_step(name.front()) > 0;
  const auto parts =
      is_group ? split_outside(name.substr(1, name.size() - 2), ", ") : split_outside(name, ",;&");
  if (parts.size() > 1 && std::any_of(parts.begin(), parts.end(), [&](std::string_view part) {
        return all.find(part).has_value();
      })) {
    return "a list of other names";
  }
  if (const std::size_t sign = find_outside(name, "=");
      sign != npos && name.substr(sign).starts_with("= ")) {
    return "an equals sign";
  }
  const std::size_t open = name.find_first_of("[({");
  const bool has_shape = has_long_arrows && open > 0 && open != npos && name[open - 1] != ' ' &&
                         (name.ends_with(']') || all.find(name.substr(0, open)));
  return has_shape ? "one of Mermaid's shapes, without a first line such as flowchart BT" : "";
}

/// Refuses a name with something left over, and points out the first odd one. Quotation marks
/// excuse both.
inline void account_for_names(Source& source, Format format, const Names& names) {
  std::unordered_set<std::string_view> quoted;
  for (std::size_t at = 0, end = 0;
       (at = source.text.find('"', at)) != npos && (end = source.text.find('"', at + 1)) != npos;
       at = end) {
    quoted.insert(trimmed(std::string_view(source.text).substr(at + 1, end - at - 1)));
  }
  NameTable all;
  for (const std::string& name : names) all.add(name);
  const bool has_arrows = source.text.find("->") != npos || source.text.find("=>") != npos;
  const bool has_long_arrows = source.text.find("-->") != npos;
  const std::string flag =
      "--from " + std::string(format_names.at(static_cast<std::size_t>(format)));
  std::string odd;
  for (const std::string& name : names) {
    if (quoted.contains(trimmed(std::string_view(name).substr(0, name.find('"', 1))))) continue;
    std::string_view leftover = leftover_in(name);
    if (leftover.empty() && format == Format::chains) {
      leftover = leftover_in_chain(name, all, has_arrows, has_long_arrows);
    }
    if (!leftover.empty()) {
      const std::size_t at = source.text.find(name);
      source.fail(at == npos ? 0 : line_at(source.text, at),
                  in_quotes(name) + " is not understood, since it has " + std::string(leftover) +
                      "; if it is one name, put it in quotation marks" +
                      (foreign_mark_in(name).empty() ? " or say " + flag : ""));
    }
    if (odd.empty() && format != Format::lists && is_odd_name(name)) odd = name;
  }
  if (!odd.empty()) {
    source.notes.push_back(in_quotes(odd) + " is read as one name (" + flag +
                           " confirms that; several need a line each)");
  }
}

inline void check_bare_names(Source& source, Format format, Contents& contents) {
  if (format != Format::pairs && format != Format::chains && format != Format::lists &&
      format != Format::incidence && format != Format::baskets) {
    return;
  }
  const auto check = [&](const Names& names) {
    if (source.is_guessed()) account_for_names(source, format, names);
    note_look_alikes(source, items_at(names, sorted_by_name(names)));
  };
  if (auto* relation = std::get_if<Relation>(&contents.value)) {
    if (source.is_guessed()) SuspectNames(source, format, *relation).settle();
    check(relation->elements.names);
  }
  if (const auto* context = std::get_if<Context>(&contents.value)) {
    check(context->objects());
    check(context->attributes());
  }
}

/// For a format that was guessed. A reading that finds no object is refused, and so is one that
/// needed a repair and then tells nothing apart. One that only finds no relation is pointed out.
inline void check_substance(Source& source, Format format, const Contents& contents) {
  const Line first = LineReader(source.text).next_statement().value_or(Line{});
  bool relates = true, is_one_concept = false;
  if (const auto* context = std::get_if<Context>(&contents.value)) {
    if (context->objects().empty()) {
      source.fail(first.number,
                  in_quotes(first.text) + " would be the header of a table, but no row follows");
    }
    relates = false;
    is_one_concept = true;
    for (std::size_t g = 0; g < context->objects().size(); ++g) {
      relates = relates || !context->row(g).empty();
      is_one_concept = is_one_concept && context->row(g).size() == context->attributes().size();
    }
  } else if (const auto* relation = std::get_if<Relation>(&contents.value)) {
    relates = std::any_of(relation->pairs.begin(), relation->pairs.end(),
                          [](Edge pair) { return pair.lower != pair.upper; });
  }
  if ((!relates || is_one_concept) && !source.repair.empty()) {
    source.fail(
        first.number,
        in_quotes(first.text) + " begins nothing that is understood: at best " + source.repair +
            ", and " + (relates ? "all is one concept" : "nothing is related") +
            "; if each row links two names, try --from pairs, with --column LOWER --column UPPER "
            "to choose them; --from " +
            std::string(format_names.at(static_cast<std::size_t>(format))) + " draws it as it is");
  }
  if (!relates) {
    source.notes.push_back("nothing is related in " + in_quotes(first.text) +
                           " or after it, so this may be another format (see --from)");
  }
}

}  // namespace hasse::detail
