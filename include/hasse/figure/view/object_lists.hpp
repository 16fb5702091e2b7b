// Condenses long lists of objects: serial names become ranges, and what is still long goes to a key
// below the figure.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "hasse/model/diagram.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/text/line_breaks.hpp"
#include "hasse/text/numbers.hpp"

namespace hasse::detail {

/// A name that ends in a number, such as "Patient#60".
struct SerialName {
  std::string_view stem, digits;
  long long number;
};

inline std::optional<SerialName> serial_name(std::string_view name) {
  constexpr std::size_t most_digits = 15;
  const std::size_t stem = name.find_last_not_of("0123456789") + 1, digits = name.size() - stem;
  // A decimal or a signed number is a value, and no serial number.
  if (digits == 0 || digits > most_digits ||
      (stem > 0 && holds_any(name.substr(stem - 1, 1), ".,")) || name.substr(0, stem) == "-") {
    return std::nullopt;
  }
  return SerialName{name.substr(0, stem), name.substr(stem),
                    std::stoll(std::string(name.substr(stem)))};
}

/// If all names share a stem, it is written once, and each run of three numbers or more as a range.
inline Names as_ranges(const Names& names) {
  constexpr std::size_t shortest_range = 3;
  std::vector<SerialName> all;
  for (const std::string& name : names) {
    const std::optional<SerialName> own = serial_name(name);
    if (!own || (!all.empty() && own->stem != all.front().stem)) return names;
    all.push_back(*own);
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const SerialName& a, const SerialName& b) { return a.number < b.number; });
  Names items;
  for (std::size_t first = 0, end = 0; first < all.size(); first = end) {
    end = first + 1;
    while (end < all.size() && all[end].number == all[end - 1].number + 1) ++end;
    if (end - first < shortest_range) end = first + 1;
    std::string& item =
        items.emplace_back(first == 0 ? all.front().stem : "").append(all[first].digits);
    if (end > first + 1) item.append("\u2013").append(all[end - 1].digits);
  }
  return items;
}

/// Whether a list would crowd a figure. `widest` is in ems.
inline bool is_long_list(const Names& names, double widest = 26) {
  constexpr std::size_t fewest = 4;
  double width = 0;
  for (std::size_t i = 0; i < names.size() && width <= widest; ++i) {
    width += text_width(names[i]) + text_width(", ");
  }
  return names.size() >= fewest && width > widest;
}

/// "a" to "z", and then "aa" and so on.
inline std::string key_letters(std::size_t index) {
  constexpr std::size_t letters = 26;
  return (index < letters ? "" : key_letters(index / letters - 1)) +
         static_cast<char>('a' + index % letters);
}

struct ObjectLists {
  std::vector<Names> of_concepts;  ///< What is written at each concept.
  Names key;                       ///< The lines below the figure.
  bool has_ranges = false;
};

/// The key takes at most a fifth of the page. The shorter lists get its room first, since more of
/// them fit, and any list that is left out is cut short in its label.
inline ObjectLists condensed_lists(const Diagram& diagram, const SceneOptions& options) {
  constexpr double share_of_page = 0.2, leading = 16, margins = 8, lost_at_line_ends = 0.92,
                   widest_ranges = 10;
  ObjectLists lists;
  std::vector<double> widths;
  for (const Concept& own : diagram.concepts) {
    const Names names = items_at(diagram.objects, own.objects);
    const Names& items = lists.of_concepts.emplace_back(as_ranges(names));
    lists.has_ranges = lists.has_ranges || items != names;
    const bool is_long = is_long_list(names) && is_long_list(items, widest_ranges);
    widths.push_back(is_long && !options.formulas ? text_width("(m) . " + joined(items, ", "))
                                                  : beyond_all);
  }
  const double line = (options.page.width / points_per_unit(options) - margins) / font_units;
  double room =
      lost_at_line_ends * line *
      std::floor(share_of_page * options.page.height / points_per_unit(options) / leading);
  Indices keyed;
  for (const std::size_t v : sorted_by_key(widths)) {
    if ((room -= widths[v]) >= 0) keyed.push_back(v);
  }
  std::sort(keyed.begin(), keyed.end());
  std::string text;
  for (std::size_t k = 0; k < keyed.size(); ++k) {
    const Indices& objects = diagram.concepts[keyed[k]].objects;
    // No-break spaces keep a mark with its first name, and with its count.
    const std::string mark = '(' + key_letters(k) + ')';
    text += (k == 0 ? "" : " ") + mark + "\u00A0" +
            printable(joined(lists.of_concepts[keyed[k]], ", ")) + '.';
    lists.of_concepts[keyed[k]] = {diagram.objects[objects.front()],
                                   '+' + std::to_string(objects.size() - 1) + "\u00A0" + mark};
  }
  lists.key = break_text(text, line);
  return lists;
}

/// The size of a concept's extent, or its share of all objects in whole per cent.
inline std::string support_text(const Diagram& diagram, std::size_t v, Labels labels) {
  const std::size_t count = diagram.extent(v).size(), all = diagram.objects.size(),
                    percent = (200 * count + all) / (2 * all);
  if (labels == Labels::counts) return std::to_string(count);
  return percent == 0 && count > 0       ? "<1%"
         : percent == 100 && count < all ? ">99%"
                                         : std::to_string(percent) + '%';
}

}  // namespace hasse::detail
