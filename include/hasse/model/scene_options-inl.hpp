#pragma once

#include <stdexcept>

#include "hasse/model/scene_options.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/text/numbers.hpp"

// The definitions of scene_options.hpp.

namespace hasse {

HASSE_DEFINITION Page Page::parse(std::string_view text) {
  using namespace detail;
  using Paper = std::pair<std::string_view, std::string_view>;
  using Unit = std::pair<std::string_view, double>;
  constexpr std::array<Paper, 10> papers{{{"a0", "841x1189"},
                                          {"a1", "594x841"},
                                          {"a2", "420x594"},
                                          {"a3", "297x420"},
                                          {"a4", "210x297"},
                                          {"a5", "148x210"},
                                          {"a6", "105x148"},
                                          {"b5", "176x250"},
                                          {"letter", "8.5x11in"},
                                          {"legal", "8.5x14in"}}};
  constexpr std::array<Unit, 4> units{{{"mm", 25.4}, {"cm", 2.54}, {"in", 1}, {"pt", 72}}};
  for (const auto& [name, size] : papers) {
    if (same_word(trimmed(text), name)) return parse(size);
  }
  double per_inch = units.front().second;
  const auto points = [&](std::string_view side) {
    side = trimmed(side);
    for (const auto& [name, own] : units) {
      if (side.size() <= name.size() || !same_word(side.substr(side.size() - name.size()), name)) {
        continue;
      }
      per_inch = own;
      side = trimmed(side.substr(0, side.size() - name.size()));
      break;
    }
    const bool is_plain = side.find_first_not_of("0123456789.") == npos;
    const double length = is_plain ? parse_number(side, '.').value_or(0) : 0;
    if (length > 0) return length * 72 / per_inch;
    throw std::invalid_argument("expected a page such as 160x220mm, 85mm, 6x8in or a4, but got " +
                                in_quotes(text));
  };
  const std::size_t times = text.find_first_of("xX");
  // A width alone needs its unit, and leaves the usual height.
  const bool has_unit = !trimmed(text).empty() && !is_digit(trimmed(text).back());
  if (times == npos && has_unit) return {points(text), Page().height};
  // The height's unit serves a width that has none.
  const double height = points(times == npos ? "" : text.substr(times + 1));
  return {points(text.substr(0, times)), height};
}

HASSE_DEFINITION void SceneOptions::validate() const {
  const auto require = [](bool holds, const char* condition) {
    if (!holds) throw std::invalid_argument(condition);
  };
  require(label_lines > 0, "label_lines must be at least 1");
  require(text_size >= 1 && text_size <= 1000, "the text size must be from 1 to 1000 points");
  for (const double side : {page.width, page.height}) {
    require(side >= 10 && side <= 1e6, "a side of the page must be from 10 to 1000000 points");
  }
  require(scale >= 0 && scale < 1e200, "scale must be finite and at least 0");
}

}  // namespace hasse
