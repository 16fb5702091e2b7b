// The characters that TeX's commands stand for.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "hasse/text/strings.hpp"
#include "hasse/text/utf8.hpp"

namespace hasse::detail {

/// It decides the slant, and the space on either side.
enum class MathClass { letter, ordinary, opening, operation, relation, comma };

struct MathSymbol {
  std::string text;
  MathClass kind;
};

/// For each class in turn, each command's name and then its text.
inline constexpr std::array<std::string_view, 5> tex_symbols{
    " alpha \u03B1 beta \u03B2 gamma \u03B3 delta \u03B4 epsilon \u03B5 varepsilon \u03B5 zeta "
    "\u03B6 eta \u03B7 theta \u03B8 vartheta \u03D1 iota \u03B9 kappa \u03BA lambda \u03BB mu "
    "\u03BC nu \u03BD xi \u03BE pi \u03C0 varpi \u03D6 rho \u03C1 varrho \u03C1 sigma \u03C3 "
    "varsigma \u03C2 tau \u03C4 upsilon \u03C5 phi \u03D5 varphi \u03C6 chi \u03C7 psi \u03C8 "
    "omega \u03C9 ell \u2113 ",
    " Gamma \u0393 Delta \u0394 Theta \u0398 Lambda \u039B Xi \u039E Pi \u03A0 Sigma \u03A3 "
    "Upsilon \u03A5 Phi \u03A6 Psi \u03A8 Omega \u03A9 emptyset \u2205 varnothing \u2205 infty "
    "\u221E top \u22A4 bot \u22A5 neg \u00AC lnot \u00AC forall \u2200 exists \u2203 partial "
    "\u2202 nabla \u2207 aleph \u2135 prime \u2032 dots \u2026 ldots \u2026 cdots \u2026 sum "
    "\u2211 prod \u220F bigcup \u22C3 bigcap \u22C2 bigvee \u22C1 bigwedge \u22C0 rangle \u27E9 "
    "rbrace } rbrack ] rceil \u2309 rfloor \u230B vert | lvert | rvert | Vert \u2016 backslash \\ "
    "dagger \u2020 det det dim dim ker ker log log exp exp sin sin cos cos max max min min gcd gcd "
    "lim lim sup sup inf inf deg deg hom hom ",
    " langle \u27E8 lbrace { lbrack [ lceil \u2308 lfloor \u230A ",
    " times \u00D7 cdot \u22C5 circ \u2218 bullet \u2219 ast \u2217 star \u22C6 pm \u00B1 mp "
    "\u2213 div \u00F7 cup \u222A cap \u2229 sqcup \u2294 sqcap \u2293 vee \u2228 lor \u2228 wedge "
    "\u2227 land \u2227 oplus \u2295 otimes \u2297 ominus \u2296 odot \u2299 rtimes \u22CA ltimes "
    "\u22C9 setminus \u2216 wr \u2240 uplus \u228E bmod mod ",
    " le \u2264 leq \u2264 leqslant \u2264 ge \u2265 geq \u2265 geqslant \u2265 ne \u2260 neq "
    "\u2260 ll \u226A gg \u226B in \u2208 ni \u220B notin \u2209 subset \u2282 supset \u2283 "
    "subseteq \u2286 supseteq \u2287 subsetneq \u228A sqsubset \u228F sqsubseteq \u2291 prec "
    "\u227A succ \u227B preceq \u227C succeq \u227D sim \u223C simeq \u2243 cong \u2245 approx "
    "\u2248 equiv \u2261 mid \u2223 nmid \u2224 parallel \u2225 perp \u22A5 to \u2192 rightarrow "
    "\u2192 leftarrow \u2190 gets \u2190 leftrightarrow \u2194 Rightarrow \u21D2 Leftarrow \u21D0 "
    "Leftrightarrow \u21D4 iff \u21D4 implies \u21D2 mapsto \u21A6 hookrightarrow \u21AA uparrow "
    "\u2191 downarrow \u2193 triangleleft \u22B2 lhd \u22B2 trianglelefteq \u22B4 unlhd \u22B4 "
    "triangleright \u22B3 rhd \u22B3 trianglerighteq \u22B5 supsetneq \u228B sqsupset \u2290 "
    "sqsupseteq \u2292 lessdot \u22D6 "
    "vdash \u22A2 models \u22A8 propto \u221D colon : "};

inline std::optional<MathSymbol> symbol_of_command(std::string_view name) {
  for (std::size_t kind = 0; kind < tex_symbols.size(); ++kind) {
    for (std::string_view rest = tex_symbols.at(kind).substr(1); !rest.empty();) {
      const std::size_t gap = rest.find(' '), end = rest.find(' ', gap + 1);
      if (rest.substr(0, gap) == name) {
        return MathSymbol{std::string(rest.substr(gap + 1, end - gap - 1)),
                          static_cast<MathClass>(kind)};
      }
      rest.remove_prefix(end + 1);
    }
  }
  return std::nullopt;
}

inline MathSymbol symbol_of_character(std::string_view character) {
  const char c = character.front();
  if (c == '-' || c == '*' || c == '+') {
    return {c == '-' ? "\u2212" : c == '*' ? "\u2217" : "+", MathClass::operation};
  }
  if (c == '\'') return {"\u2032", MathClass::ordinary};
  return {std::string(character), lower_case(c) >= 'a' && lower_case(c) <= 'z' ? MathClass::letter
                                  : holds_any(character, "=<>:")               ? MathClass::relation
                                  : holds_any(character, ",;")                 ? MathClass::comma
                                  : holds_any(character, "([")                 ? MathClass::opening
                                                               : MathClass::ordinary};
}

/// Unicode had seven of the capitals before the others.
inline std::string double_struck(std::string_view character) {
  constexpr std::string_view early = "CHNPQRZ";
  constexpr std::u32string_view forms = U"\u2102\u210D\u2115\u2119\u211A\u211D\u2124";
  const char c = character.front();
  if (c < 'A' || c > 'Z') return std::string(character);
  std::string text;
  append_utf8(text, early.find(c) != npos ? forms[early.find(c)]
                                          : U'\U0001D538' + static_cast<char32_t>(c - 'A'));
  return text;
}

}  // namespace hasse::detail
