// The characters, fonts and spaces that TeX's commands stand for.
#pragma once

#include <algorithm>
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
  MathClass kind = MathClass::ordinary;
};

/// What a command such as \mathbb asks for.
enum class Face { math, upright, italic, bold, typewriter, double_struck, script, fraktur };

/// The fonts that we set. Other faces are alphabets of Unicode.
enum class Font { plain, italic, bold, typewriter };

struct FaceCommand {
  std::string_view names;
  Face face;
  bool takes_text = false;
};

inline constexpr auto face_commands = std::to_array<FaceCommand>({
    {" mathrm mathsf operatorname ", Face::upright},
    {" mathit ", Face::math},
    {" mathbf boldsymbol ", Face::bold},
    {" mathtt ", Face::typewriter},
    {" mathbb Bold ", Face::double_struck},
    {" mathcal mathscr ", Face::script},
    {" mathfrak ", Face::fraktur},
    {" text textrm textsf mbox hbox ", Face::upright, true},
    {" textit emph ", Face::italic, true},
    {" textbf ", Face::bold, true},
    {" texttt ", Face::typewriter, true},
});

inline const FaceCommand* face_command(std::string_view name) {
  for (const FaceCommand& command : face_commands) {
    if (is_listed(name, command.names)) return &command;
  }
  return nullptr;
}

inline Font font_of(const MathSymbol& symbol, Face face) {
  if (face == Face::bold) return Font::bold;
  if (face == Face::typewriter) return Font::typewriter;
  const bool is_variable = face == Face::math && symbol.kind == MathClass::letter;
  return is_variable || face == Face::italic ? Font::italic : Font::plain;
}

/// The width in ems of a character or a command that only makes room.
inline std::optional<double> tex_space(std::string_view typed) {
  constexpr auto spaces = std::to_array<std::pair<std::string_view, double>>({{" ", 0},
                                                                              {"\\displaystyle", 0},
                                                                              {"\\!", -0.17},
                                                                              {"\\,", 0.17},
                                                                              {"~", 0.28},
                                                                              {"\\ ", 0.28},
                                                                              {"\\:", 0.28},
                                                                              {"\\;", 0.28},
                                                                              {"\\quad", 1},
                                                                              {"\\qquad", 2}});
  for (const auto& [name, width] : spaces) {
    if (name == typed) return width;
  }
  return std::nullopt;
}

/// Sage writes the set of each of these letters by doubling it, as in \ZZ.
inline constexpr std::string_view number_sets = "CNQRZ";

/// A letter in the alphabet of its face. Unicode had some capitals before the others, and keeps
/// those apart.
inline std::string in_alphabet(std::string_view character, Face face) {
  struct Alphabet {
    Face face;
    char32_t capital_a;
    std::string_view early;
    std::u32string_view early_forms;
  };
  constexpr auto alphabets = std::to_array<Alphabet>(
      {{Face::double_struck, 0x1D538, "CHNPQRZ", U"\u2102\u210D\u2115\u2119\u211A\u211D\u2124"},
       {Face::script, 0x1D49C, "BEFHILMRego",
        U"\u212C\u2130\u2131\u210B\u2110\u2112\u2133\u211B\u212F\u210A\u2134"},
       {Face::fraktur, 0x1D504, "CHIRZ", U"\u212D\u210C\u2111\u211C\u2128"}});
  constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  for (const auto& [own, capital_a, early, early_forms] : alphabets) {
    if (own != face || character.size() != 1 || letters.find(character) == npos) continue;
    std::string text;
    append_utf8(text, early.find(character) != npos
                          ? early_forms[early.find(character)]
                          : capital_a + static_cast<char32_t>(letters.find(character)));
    return text;
  }
  return std::string(character);
}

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
    "$ $ _ _ & & % % # # } } ^ ^ | \u2016 "
    "dagger \u2020 det det dim dim ker ker log log exp exp sin sin cos cos max max min min gcd gcd "
    "lim lim sup sup inf inf deg deg hom hom ",
    " { { langle \u27E8 lbrace { lbrack [ lceil \u2308 lfloor \u230A ",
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

struct TexSymbol {
  std::string_view name, text;
  MathClass kind;
};

/// The first entry of tex_symbols that has this name, or this text.
inline std::optional<TexSymbol> find_tex_symbol(std::string_view TexSymbol::*field,
                                                std::string_view wanted) {
  for (std::size_t kind = 0; kind < tex_symbols.size(); ++kind) {
    for (std::string_view rest = tex_symbols.at(kind).substr(1); !rest.empty();) {
      const std::size_t gap = rest.find(' '), end = rest.find(' ', gap + 1);
      const TexSymbol entry{rest.substr(0, gap), rest.substr(gap + 1, end - gap - 1),
                            static_cast<MathClass>(kind)};
      if (entry.*field == wanted) return entry;
      rest.remove_prefix(end + 1);
    }
  }
  return std::nullopt;
}

inline std::optional<MathSymbol> symbol_of_command(std::string_view name) {
  if (name.size() == 2 && name[0] == name[1] && holds_any(name, number_sets)) {
    return MathSymbol{in_alphabet(name.substr(1), Face::double_struck)};
  }
  const auto entry = find_tex_symbol(&TexSymbol::name, name);
  return entry ? std::optional(MathSymbol{std::string(entry->text), entry->kind}) : std::nullopt;
}

inline MathSymbol symbol_of_character(std::string_view character) {
  const char c = character.front();
  if (c == '-' || c == '*' || c == '+') {
    return {c == '-' ? "\u2212" : c == '*' ? "\u2217" : "+", MathClass::operation};
  }
  if (c == '\'') return {"\u2032", MathClass::ordinary};
  return {std::string(character), is_ascii_letter(c)             ? MathClass::letter
                                  : holds_any(character, "=<>:") ? MathClass::relation
                                  : holds_any(character, ",;")   ? MathClass::comma
                                  : holds_any(character, "([")   ? MathClass::opening
                                                                 : MathClass::ordinary};
}

}  // namespace hasse::detail
