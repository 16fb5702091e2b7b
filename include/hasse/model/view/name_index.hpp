#pragma once

#include <algorithm>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "hasse/geometry/given.hpp"
#include "hasse/model/diagram.hpp"
#include "hasse/model/tooltip.hpp"
#include "hasse/text/strings.hpp"

// What the user may call an element, and the nearest names for one that is unknown.

namespace hasse::detail {

/// The edit distance of two names, whatever their case.
inline std::size_t edit_distance(std::string_view a, std::string_view b) {
  Indices row = first_indices(b.size() + 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t changed = diagonal + (lower_case(a[i]) == lower_case(b[j]) ? 0 : 1);
      diagonal = std::exchange(row[j + 1], (std::min)({changed, row[j] + 1, row[j + 1] + 1}));
    }
  }
  return row.back();
}

/// "there is no such ..." with the nearest names.
inline std::string unknown_name(std::string_view kind, std::string_view name, const Names& known) {
  constexpr std::size_t most_shown = 4, longest_compared = 80;
  std::vector<double> distances;
  for (const std::string& other : known) {
    const std::size_t distance = edit_distance(name.substr(0, longest_compared),
                                               std::string_view(other).substr(0, longest_compared));
    distances.push_back(other.find(name) != npos ? 1.5 : static_cast<double>(distance));
  }
  Names shown;
  for (const std::size_t i : sorted_by_key(distances)) {
    const std::string text = in_quotes(known[i]);
    if (shown.size() < most_shown && !known[i].empty() &&
        std::count(shown.begin(), shown.end(), text) == 0) {
      shown.push_back(text);
    }
  }
  return "there is no " + std::string(kind) + ' ' + in_quotes(name) +
         (shown.empty() ? "" : "; the nearest are " + joined(shown, ", "));
}

/// The elements of each name, object and attribute. Where none has a word, an element also goes by
/// its id, its name on one line, its first line, and each of the names that were merged in it.
class NameIndex {
 public:
  explicit NameIndex(const Diagram& diagram) {
    require_texts(diagram);
    for (std::size_t v = 0; v < diagram.order.size(); ++v) {
      if (!diagram.names.at(v).empty()) elements_[diagram.names[v]].push_back(v);
      for (const std::size_t m : diagram.concepts.at(v).attributes) {
        elements_[diagram.attributes[m]].push_back(v);
      }
      for (const std::size_t g : diagram.concepts[v].objects) {
        elements_[diagram.objects[g]].push_back(v);
      }
    }
    add_aliases(diagram.names, diagram.ids);
    for (std::size_t v = 0; v < diagram.styles.size(); ++v) {
      if (diagram.styles[v].has_formulas) elements_.emplace(plain_name(diagram, v), Indices{v});
    }
  }

  NameIndex(const Names& names, const Names& ids) {
    for (std::size_t v = 0; v < names.size(); ++v) elements_[names[v]].push_back(v);
    add_aliases(names, ids);
  }

  bool has(const std::string& name) const { return elements_.contains(name); }

  const Indices& operator[](const std::string& name) const {
    if (has(name)) return elements_.at(name);
    Names known;
    for (const auto& entry : elements_) known.push_back(entry.first);
    throw std::invalid_argument(unknown_name("name", name, known));
  }

 private:
  void add_aliases(const Names& names, const Names& ids) {
    const auto add = [&](const Names& texts, Names (*aliases_of)(const std::string&)) {
      std::map<std::string, Indices> more;
      for (std::size_t v = 0; v < texts.size(); ++v) {
        for (const std::string& alias : aliases_of(texts[v])) {
          if (Indices& known = more[alias]; known.empty() || known.back() != v) known.push_back(v);
        }
      }
      more.erase("");
      elements_.merge(more);
    };
    const auto merged = [](const std::string& text) {
      Names all{text};
      for (const std::string_view part : split_outside(text, ",")) all.emplace_back(part);
      return all;
    };
    add(names, [](const std::string& name) {
      return Names{printable(name), joined(lines_of(name), " | ")};
    });
    add(ids, merged);
    add(names, [](const std::string& name) { return Names{lines_of(name).front()}; });
    add(names, merged);
  }

  std::map<std::string, Indices> elements_;
};

}  // namespace hasse::detail
