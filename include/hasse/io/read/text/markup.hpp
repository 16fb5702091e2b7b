#pragma once

#include <optional>
#include <string>

#include "hasse/io/text.hpp"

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

/// For what stands between & and ;.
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

inline std::string without_entities(std::string_view text) {
  constexpr std::size_t longest_entity = 12;
  std::string plain;
  for (; !text.empty(); text.remove_prefix(1)) {
    const std::size_t end = text.front() == '&' ? text.substr(0, longest_entity).find(';') : npos;
    if (const auto value = end == npos ? std::nullopt : entity_value(text.substr(1, end - 1))) {
      append_utf8(plain, *value);
      text.remove_prefix(end);
    } else {
      plain += text.front();
    }
  }
  return plain;
}

/// Breaks and cells become spaces. A < that begins no tag stays.
inline std::string without_tags(std::string_view html) {
  std::string text;
  const auto add_space = [&] {
    if (!text.empty() && text.back() != ' ') text += ' ';
  };
  for (; !html.empty(); html.remove_prefix(1)) {
    const char next = html.size() > 1 ? lower_case(html[1]) : ' ';
    const bool may_be_tag =
        html.front() == '<' && (next == '/' || next == '!' || (next >= 'a' && next <= 'z'));
    const std::size_t end = may_be_tag ? html.find_first_of("<>", 1) : npos;
    if (end != npos && html[end] == '>') {
      if (is_one_of(html.substr(1, html.find_first_of("/> \n", 1) - 1),
                    {"br", "td", "p", "div", "li"})) {
        add_space();
      }
      html.remove_prefix(end);
    } else if (is_space(html.front())) {
      add_space();
    } else {
      text += html.front();
    }
  }
  return without_entities(trimmed(text));
}

}  // namespace hasse::detail
