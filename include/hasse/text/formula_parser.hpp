// Parses a line of text with TeX formulas in it. Every line can be parsed: what is not understood
// becomes a term that is shown as it was typed.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "hasse/text/tex_symbols.hpp"

namespace hasse::detail {

/// Formulas are set up to this nesting, in texts of up to so many bytes.
inline constexpr int deepest_formula = 30;
inline constexpr std::size_t longest_formula = 10'000;

/// A node of the parse tree. Each argument of a command is one part, and is a list.
struct TexTerm {
  enum class Kind {
    list,
    formula,
    text,  ///< Characters outside mathematics.
    symbol,
    space,
    size,  ///< \left and the like, which only LaTeX follows.
    face,
    subscript,
    superscript,
    bar,
    root,  ///< Its parts are the index and the radicand.
    fraction,
    accent,
    unknown,
    past_limit,
  };

  Kind kind = Kind::list;
  /// The character or the command. Of a list it is the opening brace, and of a formula all of it.
  std::string typed = {};
  MathSymbol shown = {};
  std::vector<TexTerm> parts = {};
  Face face = Face::math;
  double width = 0;  ///< Of a space, in ems.

  bool is_script() const { return kind == Kind::subscript || kind == Kind::superscript; }

  /// Whether it has a part that only LaTeX could set.
  bool needs_latex() const {
    return kind == Kind::unknown || kind == Kind::past_limit ||
           std::any_of(parts.begin(), parts.end(),
                       [](const TexTerm& part) { return part.needs_latex(); });
  }
};

struct FormulaSpan {
  std::string_view whole, inner;
};

/// The formula that a text begins with. It ends at the first closing mark outside braces, or if the
/// braces do not match, at the very first.
inline std::optional<FormulaSpan> formula_at(std::string_view text) {
  using Marks = std::pair<std::string_view, std::string_view>;
  for (const auto& [opening, closing] : {Marks{"$$", "$$"}, Marks{"$", "$"}, Marks{"\\(", "\\)"}}) {
    std::size_t end = npos;
    int depth = 0;
    for (std::size_t at = opening.size(); text.starts_with(opening) && at < text.size(); ++at) {
      if (text.substr(at).starts_with(closing)) {
        if (end == npos || depth <= 0) end = at;
        if (depth <= 0) break;
      }
      depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
      if (text[at] == '\\') ++at;
    }
    if (end != npos) {
      return FormulaSpan{text.substr(0, end + closing.size()),
                         text.substr(opening.size(), end - opening.size())};
    }
  }
  return std::nullopt;
}

/// The lines of a text with formulas. Within a formula, a line break is a space.
inline Names formula_lines(std::string text) {
  for (std::size_t at = 0; at < text.size() && text.size() <= longest_formula;) {
    const auto formula = formula_at(std::string_view(text).substr(at));
    const std::size_t end = at + (formula ? formula->whole.size() : text[at] == '\\' ? 2 : 1);
    for (; at < end; ++at) {
      if (formula && text[at] == '\n') text[at] = ' ';
    }
  }
  return lines_of(text);
}

class FormulaParser {
 public:
  explicit FormulaParser(std::string_view text, int depth = 0) : rest_(text), depth_(depth) {}

  /// A list of texts and formulas.
  TexTerm line() && {
    if (rest_.size() <= longest_formula) return list(Mode::line, "");
    return {.parts = {as_typed(Kind::past_limit, rest_)}};
  }

 private:
  using Kind = TexTerm::Kind;
  /// In the line itself braces are characters, and in a command's text they group.
  enum class Mode { line, text, math };

  static TexTerm as_typed(Kind kind, std::string_view typed) {
    return {kind, std::string(typed), {std::string(typed)}};
  }

  bool accept(std::string_view text) {
    const bool is_there = rest_.starts_with(text);
    if (is_there) rest_.remove_prefix(text.size());
    return is_there;
  }

  void skip_spaces() { take(rest_.find_first_not_of(' ')); }

  std::string_view take(std::size_t bytes) {
    const std::string_view taken = rest_.substr(0, bytes);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view take_character() {
    return take(rest_.empty() ? 0 : first_code_point(rest_).bytes);
  }

  /// The name of a command whose backslash has been read.
  std::string_view take_command() {
    const std::size_t letters =
        rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return letters == 0 ? take_character() : take(letters);
  }

  /// A group in braces, unparsed, or else one character.
  std::string_view take_group() {
    if (!rest_.starts_with('{')) return take_character();
    std::size_t end = 0;
    for (int depth = 0; end < rest_.size() && (end == 0 || depth > 0); ++end) {
      depth += rest_[end] == '{' ? 1 : rest_[end] == '}' ? -1 : 0;
    }
    return take(end);
  }

  /// Reads up to the closing text and past it, or to the end if that is empty or missing.
  TexTerm list(Mode mode, std::string_view closing) {
    TexTerm all{.typed = closing == "}" ? "{" : ""};
    while (!rest_.empty() && (closing.empty() || !accept(closing))) {
      TexTerm next = atom(mode);
      if (next.kind == Kind::text && !all.parts.empty() && all.parts.back().kind == Kind::text) {
        all.parts.back().shown.text += next.shown.text;
      } else {
        all.parts.push_back(std::move(next));
      }
    }
    return all;
  }

  /// A list in braces or in brackets, or else a list of the next term alone.
  TexTerm argument(Mode mode, std::string_view brackets = "{}") {
    skip_spaces();
    if (rest_.empty() || rest_.front() == '}') return {};
    if (depth_ >= deepest_formula) return {.parts = {as_typed(Kind::past_limit, take_group())}};
    ++depth_;
    TexTerm own = accept(brackets.substr(0, 1)) ? list(mode, brackets.substr(1))
                                                : TexTerm{.parts = {atom(mode)}};
    --depth_;
    return own;
  }

  TexTerm atom(Mode mode) {
    if (mode != Mode::line && rest_.front() == '{') return argument(mode);
    if (mode == Mode::math) return math_atom();
    if (const auto span = formula_at(rest_)) {
      TexTerm formula = FormulaParser(span->inner, depth_).list(Mode::math, "");
      formula.kind = Kind::formula;
      formula.typed = take(span->whole.size());
      return formula;
    }
    if (rest_.size() > 1 && accept("\\")) return text_command(take_command());
    return as_typed(Kind::text, accept("~") ? " " : take_character());
  }

  TexTerm text_command(std::string_view name) {
    if (name.size() == 1 && holds_any(name, "$_&%#{} ")) return as_typed(Kind::text, name);
    // This is how Sage writes the characters that TeX would act on.
    if (name == "char" && accept("`\\")) return as_typed(Kind::text, take_character());
    if (name == "textbackslash" || name == "textasciitilde") {
      accept("{}");
      return as_typed(Kind::text, name == "textbackslash" ? "\\" : "~");
    }
    const FaceCommand* command = face_command(name);
    return command != nullptr && command->takes_text ? in_face(name, *command) : unknown(name);
  }

  TexTerm in_face(std::string_view name, const FaceCommand& command) {
    return {.kind = Kind::face,
            .typed = '\\' + std::string(name),
            .parts = {argument(command.takes_text ? Mode::text : Mode::math)},
            .face = command.face};
  }

  /// A command that we do not know keeps the groups that follow it.
  TexTerm unknown(std::string_view name) {
    TexTerm term = as_typed(Kind::unknown, '\\' + std::string(name));
    while (rest_.starts_with('{')) term.shown.text += take_group();
    return term;
  }

  TexTerm math_atom() {
    if (rest_.size() > 1 && accept("\\")) return math_command(take_command());
    const std::string typed(take_character());
    if (typed == "_" || typed == "^") {
      return {
          typed == "_" ? Kind::subscript : Kind::superscript, typed, {}, {argument(Mode::math)}};
    }
    if (const auto width = tex_space(typed)) return {Kind::space, typed, {}, {}, {}, *width};
    return {Kind::symbol, typed, symbol_of_character(typed)};
  }

  TexTerm math_command(std::string_view name) {
    const std::string typed = '\\' + std::string(name);
    const auto is = [&](std::string_view names) { return is_listed(name, names); };
    if (const FaceCommand* command = face_command(name)) return in_face(name, *command);
    if (const auto width = tex_space(typed)) return {Kind::space, typed, {}, {}, {}, *width};
    if (is(" overline bar ")) return {Kind::bar, typed, {}, {argument(Mode::math)}};
    if (is(" frac tfrac ")) {
      return {Kind::fraction, typed, {}, {argument(Mode::math), argument(Mode::math)}};
    }
    if (is(" sqrt ")) {
      TexTerm index = rest_.starts_with('[') ? argument(Mode::math, "[]") : TexTerm();
      return {Kind::root, typed, {"\u221A"}, {std::move(index), argument(Mode::math)}};
    }
    if (is(" hat widehat tilde widetilde ")) {
      return {Kind::accent,
              typed,
              {name.ends_with("hat") ? "\u0302" : "\u0303"},
              {argument(Mode::math)}};
    }
    if (is(" left right big bigl bigr ")) {
      skip_spaces();
      return {Kind::size, typed + (accept(".") ? "." : "")};
    }
    if (const auto symbol = symbol_of_command(name)) return {Kind::symbol, typed, *symbol};
    return unknown(name);
  }

  std::string_view rest_;
  int depth_;
};

inline TexTerm parse_formulas(std::string_view line) { return FormulaParser(line).line(); }

}  // namespace hasse::detail
