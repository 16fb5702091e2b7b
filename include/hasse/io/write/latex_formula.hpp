// Writes a line with formulas as LaTeX that compiles. What was understood is written as it was
// typed, and mended where our parser is more lenient than TeX.
#pragma once

#include <string>
#include <string_view>

#include "hasse/io/write/latex_text.hpp"
#include "hasse/text/formula_parser.hpp"

namespace hasse::detail {

class LatexFormulas {
 public:
  /// Only a trusted line may pass on commands that we do not know. Elsewhere they are text.
  explicit LatexFormulas(bool is_trusted) : is_trusted_(is_trusted) {}

  std::string line(std::string_view typed) const {
    const TexTerm all = parse_formulas(typed);
    const bool needs_latex = std::any_of(
        all.parts.begin(), all.parts.end(),
        [](const TexTerm& part) { return part.kind != Kind::formula && part.needs_latex(); });
    return is_trusted_ && needs_latex ? printable(typed) : parts(all);
  }

 private:
  using Kind = TexTerm::Kind;

  /// TeX needs a delimiter after each \left, \right or \big, and a \right for each \left.
  static bool has_sound_sizes(const TexTerm& list) {
    constexpr std::string_view delimiters =
        R"( ( ) [ ] | / < > \{ \} \| \langle \rangle \lbrace \rbrace \lbrack \rbrack \lceil \rceil)"
        R"( \lfloor \rfloor \vert \lvert \rvert \Vert \backslash )";
    int open = 0;
    for (auto part = list.parts.begin(); part != list.parts.end() && open >= 0; ++part) {
      if (part->kind != Kind::size) continue;
      const auto next = part + 1;
      if (!part->typed.ends_with('.') && (next == list.parts.end() || next->kind != Kind::symbol ||
                                          !is_listed(next->typed, delimiters))) {
        return false;
      }
      open += part->typed.starts_with("\\left") ? 1 : part->typed.starts_with("\\right") ? -1 : 0;
    }
    return open == 0;
  }

  std::string parts(const TexTerm& list) const {
    const bool keeps_sizes = has_sound_sizes(list);
    std::string all, marks;  // the marks of the scripts that the last symbol has
    bool follows_command = false;
    for (const TexTerm& part : list.parts) {
      if (part.kind == Kind::size && !keeps_sizes) continue;
      const std::string own = written(part);
      if (part.is_script() || own == "'") {
        // TeX refuses a second script of one kind, though a superscript may follow primes.
        const char mark = part.kind == Kind::subscript ? '_' : '^';
        if (marks.find(mark) != npos && !(mark == '^' && all.ends_with('\''))) {
          all += "{}";
          marks.clear();
        }
        marks += mark;
      } else if (own != " ") {
        marks.clear();
      }
      all.append(follows_command && !own.empty() && is_ascii_letter(own.front()) ? " " : "")
          .append(own);
      follows_command =
          part.kind != Kind::text && own.starts_with('\\') && is_ascii_letter(own.back());
    }
    return all;
  }

  std::string braced(const TexTerm& list) const { return '{' + parts(list) + '}'; }

  static std::string in_box(std::string_view text) { return "\\mbox{" + latex_text(text) + '}'; }

  static std::string symbol(const TexTerm& term) {
    const std::string& typed = term.typed;
    if (typed == "\\" || typed == "\\^" || typed == "\"") return in_box(term.shown.text);
    if (typed.starts_with('\\')) return typed;
    if (typed.size() == 1) return (holds_any(typed, "$&%#}") ? "\\" : "") + typed;
    const auto known = find_tex_symbol(&TexSymbol::text, typed);
    return known ? '\\' + std::string(known->name) : in_box(typed);
  }

  /// Whether a formula only raises or lowers upright text, as those do that come from HTML.
  static bool is_scripted_text(const TexTerm& formula) {
    if (formula.parts.size() != 1 || formula.parts.front().typed != "\\mathrm") return false;
    const std::vector<TexTerm>& within = formula.parts.front().parts.front().parts;
    return within.size() == 1 && within.front().is_script();
  }

  /// Such a formula needs no package, and keeps the font of the text round it.
  static std::string as_text(const TexTerm& term) {
    std::string all = term.kind == Kind::space ? (term.width > 0 ? "\\ " : "")
                      : term.typed == "-"      ? "-"
                                               : latex_text(term.shown.text);
    for (const TexTerm& part : term.parts) all += as_text(part);
    if (!term.is_script()) return all;
    return (term.kind == Kind::subscript ? "\\textsubscript{" : "\\textsuperscript{") + all + '}';
  }

  std::string formula(const TexTerm& term) const {
    if (is_trusted_ && term.needs_latex()) return printable(term.typed);
    if (is_scripted_text(term)) return as_text(term);
    const std::string inner = parts(term);
    return inner.empty() ? "" : '$' + inner + '$';
  }

  std::string written(const TexTerm& term) const {
    switch (term.kind) {
      case Kind::list:
        return braced(term);
      case Kind::formula:
        return formula(term);
      case Kind::text:
        return latex_text(term.shown.text);
      case Kind::symbol:
        return symbol(term);
      case Kind::unknown:
      case Kind::past_limit:
        return in_box(term.shown.text);
      case Kind::root:
        return term.typed +
               (term.parts.front().parts.empty() ? "" : '[' + braced(term.parts.front()) + ']') +
               braced(term.parts.back());
      default:
        return command(term);
    }
  }

  /// A script that is one letter or digit needs no braces.
  std::string command(const TexTerm& term) const {
    std::string all = term.typed;
    for (const TexTerm& argument : term.parts) {
      const bool is_bare = term.is_script() && argument.typed.empty() &&
                           argument.parts.size() == 1 &&
                           (argument.parts.front().shown.kind == MathClass::letter ||
                            is_whole_number(argument.parts.front().typed));
      all += is_bare ? argument.parts.front().typed : braced(argument);
    }
    return all;
  }

  bool is_trusted_;
};

/// Defines those commands in a text that we set and LaTeX lacks. A document's own definitions win.
inline std::string latex_definitions(std::string_view latex) {
  std::string all;
  const auto provide = [&](const std::string& command, const std::string& meaning) {
    if (latex.find(command) != npos) all += "\\providecommand" + command + '{' + meaning + "}\n";
  };
  provide("\\Bold", "\\mathbb");
  provide("\\mathscr", "\\mathcal");
  for (const char letter : number_sets) {
    provide({'\\', letter, letter}, "\\mathbb{" + std::string(1, letter) + '}');
  }
  return all;
}

}  // namespace hasse::detail
