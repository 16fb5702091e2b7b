// After a guessed reading, a name can give the mistake away by what the other names are.
#pragma once

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <vector>

#include "hasse/io/read/contents.hpp"

namespace hasse::detail {

/// Reads what has one evident meaning, and refuses or points out the rest. A name that is related
/// to its own parts only looks suspect. Source and relation must outlive it.
class SuspectNames {
 public:
  SuspectNames(Source& source, Format format, Relation& relation)
      : source_(source),
        format_(format),
        relation_(relation),
        names_(relation.elements.names),
        sides_(names_.size()),
        meanings_(names_.size()) {
    for (const auto [lower, upper] : relation.pairs) {
      sides_[lower].is_lower = sides_[upper].is_upper = true;
    }
  }

  void settle() {
    for (std::size_t v = 0; v < names_.size(); ++v) {
      meanings_[v] = {v};
      if (is_one_of(names_[v], {"-", "*", "+", "\u2022"}) && format_ == Format::pairs &&
          is_in_every_pair(v)) {
        refuse(v, "marks the items of a list, which is not read");
      }
      check_placeholder(v);
      check_conjunction(v);
      check_tail(v);
    }
    if (is_changed_) apply_meanings();
  }

 private:
  struct Sides {
    bool is_lower = false, is_upper = false;
  };

  std::size_t offset_of(std::size_t v) const { return source_.text.find(names_[v]); }

  bool is_quoted(std::size_t v) const {
    return format_ != Format::pairs && source_.text.find('"' + names_[v] + '"') != npos;
  }

  /// It stands on one side only, and has no row of its own.
  bool is_only_mentioned(std::size_t v) const {
    return sides_[v].is_lower != sides_[v].is_upper && !relation_.declared.contains(v);
  }

  bool is_in_every_pair(std::size_t v) const {
    return !relation_.pairs.empty() && std::all_of(relation_.pairs.begin(), relation_.pairs.end(),
                                                   [&](Edge pair) { return pair.lower == v; });
  }

  bool is_paired_with(std::size_t v, const Indices& others) {
    if (sorted_pairs_.empty()) {
      sorted_pairs_ = relation_.pairs;
      std::sort(sorted_pairs_.begin(), sorted_pairs_.end());
    }
    const auto has = [&](Edge pair) {
      return std::binary_search(sorted_pairs_.begin(), sorted_pairs_.end(), pair);
    };
    return std::any_of(others.begin(), others.end(), [&](std::size_t u) {
      return has({u, v}) || has({v, u});
    });
  }

  [[noreturn]] void refuse(std::size_t v, const std::string& cause) const {
    const std::size_t at = offset_of(v);
    source_.fail(at == npos ? 0 : line_at(source_.text, at),
                 in_quotes(names_[v]) + ' ' + cause + "; if it is one name, say --from " +
                     std::string(format_names.at(static_cast<std::size_t>(format_))));
  }

  /// Once for each remark.
  void remark(std::size_t v, const std::string& what) {
    if (remarks_.insert(what).second) source_.notes.push_back(in_quotes(names_[v]) + ' ' + what);
  }

  void read_as(std::size_t v, Indices meaning, const std::string& what) {
    meanings_[v] = std::move(meaning);
    is_changed_ = true;
    remark(v, what);
  }

  void check_placeholder(std::size_t v) {
    const std::string& name = names_[v];
    if (format_ == Format::chains || sides_[v].is_lower == sides_[v].is_upper) return;
    constexpr std::array<std::string_view, 8> of_programs{"NULL", "NaN",  "nan",  "\\N",
                                                          "N/A",  "<NA>", "#N/A", "(null)"};
    if (std::count(of_programs.begin(), of_programs.end(), name) > 0)
      return read_as(v, {}, "is read as an empty cell");
    if (is_only_mentioned(v) && name != "none" &&
        is_one_of(name, {"none", "null", "nil", "na", "n/a", "-", "undefined"})) {
      remark(v, "is read as an element (if it stands for none, leave the cell empty)");
    }
  }

  /// The parts between these words, and between commas. One, if there is no such word.
  static Names parts_between(std::string_view name,
                             std::initializer_list<std::string_view> joints) {
    Names parts(1);
    bool is_joined = false;
    for (const std::string_view word : split_outside(name, " ")) {
      const bool is_joint = is_one_of(word, joints), ends_part = is_joint || word.ends_with(',');
      if (!is_joint)
        parts.back()
            .append(parts.back().empty() ? "" : " ")
            .append(word.substr(0, word.size() - (ends_part ? 1 : 0)));
      if (ends_part && !parts.back().empty()) parts.emplace_back();
      is_joined = is_joined || is_joint;
    }
    return is_joined ? parts : Names{std::string(name)};
  }

  Indices known(const Names& parts) const {
    Indices found;
    for (const std::string& part : parts) {
      if (const auto other = relation_.elements.find(part)) found.push_back(*other);
    }
    return found;
  }

  void check_conjunction(std::size_t v) {
    const std::string choice =
        "offers a choice, and that is no order: list only what is always needed";
    // Between spaces, the word itself passes for a name.
    if (format_ == Format::lists && is_only_mentioned(v) && is_one_of(names_[v], {"or"}))
      refuse(v, choice);
    if (format_ == Format::lists && is_only_mentioned(v) && is_one_of(names_[v], {"and", "&"}))
      read_as(v, {}, "is read as a comma");
    const Names parts = parts_between(names_[v], {"and", "&", "or", "and/or"});
    const Indices others = parts.size() > 1 ? known(parts) : Indices();
    if (others.empty() || is_paired_with(v, others) || relation_.declared.contains(v) ||
        is_quoted(v))
      return;
    if (!is_only_mentioned(v) || others.size() < parts.size())
      return remark(v, "is read as one name, though it holds another (several need a pair each)");
    if (parts_between(names_[v], {"or", "and/or"}).size() > 1) refuse(v, choice);
    read_as(v, others, "is read as several names");
  }

  void check_tail(std::size_t v) {
    const std::string& name = names_[v];
    const std::size_t colon = name.find(": ");
    if (colon != npos && format_ == Format::chains && !sides_[v].is_lower && !is_quoted(v) &&
        have_all_uppers_tails()) {
      refuse(v,
             "has a text after its name, as has every line; for texts on lines, write rows of "
             "lower,upper,label");
    }
    for (const std::string_view joint : {": ", " : ", " - ", " (", " [", " #", " -- "}) {
      const std::size_t at = name.find(joint);
      const Indices head = at == npos ? Indices() : known({name.substr(0, at)});
      if (head.empty() || is_paired_with(v, head) || relation_.declared.contains(v) || is_quoted(v))
        continue;
      const std::string cause = "is the name " + in_quotes(names_[head.front()]) + " with a tail";
      if (format_ == Format::chains && joint.ends_with(": "))
        refuse(v, cause + "; for texts on lines, write rows of lower,upper,label");
      return remark(v, "is read as a name of its own, though it is another with a tail");
    }
  }

  bool have_all_uppers_tails() const {
    const auto has_tail = [&](std::size_t v) { return names_[v].find(": ") != npos; };
    return relation_.pairs.size() > 1 &&
           std::all_of(relation_.pairs.begin(), relation_.pairs.end(),
                       [&](Edge pair) { return has_tail(pair.upper) && !has_tail(pair.lower); });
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

  Source& source_;
  Format format_;
  Relation& relation_;
  Names names_;
  std::vector<Sides> sides_;
  std::vector<Indices> meanings_;  // the elements that each name stands for
  std::vector<Edge> sorted_pairs_;
  std::set<std::string> remarks_;
  bool is_changed_ = false;
};

}  // namespace hasse::detail
