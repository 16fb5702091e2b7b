// Sets a line with formulas as runs of text and bars. Lengths are in ems, and rise from the
// baseline.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "hasse/text/formula_parser.hpp"
#include "hasse/text/text_width.hpp"

namespace hasse::detail {

/// A line with its formulas set.
struct SetLine {
  struct Run {
    std::string text;
    double x, rise, size;
    Font font;
  };
  struct Bar {
    double left, right, rise;
  };

  std::vector<Run> runs = {};
  std::vector<Bar> bars = {};
  double width = 0, ascent = 0.73, descent = 0.21;
  Names unknown = {};  ///< The commands that stay as typed.
  bool is_past_limit = false;
};

class Typesetter {
 public:
  SetLine set(const TexTerm& line) && {
    set_parts(line, {});
    return std::move(line_);
  }

 private:
  using Kind = TexTerm::Kind;

  struct Setting {
    Face face = Face::math;
    double size = 1, rise = 0;

    Setting script(double raised) const {
      constexpr double shrinking = 0.72, smallest = 0.55;
      return {face, (std::max)(smallest, shrinking * size), rise + size * raised};
    }
  };

  void put(std::string_view text, const Setting& setting, Font font) {
    constexpr double capitals = 0.73, descenders = 0.21, bold_width = 1.08, typewriter_width = 0.6;
    SetLine::Run* last = line_.runs.empty() ? nullptr : &line_.runs.back();
    if (last != nullptr && text != " " && run_end_ == line_.width && last->rise == setting.rise &&
        last->size == setting.size && last->font == font) {
      last->text += text;
    } else if (!trimmed(text).empty()) {
      line_.runs.push_back({std::string(text), line_.width, setting.rise, setting.size, font});
    }
    line_.width +=
        setting.size * (font == Font::typewriter
                            ? typewriter_width * static_cast<double>(count_characters(text))
                            : text_width(text) * (font == Font::bold ? bold_width : 1));
    // SVG would drop a space at the end of a run.
    if (!trimmed(text).empty()) run_end_ = line_.width;
    line_.ascent = (std::max)(line_.ascent, setting.rise + capitals * setting.size);
    line_.descent = (std::max)(line_.descent, descenders * setting.size - setting.rise);
  }

  void set_symbol(const MathSymbol& symbol, const Setting& setting) {
    constexpr double relation_space = 0.25, operation_space = 0.2, comma_space = 0.17;
    // A sign that begins a term is no operation, and scripts are set close.
    const bool follows_term = last_ == MathClass::letter || last_ == MathClass::ordinary;
    const double space = setting.size < 1                                      ? 0
                         : symbol.kind == MathClass::relation                  ? relation_space
                         : symbol.kind == MathClass::operation && follows_term ? operation_space
                                                                               : 0;
    line_.width += follows_term ? space : 0;
    put(in_alphabet(symbol.text, setting.face), setting, font_of(symbol, setting.face));
    line_.width += symbol.kind == MathClass::comma && setting.size == 1 ? comma_space : space;
    last_ = symbol.kind;
  }

  /// Where a symbol has a subscript and a superscript, they stand above each other.
  void set_parts(const TexTerm& list, const Setting& setting) {
    constexpr double raised = 0.4, lowered = -0.22, after = 0.04;
    for (auto part = list.parts.begin(); part != list.parts.end();) {
      if (!part->is_script()) {
        set_term(*part++, setting);
        continue;
      }
      const auto next = part + 1;
      const bool is_pair =
          next != list.parts.end() && next->is_script() && next->kind != part->kind;
      const double base = line_.width;
      double end = base;
      for (; part != next + (is_pair ? 1 : 0); ++part) {
        const bool is_raised = part->kind == Kind::superscript;
        line_.width = base + (is_raised ? after : 0);
        last_ = MathClass::opening;
        set_parts(*part, setting.script(is_raised ? raised : lowered));
        end = (std::max)(end, line_.width);
      }
      line_.width = end + after;
      last_ = MathClass::ordinary;
    }
  }

  void set_barred(const TexTerm& term, const Setting& setting) {
    constexpr double gap = 0.1;
    const double left = line_.width, before = std::exchange(line_.ascent, setting.rise);
    set_parts(term, setting);
    line_.bars.push_back({left, line_.width, line_.ascent += gap});
    line_.ascent = (std::max)(line_.ascent, before);
  }

  void set_root(const TexTerm& root, const Setting& setting) {
    constexpr double raised = 0.5, tucked = 0.25;
    const double left = line_.width;
    set_parts(root.parts.front(), setting.script(raised).script(0));
    line_.width = (std::max)(left, line_.width - tucked * setting.size);
    put(root.shown.text, setting, Font::plain);
    set_barred(root.parts.back(), setting);
  }

  /// Sets a fraction, as small as TeX does in a line of text.
  void set_fraction(const TexTerm& fraction, const Setting& setting) {
    constexpr double above = 0.48, axis = 0.28, below = -0.36, padding = 0.08;
    const double left = line_.width += padding;
    std::array<double, 2> widths{};
    std::array<std::pair<std::size_t, std::size_t>, 3> starts{};
    for (std::size_t part = 0; part < 2; ++part) {
      starts.at(part) = {line_.runs.size(), line_.bars.size()};
      line_.width = left;
      last_ = MathClass::opening;
      set_parts(fraction.parts[part], setting.script(part == 0 ? above : below));
      widths.at(part) = line_.width - left;
    }
    starts.back() = {line_.runs.size(), line_.bars.size()};
    const std::size_t narrower = widths[0] < widths[1] ? 0 : 1;
    const double indent = std::abs(widths[0] - widths[1]) / 2;
    for (std::size_t run = starts.at(narrower).first; run < starts.at(narrower + 1).first; ++run) {
      line_.runs[run].x += indent;
    }
    for (std::size_t bar = starts.at(narrower).second; bar < starts.at(narrower + 1).second;
         ++bar) {
      line_.bars[bar].left += indent;
      line_.bars[bar].right += indent;
    }
    line_.width = left + widths.at(1 - narrower);
    line_.bars.push_back({left, line_.width, setting.rise + axis * setting.size});
    line_.width += padding;
    last_ = MathClass::ordinary;
  }

  void set_term(const TexTerm& term, const Setting& setting) {
    switch (term.kind) {
      case Kind::symbol:
        return set_symbol(term.shown, setting);
      case Kind::text:
        return for_each_character(term.shown.text, [&](char32_t, std::string_view character) {
          put(character, setting, font_of(term.shown, setting.face));
        });
      case Kind::space:
        line_.width += setting.size * term.width;
        return;
      case Kind::formula:
        last_ = MathClass::opening;
        return set_parts(term, {Face::math, setting.size, setting.rise});
      case Kind::face:
        set_parts(term, {term.face, setting.size, setting.rise});
        last_ = MathClass::ordinary;
        return;
      case Kind::bar:
        return set_barred(term, setting);
      case Kind::root:
        return set_root(term, setting);
      case Kind::fraction:
        return set_fraction(term, setting);
      case Kind::accent:
        set_parts(term, setting);
        if (!line_.runs.empty()) line_.runs.back().text += term.shown.text;
        return;
      case Kind::unknown:
      case Kind::past_limit:
        if (term.kind == Kind::unknown) line_.unknown.push_back(term.typed);
        line_.is_past_limit = line_.is_past_limit || term.kind == Kind::past_limit;
        last_ = MathClass::ordinary;
        return put(term.shown.text, setting, Font::plain);
      default:
        return set_parts(term, setting);
    }
  }

  SetLine line_;
  MathClass last_ = MathClass::opening;
  double run_end_ = 0;
};

inline SetLine typeset(std::string_view line) { return Typesetter().set(parse_formulas(line)); }

inline double line_width(std::string_view line, bool has_formulas) {
  return has_formulas ? (std::max)(0.0, typeset(line).width) : text_width(line);
}

}  // namespace hasse::detail
