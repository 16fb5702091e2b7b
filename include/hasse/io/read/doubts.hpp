// Where names are written bare, a reader takes whatever it does not understand for a name. So after
// a guess, each name is held against one table of doubts. A doubt warns or refuses, and never
// repairs.
#pragma once

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <vector>

#include "hasse/io/read/bare_names.hpp"
#include "hasse/io/read/pair_columns.hpp"
#include "hasse/io/read/prerequisites.hpp"

namespace hasse::detail {

/// The tests of the doubts that need the other names, or the pairs. Its arguments must outlive it.
class Reading {
 public:
  /// The objects or attributes of a context come as a relation without pairs.
  Reading(const Source& source, Format format, const Relation& relation)
      : format_(format),
        relation_(relation),
        has_arrows_(source.text.find("->") != npos || source.text.find("=>") != npos),
        has_long_arrows_(source.text.find("-->") != npos),
        above_(relation.elements.names.size()),
        below_(above_.size()) {
    for (const auto [lower, upper] : relation.pairs) {
      above_[lower].push_back(upper);
      below_[upper].push_back(lower);
    }
    rows_are_complete_ = std::any_of(relation.declared.begin(), relation.declared.end(),
                                     [&](std::size_t v) { return below_[v].empty(); });
    tails_are_everywhere_ =
        relation.pairs.size() > 1 &&
        std::all_of(relation.pairs.begin(), relation.pairs.end(), [&](Edge pair) {
          return name(pair.upper).find(": ") != npos && name(pair.lower).find(": ") == npos;
        });
  }

  std::string_view name(std::size_t v) const { return relation_.elements.names[v]; }

  bool is_lone_bullet(std::size_t v) const {
    return format_ == Format::pairs && has_bullet(std::string(name(v)) + " item") &&
           name(v).size() < 4 && !above_[v].empty() && above_[v].size() == relation_.pairs.size();
  }
  bool has_line_number(std::size_t v) const {
    const std::size_t number = line_number_length(name(v));
    return is_chain() && number > 0 && is_known(name(v).substr(number));
  }
  bool joins_two_chains(std::size_t v) const {
    const auto words = split_outside(name(v), " ");
    return is_chain() && words.size() == 3 && words[0] == words[2] && means_and(words[1]);
  }
  /// As in DOT's a -> {b c}, or Mermaid's a --> b & c.
  bool is_group_of_nodes(std::size_t v) const {
    const std::string_view own = name(v);
    const auto parts = has_arrows_ && own.size() > 2 && own.starts_with('{')
                           ? split_outside(own.substr(1, own.size() - 2), ", ")
                           : split_outside(own, has_long_arrows_ ? "&" : "");
    return is_chain() && parts.size() > 1 && count_known(parts) > 0;
  }
  bool has_mermaid_shape(std::size_t v) const {
    const std::string_view own = name(v);
    const std::size_t open = own.find_first_of("[({");
    return is_chain() && has_long_arrows_ && open > 0 && open != npos && own[open - 1] != ' ' &&
           (own.ends_with(']') || is_known(own.substr(0, open)));
  }
  bool has_text_of_line(std::size_t v) const {
    const std::size_t colon = name(v).find(": ");
    const std::string_view head = trimmed(name(v).substr(0, colon));
    return is_chain() && has_arrows_ && colon != npos && above_[v].empty() &&
           (tails_are_everywhere_ || (is_known(head) && !is_related(v, {head})));
  }
  bool offers_choice(std::size_t v) const {
    const auto words = words_of(name(v), " ()/");
    return lacks_row(v) && std::any_of(words.begin(), words.end(), means_or) &&
           (words.size() == 1 ? format_ == Format::lists : count_known(parts_of(name(v))) > 1);
  }

  /// A name that is related to its own parts, as a + b is to a, only looks suspect.
  bool holds_other_names(std::size_t v) const {
    const auto parts = parts_of(name(v));
    return !relation_.declared.contains(v) && parts.size() > 1 && count_known(parts) > 0 &&
           !is_related(v, parts);
  }
  /// As **A** or A. beside A, but not C++ beside C.
  bool decorates_other_name(std::size_t v) const {
    const auto parts = words_of(name(v), "*_`.");
    return parts.size() == 1 && parts[0] != name(v) &&
           (parts[0].data() != name(v).data() || name(v).ends_with('.')) && is_known(parts[0]) &&
           !is_related(v, parts);
  }
  bool may_stand_for_none(std::size_t v) const {
    // As the first name of a row, "none" is the least of some rights.
    const bool is_least = name(v) == "none" && below_[v].empty() && !lacks_row(v);
    return !is_chain() && !is_least && above_[v].empty() != below_[v].empty() &&
           !relation_.declared.contains(v) &&
           (is_placeholder(name(v)) || is_one_of(name(v), {"undefined", "unknown", "tbd", "?"}));
  }
  bool may_be_footer(std::size_t v) const {
    return is_one_of(name(v), {"total", "total:", "sum", "count"}) && below_[v].empty() &&
           above_[v].size() == 1 && is_whole_number(name(above_[v][0]));
  }
  bool may_be_heading(std::size_t v) const {
    return format_ == Format::lists && v == 0 && above_[v].empty() && below_[v].size() == 1 &&
           names_prerequisites(name(below_[v][0]));
  }
  /// Where even those that need nothing have a row, a name without one may be a slip.
  bool may_be_slip(std::size_t v) const {
    return format_ == Format::pairs && rows_are_complete_ && lacks_row(v) && below_[v].empty();
  }
  bool may_have_caption(std::size_t v) const {
    return is_chain() && v == 0 && name(v).find(": ") != npos && below_[v].empty();
  }
  bool is_odd(std::size_t v) const { return format_ != Format::lists && is_odd_name(name(v)); }

  template <bool (*Test)(std::string_view)>
  bool shows(std::size_t v) const {
    return Test(name(v));
  }

 private:
  using Parts = std::vector<std::string_view>;

  /// Unlike split_outside(), this looks into brackets.
  static Parts words_of(std::string_view text, std::string_view marks) {
    Parts words;
    for (std::size_t end = 0; end != npos; text.remove_prefix(end == npos ? 0 : end + 1)) {
      end = text.find_first_of(marks);
      if (!trimmed(text.substr(0, end)).empty()) words.push_back(trimmed(text.substr(0, end)));
    }
    return words;
  }

  /// The stretches between punctuation, "and" and "or".
  static Parts parts_of(std::string_view name) {
    Parts parts;
    for (const std::string_view stretch : words_of(name, ",;:/&+=()")) {
      bool begins = true;
      for (const std::string_view word : words_of(stretch, " ")) {
        const bool joins = means_and(word) || means_or(word) || word == "either";
        if (!joins && begins) parts.push_back(word);
        if (!joins) parts.back() = {parts.back().begin(), word.end()};
        begins = joins;
      }
    }
    return parts;
  }

  bool is_chain() const { return format_ == Format::chains; }
  bool is_known(std::string_view text) const { return relation_.elements.find(text).has_value(); }
  std::ptrdiff_t count_known(const Parts& parts) const {
    return std::count_if(parts.begin(), parts.end(),
                         [&](std::string_view part) { return is_known(part); });
  }
  /// Whether it is only listed as a prerequisite.
  bool lacks_row(std::size_t v) const {
    return !relation_.declared.empty() && !relation_.declared.contains(v);
  }

  /// Whether an element is comparable with one of these names. Once the searches have used up
  /// `most_work`, the answer is always yes.
  bool is_related(std::size_t v, const Parts& others) const {
    constexpr std::size_t most_work = 2'000'000;
    for (const std::vector<Indices>* side : {&above_, &below_}) {
      std::set<std::size_t> seen;
      for (Indices open{v}; !open.empty();) {
        const std::size_t u = open.back();
        open.pop_back();
        work_ += (*side)[u].size() + others.size();
        if (work_ > most_work || std::count(others.begin(), others.end(), name(u)) > 0) return true;
        for (const std::size_t next : (*side)[u]) {
          if (seen.insert(next).second) open.push_back(next);
        }
      }
    }
    return false;
  }

  Format format_;
  const Relation& relation_;
  bool has_arrows_, has_long_arrows_, rows_are_complete_ = false, tails_are_everywhere_ = false;
  std::vector<Indices> above_, below_;
  mutable std::size_t work_ = 0;
};

struct Doubt {
  enum class Outcome {
    refuses,            ///< It is another notation, which no setting would read rightly.
    refuses_the_guess,  ///< Naming the format takes the name as it stands.
    warns,
    warns_if_bare,  ///< Like the refusals, this does not apply to a name in quotation marks.
  };

  bool (Reading::*test)(std::size_t) const;
  Outcome outcome;
  std::string_view message;  ///< It follows the name.
};

/// A name raises the first doubt that applies.
inline constexpr auto doubts = [] {
  using enum Doubt::Outcome;
  return std::to_array<Doubt>({
      {&Reading::shows<has_bullet>, refuses, "has the bullet of a list, which not every line has"},
      {&Reading::shows<is_key>, refuses, "has the colon of a key, as in YAML"},
      {&Reading::shows<has_foreign_comment>, refuses,
       "has a comment, which must begin with \"# \""},
      {&Reading::shows<has_keyword>, refuses, "has a keyword"},
      {&Reading::is_lone_bullet, refuses_the_guess,
       "marks the items of a list that relates nothing"},
      {&Reading::offers_choice, refuses_the_guess,
       "offers a choice, and that is no order: list only what is always needed"},
      {&Reading::shows<has_stray_bracket>, refuses_the_guess, "has a stray bracket"},
      {&Reading::shows<has_piece_of_arrow>, refuses_the_guess, "has a piece of an operator"},
      {&Reading::shows<has_attribute_list>, refuses_the_guess, "has a list of attributes"},
      {&Reading::has_line_number, refuses_the_guess,
       "has the number of a line, which not every line has"},
      {&Reading::joins_two_chains, refuses_the_guess,
       "has the end of one chain and the start of another"},
      {&Reading::is_group_of_nodes, refuses_the_guess,
       "is a list of other names, as in DOT or Mermaid"},
      {&Reading::has_mermaid_shape, refuses_the_guess,
       "has one of Mermaid's shapes, without a first line such as flowchart BT"},
      {&Reading::has_text_of_line, refuses_the_guess,
       "has a text after its name; for texts on lines, write rows of lower,upper,label"},
      {&Reading::may_stand_for_none, warns,
       "is read as an element (if it stands for none, leave the cell empty)"},
      {&Reading::holds_other_names, warns,
       "is read as one name, though it holds another (several need a pair each)"},
      {&Reading::decorates_other_name, warns_if_bare,
       "is read as a name of its own, though it is another with more to it"},
      {&Reading::may_be_footer, warns_if_bare,
       "is read as an element (if its row is a footer, remove that)"},
      {&Reading::may_be_heading, warns_if_bare,
       "is read as an element (if its line is a heading, put \"# \" before that)"},
      {&Reading::may_be_slip, warns,
       "is read as an element, though it has no row as the others do"},
      {&Reading::may_have_caption, warns_if_bare,
       "is read as one name, though it may begin with a caption"},
      {&Reading::is_odd, warns_if_bare,
       "is read as one name (quotation marks confirm that; several need a line each)"},
  });
}();

/// Each warning is given once, for the first name that raises it.
inline void raise_doubts(Source& source, Format format, const Relation& relation) {
  using enum Doubt::Outcome;
  const Reading reading(source, format, relation);
  const std::set<std::string> quoted = quoted_texts(source.text);
  std::set<const Doubt*> given;
  for (std::size_t v = 0; v < relation.elements.names.size(); ++v) {
    const std::string& name = relation.elements.names[v];
    const bool is_quoted = quoted.contains(name);
    const auto* doubt =
        std::find_if(doubts.data(), doubts.data() + doubts.size(), [&](const Doubt& own) {
          return (!is_quoted || own.outcome == warns) && (reading.*own.test)(v);
        });
    if (doubt == doubts.data() + doubts.size() || !given.insert(doubt).second) continue;
    const std::string message = in_quotes(name) + ' ' + std::string(doubt->message);
    if (doubt->outcome == refuses || doubt->outcome == refuses_the_guess) {
      const std::size_t at = source.text.find(name);
      source.fail(at == npos ? 0 : line_at(source.text, at),
                  message + "; if it is one name, put it in quotation marks" +
                      (doubt->outcome == refuses ? "" : " or say " + setting_for(format)));
    }
    source.notes.push_back(message);
  }
}

inline void check_bare_names(Source& source, Format format, const Contents& contents) {
  if (format != Format::pairs && format != Format::chains && format != Format::lists &&
      format != Format::incidence && format != Format::baskets) {
    return;
  }
  const auto check = [&](const Relation& relation) {
    const Names& names = relation.elements.names;
    if (source.is_guessed()) raise_doubts(source, format, relation);
    note_look_alikes(source, items_at(names, sorted_by_name(names)));
  };
  if (const auto* relation = std::get_if<Relation>(&contents.value)) check(*relation);
  if (const auto* context = std::get_if<Context>(&contents.value)) {
    for (const Names* names : {&context->objects(), &context->attributes()}) {
      Relation unrelated;
      for (const std::string& name : *names) unrelated.elements.add(name);
      check(unrelated);
    }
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
    source.fail(first.number,
                in_quotes(first.text) + " begins nothing that is understood: at best " +
                    source.repair + ", and " +
                    (relates ? "all is one concept" : "nothing is related") +
                    "; if each row links two names, try `ReadOptions::from = Format::pairs`, with "
                    "`ReadOptions::columns = {{LOWER}, {UPPER}}` to choose them; " +
                    setting_for(format) + " draws it as it is");
  }
  if (!relates) {
    source.notes.push_back("nothing is related in " + in_quotes(first.text) +
                           " or after it, so this may be another format (see `ReadOptions::from`)");
  }
}

}  // namespace hasse::detail
