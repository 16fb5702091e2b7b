// Measures a text that is already broken into lines. Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "hasse/geometry/plane.hpp"
#include "hasse/text/font_units.hpp"
#include "hasse/text/formula.hpp"
#include "hasse/text/strings.hpp"

namespace hasse::detail {

/// One way to break a label into lines.
struct TextBlock {
  Names lines;
  /// What the letters of each line cover, from the left end of the line and the top of the block.
  std::vector<Rectangle> inks = {};
  double width = 0, height = 0;
  double cost = 0;
  double uncertainty = 0;  ///< How much smaller than their inks the real letters may be.
};

inline bool is_ascii(std::string_view text) {
  return std::none_of(text.begin(), text.end(),
                      [](char c) { return static_cast<unsigned char>(c) > 0x7F; });
}

/// Measures lines with formulas. All lines are as far apart as the tallest one needs.
inline TextBlock formula_block(Names lines) {
  constexpr double allowance = 1.04, uncertainty = 1.5;
  TextBlock block{.lines = std::move(lines), .uncertainty = uncertainty};
  std::vector<SetLine> set;
  double spare = 0;
  for (const std::string& line : block.lines) {
    const SetLine& own = set.emplace_back(typeset(line));
    spare = (std::max)({spare, own.ascent - baseline, own.descent - (line_spacing - baseline)});
  }
  for (const SetLine& own : set) {
    const double width = font_units * (std::max)(0.0, own.width),
                 base = block.height + font_units * (spare + baseline);
    block.inks.push_back(
        {0, base - font_units * own.ascent, width, base + font_units * own.descent});
    block.width = (std::max)(block.width, allowance * width);
    block.height += font_units * (line_spacing + 2 * spare);
  }
  return block;
}

inline TextBlock text_block(Names lines, bool has_formulas) {
  if (has_formulas) return formula_block(std::move(lines));
  constexpr double allowance = 1.02;
  constexpr double small_letters = 0.55, capitals = 0.73, accents = 0.9, descenders = 0.21;  // ems
  TextBlock block{std::move(lines)};
  for (const std::string& line : block.lines) {
    const double width = font_units * text_width(line);
    const bool is_known = is_ascii(line);
    const double above = !is_known                                                ? accents
                         : line.find_first_not_of("acegmnopqrsuvwxyz ,.") == npos ? small_letters
                                                                                  : capitals;
    const double below = !is_known || holds_any(line, "gjpqyQ_,;()[]{}|@$") ? descenders : 0;
    block.inks.push_back({0, block.height + font_units * (baseline - above), width,
                          block.height + font_units * (baseline + below)});
    block.width = (std::max)(block.width, allowance * width);
    block.height += line_spacing * font_units;
    // The width is uncertain by kerning and side bearings, and for other scripts by our estimate.
    block.uncertainty = (std::max)(block.uncertainty, 1.5 + (is_known ? 0.01 : 0.08) * width);
  }
  return block;
}

/// The text without spaces or line ends, which is the same however it is broken.
inline std::string without_breaks(const Names& lines) {
  std::string text = joined(lines, "");
  std::erase(text, ' ');
  return text;
}

}  // namespace hasse::detail
