#pragma once

#include <optional>
#include <string>
#include <utility>

#include "hasse/text/strings.hpp"

// The text that HTML shows, for the labels of DOT, GraphML and Mermaid.

namespace hasse::detail {

/// The entities of HTML 4. A name stands for the character after that of the name before it.
inline constexpr std::string_view entity_table =
    "#34 quot #38 amp #60 lt #62 gt #160 nbsp iexcl cent pound curren yen brvbar sect uml copy "
    "ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm "
    "raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil "
    "Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde "
    "Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde "
    "auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
    "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml "
    "#338 OElig oelig #352 Scaron scaron #376 Yuml #402 fnof #710 circ #732 tilde #913 Alpha "
    "Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho #931 "
    "Sigma Tau Upsilon Phi Chi Psi Omega #945 alpha beta gamma delta epsilon zeta eta theta "
    "iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega #977 "
    "thetasym upsih #982 piv #8194 ensp emsp #8201 thinsp #8204 zwnj zwj lrm rlm #8211 ndash "
    "mdash #8216 lsquo rsquo sbquo #8220 ldquo rdquo bdquo #8224 dagger Dagger bull #8230 "
    "hellip #8240 permil #8242 prime Prime #8249 lsaquo rsaquo #8254 oline #8260 frasl #8364 "
    "euro #8465 image #8472 weierp #8476 real #8482 trade #8501 alefsym #8592 larr uarr rarr "
    "darr harr #8629 crarr #8656 lArr uArr rArr dArr hArr #8704 forall #8706 part exist #8709 "
    "empty #8711 nabla isin notin #8715 ni #8719 prod #8721 sum minus #8727 lowast #8730 radic "
    "#8733 prop infin #8736 ang #8743 and or cap cup int #8756 there4 #8764 sim #8773 cong "
    "#8776 asymp #8800 ne equiv #8804 le ge #8834 sub sup nsub #8838 sube supe #8853 oplus "
    "#8855 otimes #8869 perp #8901 sdot #8968 lceil rceil lfloor rfloor #9001 lang rang #9674 "
    "loz #9824 spades #9827 clubs #9829 hearts diams #39 apos ";

/// Decodes an entity, given what stands between its & and its semicolon.
inline std::optional<char32_t> entity_value(std::string_view entity) {
  std::uint32_t code = 0;
  if (entity.starts_with('#')) {
    const bool is_hex = begins_with_word(entity, "#x");
    const char* end = entity.data() + entity.size();
    const auto read =
        std::from_chars(entity.data() + (is_hex ? 2 : 1), end, code, is_hex ? 16 : 10);
    if (read.ec != std::errc() || read.ptr != end || code == 0 || !is_scalar_value(code)) {
      return std::nullopt;
    }
    return code;
  }
  for (std::string_view rest = entity_table; !rest.empty();
       rest.remove_prefix(rest.find(' ') + 1)) {
    const std::string_view word = rest.substr(0, rest.find(' '));
    if (word == entity) return code;
    code = word.starts_with('#')
               ? static_cast<std::uint32_t>(whole_number(word.substr(1)).value_or(0))
               : code + 1;
  }
  return std::nullopt;
}

/// Removes the first byte of a text, or a whole entity, and returns what it stands for.
inline std::string take_decoded(std::string_view& text) {
  constexpr std::size_t longest_entity = 12;
  const std::size_t end = text.front() == '&' ? text.substr(0, longest_entity).find(';') : npos;
  const auto value = end == npos ? std::nullopt : entity_value(text.substr(1, end - 1));
  std::string decoded(value ? 0 : 1, text.front());
  if (value) append_utf8(decoded, *value);
  text.remove_prefix(value ? end + 1 : 1);
  return decoded;
}

inline std::string without_entities(std::string_view text) {
  std::string plain;
  while (!text.empty()) plain += take_decoded(text);
  return plain;
}

inline std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char c : printable(text)) {
    result += c == '&'   ? "&amp;"
              : c == '<' ? "&lt;"
              : c == '>' ? "&gt;"
              : c == '"' ? "&quot;"
                         : std::string_view(&c, 1);
  }
  return result;
}

/// The characters that Unicode can raise or lower, and their raised and lowered forms.
struct Script {
  std::string_view plain;
  std::u32string_view forms;
  char mark;
};
inline constexpr Script raised_forms{"0123456789+-=()ni",
                                     U"\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079"
                                     U"\u207A\u207B\u207C\u207D\u207E\u207F\u2071",
                                     '^'};
inline constexpr Script lowered_forms{
    "0123456789+-=()aeoxhklmnpstij",
    U"\u2080\u2081\u2082\u2083\u2084\u2085\u2086\u2087\u2088\u2089\u208A\u208B\u208C\u208D\u208E"
    U"\u2090\u2091\u2092\u2093\u2095\u2096\u2097\u2098\u2099\u209A\u209B\u209C\u1D62\u2C7C",
    '_'};

/// Raises or lowers a text by Unicode's forms. If one is missing, the text is marked instead, as in
/// x^(a+b).
inline std::string in_script(std::string_view text, const Script& script) {
  if (text.find_first_not_of(script.plain) != npos) {
    const bool is_one = first_code_point(text).bytes == text.size();
    return std::string(1, script.mark)
        .append(is_one ? "" : "(")
        .append(text)
        .append(is_one ? "" : ")");
  }
  std::string result;
  for (const char c : text) append_utf8(result, script.forms[script.plain.find(c)]);
  return result;
}

/// Escapes a text, so that a formula shows it as it is.
inline std::string tex_escaped(std::string_view text, bool is_in_formula = false) {
  std::string result;
  for (const char c : text) {
    if (c == '\\') {
      result += is_in_formula ? "\\backslash " : "\\textbackslash{}";
    } else if (c == '~') {
      result += is_in_formula ? "\\sim " : "\\textasciitilde{}";
    } else {
      result.append(holds_any({&c, 1}, is_in_formula ? "$_^{} " : "$") ? "\\" : "") += c;
    }
  }
  return result;
}

inline std::string without_comments(std::string_view html) {
  std::string kept;
  for (std::size_t begin = 0; (begin = html.find("<!--")) != npos;) {
    const std::size_t end = html.find("-->", begin);
    if (end == npos) break;
    kept += html.substr(0, begin);
    html.remove_prefix(end + 3);
  }
  return kept.append(html);
}

/// Breaks and rows end a line, and cells are parted by a space. A < that begins no tag stays. With
/// `as_formula`, what is raised or lowered comes as TeX between dollar signs.
inline std::string without_tags(std::string_view written, bool as_formula = false) {
  const std::string uncommented = without_comments(written);
  std::string_view html = uncommented;
  std::string text;
  Indices scripts;  // where each that is open begins
  const auto add_gap = [&](char gap) {
    if (gap == '\n' && text.ends_with(' ')) text.pop_back();
    if (!text.empty() && !is_space(text.back())) {
      text += as_formula && !scripts.empty() ? "\\ " : std::string(1, gap);
    }
  };
  while (!html.empty()) {
    const char next = html.size() > 1 ? html[1] : ' ';
    const bool may_be_tag =
        html.front() == '<' && (next == '/' || next == '!' || is_ascii_letter(next));
    const std::size_t end = may_be_tag ? html.find_first_of("<>", 1) : npos;
    if (end != npos && html[end] == '>') {
      const std::string_view tag = html.substr(1, html.find_first_of("/> \n", 2) - 1);
      if (is_one_of(tag, {"br", "/br", "hr", "tr", "/table", "p", "/p", "div", "/div", "li"})) {
        add_gap('\n');
      }
      if (is_one_of(tag, {"td", "th"})) add_gap(' ');
      if (is_one_of(tag, {"sub", "sup"})) {
        if (as_formula) {
          text.append(scripts.empty() ? "$\\mathrm{" : "")
              .append(same_word(tag, "sub") ? "_{" : "^{");
        }
        scripts.push_back(text.size());
      }
      if (is_one_of(tag, {"/sub", "/sup"}) && !scripts.empty()) {
        const std::size_t from = (std::min)(scripts.back(), text.size());
        scripts.pop_back();
        const std::string inner(trimmed(std::string_view(text).substr(from)));
        if (as_formula) text += scripts.empty() ? "}}$" : "}";
        if (!as_formula) {
          text.replace(from, npos,
                       in_script(inner, same_word(tag, "/sub") ? lowered_forms : raised_forms));
        }
      }
      html.remove_prefix(end + 1);
    } else if (is_space(html.front())) {
      add_gap(' ');
      html.remove_prefix(1);
    } else {
      text += as_formula ? tex_escaped(take_decoded(html), !scripts.empty()) : take_decoded(html);
    }
  }
  return std::string(trimmed(text));
}

}  // namespace hasse::detail
