#pragma once

#include <algorithm>
#include <optional>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/text/cells.hpp"
#include "hasse/io/read/text/forms.hpp"

// Reads pairs, dictionaries and sets as programming languages print them.

namespace hasse::detail {

/// Gives a set its second spelling. The lesser of the two is shown, whichever came first, and the
/// first such case is pointed out.
inline void respell_set(Source& source, std::string& shown, std::string_view other) {
  constexpr std::string_view remark = " are one set";
  if (shown == other) return;
  if (std::none_of(source.notes.begin(), source.notes.end(),
                   [&](const std::string& note) { return note.ends_with(remark); })) {
    source.notes.push_back(in_quotes(shown) + " and " + in_quotes(other).append(remark));
  }
  if (natural_less(other, shown)) shown = other;
}

/// Sets of names, ordered by inclusion.
class SetFamily {
 public:
  explicit SetFamily(Source& source) : source_(source) {}

  void add(const Names& members, std::string_view name) {
    Indices set;
    for (const std::string& member : members) set.push_back(members_.add(member));
    std::sort(set.begin(), set.end());
    set.erase(std::unique(set.begin(), set.end()), set.end());
    std::string key;
    for (const std::size_t member : set) key.append(std::to_string(member)).append(" ");
    const std::size_t v = relation_.add(source_, key, name);
    if (v == sets_.size()) sets_.push_back(set);
    respell_set(source_, relation_.elements.names[v], name);
    source_.check_size(sets_.size());
  }

  Contents contents() {
    BitMatrix bits(sets_.size(), members_.names.size());
    for (std::size_t s = 0; s < sets_.size(); ++s) {
      for (const std::size_t member : sets_[s]) bits.set(s, member);
    }
    relation_.pairs =
        Order(sets_.size(), [&](std::size_t a, std::size_t b) {
          return std::all_of(sets_[a].begin(), sets_[a].end(),
                             [&](std::size_t member) { return bits.test(b, member); });
        }).covers();
    return {"sets, by inclusion", std::move(relation_)};
  }

 private:
  Source& source_;
  NameTable members_;
  std::vector<Indices> sets_;
  Relation relation_;
};

/// Data in brackets, as a programming language or a textbook writes it.
class Literal {
 public:
  enum class Shape { unknown, pairs, elements_and_pairs, dictionary, entries, sets, rows };

  explicit Literal(Source& source)
      : source_(source), forms_(source, 0, Forms::Dialect::literal), items_(forms_.children(0)) {
    // Words such as "P = Poset" may come before the data, and "R =" between its parts.
    Forms::Children data;
    std::string words;
    for (const std::size_t form : items_) {
      if (!forms_.is_collection(form) && !is_empty_set(form)) {
        words += forms_.name(form);
        continue;
      }
      has_statements_ = has_statements_ || (!data.empty() && !words.empty());
      if (has_statements_ && !holds_any(words, "=")) {
        forms_.fail(
            form,
            in_quotes(words) +
                " between brackets is not understood; put a name with brackets in quotation marks");
      }
      data.push_back(form);
      words.clear();
    }
    if (!data.empty() && !words.empty()) {
      forms_.fail(items_.back(), in_quotes(words) + " after the brackets is not understood");
    }
    items_ = data;
    for (bool is_listed = false; items_.size() == 1 && !is_flat(items_.front()) &&
                                 !(is_listed && is_entry(items_.front()));) {
      is_listed = forms_.kind(items_.front()) == Forms::Kind::vector;
      items_ = forms_.children(items_.front());
      std::erase_if(items_, [&](std::size_t form) { return changes_nothing(forms_.token(form)); });
    }
  }

  /// The innermost brackets that hold all the data are `items_`' own.
  Shape shape() const {
    const auto all = [&](bool (Literal::*test)(std::size_t) const) {
      return !items_.empty() && std::all_of(items_.begin(), items_.end(),
                                            [&](std::size_t f) { return (this->*test)(f); });
    };
    if (is_dictionary()) return Shape::dictionary;
    if (is_elements_and_pairs()) return Shape::elements_and_pairs;
    if (has_statements_) return Shape::unknown;
    if (all(&Literal::is_entry)) return Shape::entries;
    if (all(&Literal::is_pair)) return Shape::pairs;
    if (all(&Literal::is_row)) return Shape::rows;
    return all(&Literal::is_set) ? Shape::sets : Shape::unknown;
  }

  /// Whether a dictionary has this key.
  bool has_key(std::string_view key) const {
    for (std::size_t i = 0; i < items_.size(); i += 3) {
      if (forms_.name(items_[i]) == key) return true;
    }
    return false;
  }

  /// Whether some element is itself in brackets.
  bool is_nested() const {
    return !std::all_of(items_.begin(), items_.end(), [&](std::size_t f) { return is_flat(f); });
  }

  Contents read() {
    switch (shape()) {
      case Shape::dictionary:
        for (std::size_t i = 0; i < items_.size(); i += 3) read_entry(items_[i], items_[i + 2]);
        return {"dictionary of the elements above each", finished()};
      case Shape::entries:
        for (const std::size_t entry : items_) read_entry(entry + 1, forms_.children(entry)[1]);
        return {"dictionary of the elements above each", finished()};
      case Shape::elements_and_pairs:
        for (const std::size_t form : forms_.children(items_[0])) element(form);
        return read_pairs(forms_.children(items_[1]));
      case Shape::sets:
        return read_sets();
      default:
        if (has_statements_) {
          forms_.fail(
              items_[1],
              "expected one statement, or the elements and then their pairs; keep only those");
        }
        return read_pairs(items_);
    }
  }

  Contents read_sets() const {
    SetFamily family(source_);
    for (const std::size_t form : items_) {
      if (!forms_.is_collection(form) && !is_empty_set(form)) {
        forms_.fail(form,
                    "expected a set such as {a, b}, but found " + in_quotes(forms_.name(form)));
      }
      if (source_.is_guessed() && forms_.repeats_member(form)) {
        forms_.fail(form, in_quotes(forms_.name(form)) +
                              " has a member twice, and so is no set; write pairs, or say " +
                              setting_for(Format::sets));
      }
      Names members, written;
      for (const std::size_t member : forms_.children(form)) {
        refuse_operator(member, "");
        members.push_back(forms_.name_as_set(member));
        written.push_back(forms_.name(member));
      }
      family.add(members, forms_.is_collection(form) ? '{' + joined(written, ", ") + '}'
                                                     : forms_.name(form));
    }
    if (items_.empty()) source_.fail(1, "expected sets such as {a, b}");
    return family.contents();
  }

  /// A matrix, as the lines of a table.
  std::string as_table() const {
    std::string text;
    for (const std::size_t row : items_) {
      for (const std::size_t cell : forms_.children(row)) {
        text.append(forms_.token(cell)).append(" ");
      }
      text += '\n';
    }
    return text;
  }

 private:
  /// The factory of a defaultdict, and those of Sage's keywords that leave the order as it is.
  static bool changes_nothing(std::string_view argument) {
    const std::string_view keyword = trimmed(argument.substr(0, argument.find('=')));
    return argument.starts_with("<class '") ||
           (keyword != argument &&
            is_one_of(keyword, {"facade", "cover_relations", "linear_extension"}));
  }

  bool is_colon(std::size_t form) const { return forms_.token(form) == ":"; }
  bool is_empty_set(std::size_t form) const { return forms_.token(form) == "\u2205"; }

  bool is_flat(std::size_t form) const {
    const Forms::Children parts = forms_.children(form);
    return std::none_of(parts.begin(), parts.end(),
                        [&](std::size_t f) { return forms_.is_collection(f) || is_colon(f); });
  }
  /// Sage and networkx add a label or a dictionary, which is of another kind than the ends.
  bool is_pair(std::size_t form) const {
    const Forms::Children parts = forms_.children(form);
    const bool is_edge =
        parts.size() == 3 && forms_.kind(form) == Forms::Kind::list &&
        forms_.kind(parts[0]) == forms_.kind(parts[1]) &&
        (forms_.token(parts[2]) == "None" || forms_.kind(parts[2]) != forms_.kind(parts[0]));
    return (parts.size() == 2 || is_edge) && !is_colon(parts[0]) && !is_colon(parts[1]);
  }
  /// An item of a dictionary, as OrderedDict prints it.
  bool is_entry(std::size_t form) const {
    const Forms::Children parts = forms_.children(form);
    return forms_.kind(form) == Forms::Kind::list && parts.size() == 2 &&
           !forms_.is_collection(parts[0]) && is_flat(parts[1]) &&
           forms_.kind(parts[1]) == Forms::Kind::vector;
  }
  bool is_set(std::size_t form) const {
    return (forms_.kind(form) == Forms::Kind::map && is_flat(form)) || is_empty_set(form);
  }
  bool is_row(std::size_t form) const {
    const Forms::Children cells = forms_.children(form);
    return items_.size() > 1 && !cells.empty() &&
           cells.size() == forms_.children(items_.front()).size() &&
           std::all_of(cells.begin(), cells.end(), [&](std::size_t f) {
             return forms_.kind(f) == Forms::Kind::atom && cross_value(forms_.token(f));
           });
  }

  /// Python's set([a, b]) has two pairs of brackets.
  Forms::Children members(std::size_t form) const {
    const Forms::Children parts = forms_.children(form);
    const bool is_wrapped = forms_.kind(form) == Forms::Kind::list && parts.size() == 1 &&
                            forms_.kind(parts[0]) > Forms::Kind::list;
    return is_wrapped ? forms_.children(parts[0]) : parts;
  }

  bool is_dictionary() const {
    for (std::size_t i = 0; i + 2 < items_.size(); i += 3) {
      if (!is_colon(items_[i + 1]) || !forms_.is_collection(items_[i + 2])) return false;
      // A value is as deep as the keys are, so that a list of records is no list of elements.
      for (const std::size_t above : members(items_[i + 2])) {
        if (is_colon(above) || !is_flat(above) ||
            (forms_.is_collection(above) && !forms_.is_collection(items_[0]))) {
          return false;
        }
      }
    }
    return !items_.empty() && items_.size() % 3 == 0;
  }

  bool is_elements_and_pairs() const {
    if (items_.size() != 2 || !forms_.is_collection(items_[1])) return false;
    NameTable declared;
    for (const std::size_t form : forms_.children(items_[0])) {
      declared.add(forms_.name_as_set(form));
    }
    const Forms::Children pairs = forms_.children(items_[1]);
    return !pairs.empty() && std::all_of(pairs.begin(), pairs.end(), [&](std::size_t pair) {
      return is_pair(pair) && declared.find(forms_.name_as_set(pair + 1)) &&
             declared.find(forms_.name_as_set(forms_.children(pair)[1]));
    });
  }

  /// A bare word with an arrow, or with one of `others`, is some language's syntax.
  void refuse_operator(std::size_t form, std::string_view others) const {
    const std::string_view bare =
        forms_.kind(form) == Forms::Kind::atom && source_.is_guessed() ? forms_.token(form) : "";
    const bool has_arrow =
        bare.find("->") != npos || bare.find("=>") != npos || bare.find("\u2192") != npos;
    if (bare == "->" || (bare.size() > 3 && has_arrow) ||
        (bare.size() > 2 && holds_any(bare, others)) || bare == "...") {
      forms_.fail(form, in_quotes(bare) +
                            " is not understood, since it has an operator; write a line such as a "
                            "-> b for each pair, or "
                            "if it is one name, put it in quotation marks or say " +
                            setting_for(Format::literal));
    }
  }

  /// 1 and "1" are one element, since the keys of JSON are always strings.
  std::size_t element(std::size_t form) {
    refuse_operator(form, "=");
    const std::size_t v = relation_.add(source_, forms_.name(form));
    if (v == as_sets_.size()) {
      as_sets_.push_back(forms_.name_as_set(form));
      has_lists_ = has_lists_ || forms_.repeats_member(form);
    }
    return v;
  }

  /// Braces are sets, unless the file shows that they are lists: by a repeated member, or by a pair
  /// of two sequences of the same members.
  Relation finished() {
    for (const auto [lower, upper] : relation_.pairs) {
      has_lists_ = has_lists_ || (lower != upper && as_sets_[lower] == as_sets_[upper]);
    }
    if (has_lists_) return std::move(relation_);
    NameTable sets;
    Indices set_of;
    for (std::size_t v = 0; v < as_sets_.size(); ++v) {
      set_of.push_back(sets.add(as_sets_[v], relation_.elements.names[v]));
      respell_set(source_, sets.names[set_of[v]], relation_.elements.names[v]);
    }
    relation_.elements = std::move(sets);
    const auto renumber = [&](Edge& pair) { pair = {set_of[pair.lower], set_of[pair.upper]}; };
    for (Edge& pair : relation_.pairs) renumber(pair);
    for (LineStyle& line : relation_.line_styles) renumber(line.ends);
    return std::move(relation_);
  }

  /// As GAP's Digraph and Sage's Poset take them: for each element, the numbers of its neighbours.
  bool are_neighbour_lists(const Forms::Children& lists) const {
    return std::all_of(lists.begin(), lists.end(), [&](std::size_t list) {
      const Forms::Children parts = forms_.children(list);
      return forms_.is_collection(list) &&
             std::all_of(parts.begin(), parts.end(), [&](std::size_t f) {
               return whole_number(forms_.token(f)).value_or(npos) <= lists.size();
             });
    });
  }

  void read_entry(std::size_t key, std::size_t value) {
    const std::size_t lower = element(key);
    for (const std::size_t above : members(value)) {
      relation_.relate(source_, lower, element(above), forms_.offset(above));
    }
  }

  Contents read_pairs(const Forms::Children& pairs) {
    if (pairs.empty()) source_.fail(1, "expected pairs in brackets, or a dictionary");
    for (const std::size_t pair : pairs) {
      if (!is_pair(pair)) {
        forms_.fail(pair, "expected a pair, but found " + in_quotes(forms_.name(pair)) +
                              (are_neighbour_lists(pairs)
                                   ? "; lists of each element's neighbours are not read"
                                   : "") +
                              "; write pairs or a dictionary, or use `ReadOptions::from = "
                              "Format::sets` to order lists by inclusion");
      }
      const std::size_t lower = element(pair + 1);
      const Forms::Children parts = forms_.children(pair);
      relation_.relate(source_, lower, element(parts[1]), forms_.offset(pair));
      if (parts.size() == 2 || forms_.token(parts[2]) == "None" || forms_.name(parts[2]) == "{}") {
        continue;
      }
      if (forms_.is_collection(parts[2])) source_.leave_out("the data of edges");
      if (!forms_.is_collection(parts[2])) relation_.style_pair({}, forms_.name(parts[2]));
    }
    if (source_.is_guessed() && is_set(pairs.front())) {
      source_.notes.emplace_back(
          "two names in braces are read as a pair (if they are a set: `ReadOptions::from = "
          "Format::sets`)");
    }
    return {"pairs in brackets", finished()};
  }

  Source& source_;
  Forms forms_;
  Forms::Children items_;
  bool has_statements_ = false, has_lists_ = false;
  Relation relation_;  // with an element for each spelling
  Names as_sets_;      // each of those, if braces are sets
};

inline Contents parse_literal(Source& source) { return Literal(source).read(); }

inline bool is_bit_row(std::string_view line) { return line.find_first_not_of("01 \t,;") == npos; }

/// Sets in brackets, or a row of bits for each.
inline Contents parse_sets(Source& source) {
  LineReader lines(source.text);
  if (!is_bit_row(LineReader(lines).next_statement().value_or(Line{"?"}).text)) {
    return Literal(source).read_sets();
  }
  SetFamily family(source);
  std::size_t width = 0;
  while (const auto line = lines.next_statement()) {
    std::string bits(line->text);
    std::erase_if(bits, [](char c) { return c != '0' && c != '1'; });
    if (width == 0) width = bits.size();
    if (!is_bit_row(line->text) || bits.size() != width) {
      source.fail(line->number,
                  "expected " + counted(width, "bit") + ", but found " + in_quotes(line->text));
    }
    Names members;
    for (std::size_t i = 0; i < width; ++i) {
      if (bits[i] == '1') members.push_back(std::to_string(i));
    }
    family.add(members, bits);
  }
  return family.contents();
}

}  // namespace hasse::detail
