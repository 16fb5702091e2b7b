// After a guessed reading, a name can give the mistake away by what the other names are.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "hasse/io/read/chains.hpp"
#include "hasse/io/read/held_names.hpp"
#include "hasse/io/read/pair_columns.hpp"

namespace hasse::detail {

inline bool is_bullet(std::string_view word) { return is_one_of(word, {"-", "*", "+", "\u2022"}); }

/// Reads what has one evident meaning, and refuses or points out the rest. A name that is related
/// to its own parts only looks suspect. Source and relation must outlive it.
class SuspectNames {
 public:
  SuspectNames(Source& source, Format format, Relation& relation)
      : source_(source),
        format_(format),
        relation_(relation),
        names_(relation.elements.names),
        above_(names_.size()),
        below_(names_.size()),
        meanings_(names_.size()) {
    for (const auto [lower, upper] : relation.pairs) {
      above_[lower].push_back(upper);
      below_[upper].push_back(lower);
    }
    for (std::size_t v = 0; v < names_.size(); ++v) meanings_[v] = {v};
  }

  void settle() {
    if (format_ == Format::chains) check_ends_of_lines();
    for (std::size_t v = 0; v < names_.size(); ++v) {
      if (is_bullet(names_[v]) && format_ == Format::pairs && !above_[v].empty() &&
          above_[v].size() == relation_.pairs.size()) {
        refuse(v, "marks the items of a list, which is not read");
      }
      check_margin(v);
      if (relation_.declared.contains(v)) continue;
      check_placeholder(v);
      check_held_names(v);
    }
    check_rows();
    if (is_changed_) apply_meanings();
  }

 private:
  static constexpr std::string_view choice =
      "offers a choice, and that is no order: list only what is always needed";
  static constexpr std::string_view text_advice =
      "; for texts on lines, write rows of lower,upper,label";

  bool is_quoted(std::size_t v) const {
    return format_ != Format::pairs && source_.text.find('"' + names_[v] + '"') != npos;
  }

  /// It stands on one side only, and has no row of its own.
  bool is_only_mentioned(std::size_t v) const {
    return above_[v].empty() != below_[v].empty() && !relation_.declared.contains(v);
  }

  /// It has one neighbour, and that has no other.
  bool is_apart(std::size_t v) const {
    const auto are_all = [](const Indices& some, std::size_t u) {
      return std::all_of(some.begin(), some.end(), [u](std::size_t other) { return other == u; });
    };
    if (!above_[v].empty() || below_[v].empty()) return false;
    const std::size_t u = below_[v].front();
    return are_all(below_[v], u) && are_all(above_[u], v) && below_[u].empty();
  }

  /// To any of the others. Once the work is spent, all count as related.
  bool is_related(std::size_t v, const Indices& others) {
    for (const std::vector<Indices>* side : {&above_, &below_}) {
      std::set<std::size_t> seen;
      for (Indices open{v}; !open.empty();) {
        const std::size_t u = open.back();
        open.pop_back();
        work_ += (*side)[u].size();
        if (work_ > most_work || std::count(others.begin(), others.end(), u) > 0) return true;
        for (const std::size_t next : (*side)[u]) {
          if (seen.insert(next).second) open.push_back(next);
        }
      }
    }
    return false;
  }

  std::string own_flag() const {
    return "--from " + std::string(format_names.at(static_cast<std::size_t>(format_)));
  }

  [[noreturn]] void refuse(std::size_t v, std::string_view cause) const {
    const std::size_t at = source_.text.find(names_[v]);
    source_.fail(
        at == npos ? 0 : line_at(source_.text, at),
        in_quotes(names_[v]) + ' ' + std::string(cause) + "; if it is one name, say " + own_flag());
  }

  /// Once for each remark, and for each name.
  void remark(std::size_t v, const std::string& what) {
    if (remarked_.insert(v).second && remarks_.insert(what).second) {
      source_.notes.push_back(in_quotes(names_[v]) + ' ' + what);
    }
  }

  void read_as(std::size_t v, Indices meaning, const std::string& what) {
    meanings_[v] = std::move(meaning);
    is_changed_ = true;
    remark(v, what);
  }

  /// A heading or a total passes for a pair, but its words occur nowhere else.
  void check_margin(std::size_t v) {
    if (!is_apart(v) || below_[v].size() + 2 > relation_.pairs.size()) return;
    const std::size_t u = below_[v].front();
    const auto heads = [&](std::size_t w) {
      return may_head_column(names_[w]) && !holds_any(names_[w], "0123456789");
    };
    const bool is_first = relation_.pairs.front().lower == u;
    const bool is_total =
        is_one_of(names_[u], {"total", "total:", "sum", "count"}) && is_whole_number(names_[v]);
    if (!is_total && (!is_first || !heads(u) || !heads(v) || source_.options.header == false)) {
      return;
    }
    meanings_[v] = {};
    read_as(u, {},
            "and " + in_quotes(names_[v]) + " are left out as a " +
                (is_total ? "footer" : "heading") + " (else " + own_flag() + ')');
  }

  void check_placeholder(std::size_t v) {
    const std::string& name = names_[v];
    if (format_ == Format::chains || !is_only_mentioned(v)) return;
    if (is_evident_placeholder(name)) return read_as(v, {}, "is read as an empty cell");
    // As the first name of a row, "none" is the least of some rights.
    const bool is_least = format_ == Format::pairs && name == "none" && below_[v].empty();
    if ((is_placeholder(name) || is_one_of(name, {"undefined", "unknown", "tbd", "?"})) &&
        !is_least) {
      remark(v, "is read as an element (if it stands for none, leave the cell empty)");
    }
  }

  void check_held_names(std::size_t v) {
    // Between spaces, the joining word itself passes for a name.
    if (format_ == Format::lists && is_only_mentioned(v)) {
      if (means_or(names_[v])) refuse(v, choice);
      if (means_and(names_[v])) read_as(v, {}, "is read as a comma");
    }
    const auto [parts, kind] = held_names(names_[v], relation_.elements);
    using Kind = HeldNames::Kind;
    if (kind == Kind::none || is_related(v, parts) || is_quoted(v)) return;
    if (is_only_mentioned(v) && kind == Kind::choice) refuse(v, choice);
    if (is_only_mentioned(v) && kind == Kind::all) {
      return read_as(v, parts, "is read as several names");
    }
    if (kind == Kind::with_text && format_ == Format::chains) {
      refuse(v, "is the name " + in_quotes(names_[parts.front()]) + " with a tail" +
                    std::string(text_advice));
    }
    remark(v, kind == Kind::with_text || kind == Kind::marked
                  ? "is read as a name of its own, though it is another with more to it"
                  : "is read as one name, though it holds another (several need a pair each)");
  }

  /// What every line has at one end, and no name elsewhere, belongs to the line.
  void check_ends_of_lines() {
    const auto has_colon = [](std::string_view name) { return name.find(": ") != npos; };
    const auto is_numbered = [](std::string_view name) {
      return !take_digits(name).empty() && (name.starts_with(". ") || name.starts_with(") "));
    };
    const std::vector<Edge>& pairs = relation_.pairs;
    if (pairs.empty() || is_quoted(pairs.front().lower) || is_quoted(pairs.front().upper)) return;
    if (pairs.size() > 1 && std::all_of(pairs.begin(), pairs.end(), [&](Edge pair) {
          return has_colon(names_[pair.upper]) && !has_colon(names_[pair.lower]);
        })) {
      refuse(pairs.front().upper,
             "has a text after its name, as has every line" + std::string(text_advice));
    }
    const std::set<std::size_t> lines(relation_.offsets.begin(), relation_.offsets.end());
    const auto begins_all_lines = [&](auto has_head) {
      return has_head(names_.front()) &&
             std::count_if(names_.begin(), names_.end(), has_head) == std::ssize(lines) &&
             std::all_of(lines.begin(), lines.end(), [&](std::size_t at) {
               const std::string_view rest = std::string_view(source_.text).substr(at);
               return has_head(rest.substr(0, find_comparison(rest, Signs::all).at));
             });
    };
    if (lines.size() > 1 && begins_all_lines(is_numbered)) {
      refuse(0, "begins with the number of a line, as every line does");
    }
    if (begins_all_lines(has_colon)) {
      remark(0, "is read as one name, though it may begin with a caption");
    }
  }

  /// Where even those that need nothing have a row, a name without one may be a slip.
  void check_rows() {
    const auto needs_nothing = [&](std::size_t v) { return below_[v].empty(); };
    const std::set<std::size_t>& declared = relation_.declared;
    if (format_ != Format::pairs || std::none_of(declared.begin(), declared.end(), needs_nothing)) {
      return;
    }
    for (std::size_t v = 0; v < names_.size(); ++v) {
      if (!declared.contains(v) && needs_nothing(v)) {
        remark(v, "is read as an element, though it has no row as the others do");
      }
    }
  }

  void apply_meanings() {
    Relation read;
    const auto elements = [&](std::size_t v) {
      Indices all;
      for (const std::size_t u : meanings_[v]) all.push_back(read.add(source_, names_[u]));
      return all;
    };
    const auto for_each_pair = [&](Edge pair, auto visit) {
      for (const std::size_t lower : elements(pair.lower)) {
        for (const std::size_t upper : elements(pair.upper)) visit(Edge{lower, upper});
      }
    };
    for (std::size_t v = 0; v < names_.size(); ++v) elements(v);
    for (std::size_t p = 0; p < relation_.pairs.size(); ++p) {
      for_each_pair(relation_.pairs[p], [&](Edge pair) {
        read.relate(source_, pair.lower, pair.upper, relation_.offsets[p]);
      });
    }
    for (const LineStyle& line : relation_.line_styles) {
      for_each_pair(line.ends, [&](Edge pair) {
        read.line_styles.push_back({pair, line.style, line.text});
      });
    }
    relation_ = std::move(read);
  }

  static constexpr std::size_t most_work = 2'000'000;

  Source& source_;
  Format format_;
  Relation& relation_;
  Names names_;
  std::vector<Indices> above_, below_;
  std::vector<Indices> meanings_;  // the elements that each name stands for
  std::set<std::string> remarks_;
  std::set<std::size_t> remarked_;
  std::size_t work_ = 0;
  bool is_changed_ = false;
};

}  // namespace hasse::detail
