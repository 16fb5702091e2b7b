// Sets the common part of TeX. The result is only ever text. Lengths are in ems, and rise from the
// baseline.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "hasse/text/tex_symbols.hpp"
#include "hasse/text/text_width.hpp"

namespace hasse::detail {

/// A line with its formulas set.
struct SetLine {
  struct Run {
    std::string text;
    double x, rise, size;
    bool is_italic, is_bold;
  };
  struct Bar {
    double left, right, rise;
  };

  std::vector<Run> runs = {};
  std::vector<Bar> bars = {};
  double width = 0, ascent = 0.73, descent = 0.21;
  Names unknown = {};  ///< The commands that stay as typed.
};

class Typesetter {
 public:
  explicit Typesetter(std::string_view line) : rest_(line) {}

  SetLine set() && {
    while (!rest_.empty()) {
      const std::string_view closing = rest_.starts_with("\\(") ? "\\)" : "$";
      if ((rest_.front() == '$' || closing != "$") && rest_.find(closing, closing.size()) != npos) {
        rest_.remove_prefix(closing.size());
        last_ = MathClass::opening;
        set_list({}, closing);
      } else {
        set_text_character({.face = Face::text});
      }
    }
    return std::move(line_);
  }

 private:
  static constexpr int deepest = 30;

  enum class Face { math, upright, italic, bold, double_struck, text };

  struct Setting {
    Face face = Face::math;
    double size = 1, rise = 0;
    int depth = 0;

    Setting script(double raised) const {
      constexpr double shrinking = 0.72, smallest = 0.55;
      return {face, (std::max)(smallest, shrinking * size), rise + size * raised, depth};
    }
  };

  bool accept(std::string_view text) {
    const bool is_there = rest_.starts_with(text);
    if (is_there) rest_.remove_prefix(text.size());
    return is_there;
  }

  std::string_view take(std::size_t bytes) {
    const std::string_view taken = rest_.substr(0, bytes);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view take_character() {
    return take(rest_.empty() ? 0 : first_code_point(rest_).bytes);
  }

  /// Sets a command whose backslash has been read.
  std::string_view take_command() {
    const std::size_t letters =
        rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return letters == 0 ? take_character() : take(letters);
  }

  void put(std::string_view text, const Setting& setting, bool is_italic) {
    constexpr double capitals = 0.73, descenders = 0.21, bold_width = 1.08;
    const bool is_bold = setting.face == Face::bold;
    SetLine::Run* last = line_.runs.empty() ? nullptr : &line_.runs.back();
    if (last != nullptr && text != " " && run_end_ == line_.width && last->rise == setting.rise &&
        last->size == setting.size && last->is_italic == is_italic && last->is_bold == is_bold) {
      last->text += text;
    } else if (!trimmed(text).empty()) {
      line_.runs.push_back(
          {std::string(text), line_.width, setting.rise, setting.size, is_italic, is_bold});
    }
    line_.width += setting.size * text_width(text) * (is_bold ? bold_width : 1);
    // SVG would drop a space at the end of a run.
    if (!trimmed(text).empty()) run_end_ = line_.width;
    line_.ascent = (std::max)(line_.ascent, setting.rise + capitals * setting.size);
    line_.descent = (std::max)(line_.descent, descenders * setting.size - setting.rise);
  }

  void put(const MathSymbol& symbol, const Setting& setting) {
    // A sign that begins a term is no operation, and scripts are set close.
    const bool follows_term = last_ == MathClass::letter || last_ == MathClass::ordinary;
    const double space = setting.size < 1                                      ? 0
                         : symbol.kind == MathClass::relation                  ? 0.25
                         : symbol.kind == MathClass::operation && follows_term ? 0.2
                                                                               : 0;
    line_.width += follows_term ? space : 0;
    const bool is_italic = symbol.kind == MathClass::letter &&
                           (setting.face == Face::math || setting.face == Face::italic);
    put(setting.face == Face::double_struck ? double_struck(symbol.text) : symbol.text, setting,
        is_italic);
    line_.width += symbol.kind == MathClass::comma && setting.size == 1 ? 0.17 : space;
    last_ = symbol.kind;
  }

  void put_unknown(std::string_view name, const Setting& setting) {
    std::string typed = '\\' + std::string(name);
    line_.unknown.push_back(typed);
    while (rest_.starts_with('{') && rest_.find('}') != npos) {
      std::size_t end = 0;
      for (int depth = 0; end < rest_.size() && (end == 0 || depth > 0); ++end) {
        depth += rest_[end] == '{' ? 1 : rest_[end] == '}' ? -1 : 0;
      }
      typed += take(end);
    }
    put(typed, setting, false);
    last_ = MathClass::ordinary;
  }

  void set_text_character(const Setting& setting) {
    if (!accept("\\")) return put(accept("~") ? " " : take_character(), setting, false);
    const std::string_view name = take_command();
    if (name.size() == 1 && holds_any(name, "$_&%#{} ")) return put(name, setting, false);
    if (name == "textbackslash" && accept("{}")) return put("\\", setting, false);
    put_unknown(name, setting);
  }

  /// Sets what follows up to the closing text, and reads past that too.
  void set_list(const Setting& setting, std::string_view closing) {
    while (!rest_.empty() && !accept(closing) && !rest_.starts_with('$')) {
      if (setting.face == Face::text) {
        set_text_character(setting);
      } else if (holds_any(rest_.substr(0, 1), "^_")) {
        set_scripts(setting);
      } else {
        set_atom(setting);
      }
    }
  }

  /// Sets a subscript or a superscript. If a symbol has both, they stand above each other.
  void set_scripts(const Setting& setting) {
    constexpr double raised = 0.4, lowered = -0.22, after = 0.04;
    const double base = line_.width;
    double end = base;
    for (char done = 0; holds_any(rest_.substr(0, 1), "^_") && rest_.front() != done;) {
      const char mark = take(1).front();
      line_.width = base + (mark == '^' ? after : 0);
      last_ = MathClass::opening;
      set_argument(setting.script(mark == '^' ? raised : lowered));
      end = (std::max)(end, line_.width);
      if (std::exchange(done, mark) != 0) break;
    }
    line_.width = end + after;
    last_ = MathClass::ordinary;
  }

  void set_argument(Setting setting) {
    while (accept(" ")) {
    }
    if (rest_.empty() || rest_.front() == '$') return;
    if (++setting.depth > deepest) return put(take_character(), setting, false);
    if (accept("{")) return set_list(setting, "}");
    set_atom(setting);
  }

  void set_barred(const Setting& setting) {
    constexpr double gap = 0.1;
    const double left = line_.width, before = std::exchange(line_.ascent, setting.rise);
    set_argument(setting);
    line_.bars.push_back({left, line_.width, line_.ascent += gap});
    line_.ascent = (std::max)(line_.ascent, before);
  }

  void set_root(const Setting& setting) {
    constexpr double raised = 0.5, tucked = 0.25;
    if (setting.depth < deepest && accept("[")) {
      Setting index = setting.script(raised).script(0);
      ++index.depth;
      const double left = line_.width;
      set_list(index, "]");
      line_.width = (std::max)(left, line_.width - tucked * setting.size);
    }
    put("\u221A", setting, false);
    set_barred(setting);
  }

  /// Sets a fraction, as small as TeX does in a line of text.
  void set_fraction(const Setting& setting) {
    constexpr double above = 0.48, axis = 0.28, below = -0.36, air = 0.08;
    const double left = line_.width += air;
    std::array<double, 2> widths{};
    std::array<std::pair<std::size_t, std::size_t>, 3> starts{};
    for (std::size_t part = 0; part < 2; ++part) {
      starts.at(part) = {line_.runs.size(), line_.bars.size()};
      line_.width = left;
      last_ = MathClass::opening;
      set_argument(setting.script(part == 0 ? above : below));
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
    line_.width += air;
    last_ = MathClass::ordinary;
  }

  static std::optional<Face> face_of(std::string_view command) {
    const auto is = [&](std::string_view list) {
      return list.find(' ' + std::string(command) + ' ') != npos;
    };
    if (is(" mathrm mathsf mathtt operatorname ")) return Face::upright;
    if (is(" mathit mathcal mathscr mathfrak ")) return Face::italic;
    if (is(" mathbf boldsymbol ")) return Face::bold;
    if (is(" mathbb Bold ")) return Face::double_struck;
    return is(" text textrm texttt mbox hbox ") ? std::optional(Face::text) : std::nullopt;
  }

  void set_atom(Setting setting) {
    if (accept(" ")) return;
    if (rest_.front() == '{') return set_argument(setting);
    if (accept("~")) return put(" ", setting, false);
    if (!accept("\\")) return put(symbol_of_character(take_character()), setting);
    const std::string_view name = take_command();
    if (const auto face = face_of(name)) {
      setting.face = *face;
      set_argument(setting);
      last_ = MathClass::ordinary;
    } else if (name == "overline" || name == "bar") {
      set_barred(setting);
    } else if (name == "sqrt") {
      set_root(setting);
    } else if (name == "frac" || name == "tfrac") {
      set_fraction(setting);
    } else if (is_one_of(name, {"hat", "widehat", "tilde", "widetilde"})) {
      set_argument(setting);
      if (!line_.runs.empty()) {
        line_.runs.back().text += name.ends_with("hat") ? "\u0302" : "\u0303";
      }
    } else if (is_one_of(name, {"left", "right", "big", "bigl", "bigr", "displaystyle"})) {
      accept(".");
    } else if (is_one_of(name, {",", ":", ";", " ", "!", "quad", "qquad"})) {
      line_.width += setting.size * (name == "!"        ? -0.17
                                     : name == ","      ? 0.17
                                     : name.size() == 1 ? 0.28
                                     : name == "quad"   ? 1
                                                        : 2);
    } else if (name.size() == 1 && holds_any(name, "$_&%#{}|^")) {
      put({name == "|" ? "\u2016" : std::string(name),
           name == "{" ? MathClass::opening : MathClass::ordinary},
          setting);
    } else if (const auto symbol = symbol_of_command(name)) {
      put(*symbol, setting);
    } else {
      put_unknown(name, setting);
    }
  }

  std::string_view rest_;
  SetLine line_;
  MathClass last_ = MathClass::opening;
  double run_end_ = 0;
};

inline SetLine typeset(std::string_view line) { return Typesetter(line).set(); }

inline double line_width(std::string_view line, bool has_formulas) {
  return has_formulas ? (std::max)(0.0, typeset(line).width) : text_width(line);
}

}  // namespace hasse::detail
