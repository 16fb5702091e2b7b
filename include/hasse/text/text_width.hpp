// Measures texts. Widths are in ems.
#pragma once

#include <array>
#include <string_view>
#include <utility>

#include "hasse/text/strings.hpp"
#include "hasse/text/utf8.hpp"

namespace hasse::detail {

/// Marks that sit on the character before them.
constexpr bool is_combining(char32_t c) {
  return (c >= 0x300 && c <= 0x36F) || (c >= 0x1AB0 && c <= 0x1AFF) ||
         (c >= 0x1DC0 && c <= 0x1DFF) || (c >= 0x200B && c <= 0x200F) ||
         (c >= 0x20D0 && c <= 0x20FF) || (c >= 0x3099 && c <= 0x309A) ||
         (c >= 0xFE00 && c <= 0xFE0F);
}

/// From a code point on, one character for each: its distance from '#' is the advance in 64ths of
/// an em. Those are Liberation Sans's, which has Helvetica's metrics, or DejaVu Sans's where it
/// lacks the glyph. They cover Latin, Greek, Cyrillic, raised and lowered digits, and mathematics.
inline constexpr std::array<std::pair<char32_t, std::string_view>, 15> measured_runs{
    {{0xA0, R"w(59GGGG4G9R;GI9RG=F999HF599;GYYYJNNNNNNcRNNNN5555RRUUUUUIURRRRNNJGGGGGG\C)w"},
     {0xE8, R"w(GGGG5555GGGGGGGFJGGGGCGCNGNGNGRCRCRCRCRKRGNGNGNGNGNGUGUGUGUGRGRG55555552)w"},
     {0x130, R"w(55R@C2NCCG2G2G6G9G2RGRGRGJRGUGUGUGc`R9R9R9NCNCNCNCJ5J;J5RGRGRGRGRGRG`RNC)w"},
     {0x178, R"w(NJCJCJC2)w"},
     {0x391, R"w(NNGNNJRU5NNYRMURNTKJNVNYS5NH@G2FHHCG@@GG2CCHC@GOHBK=FMEQU2FGFUMKKPYPNY)w"},
     {0x400, R"w(NN[FQN55CgdZIRLQNMNFON^JQQIMYRUQNRJLTNSN^_V\MQdRGHE;IGNAGG?IOGGFGCACXCHE)w"},
     {0x448, R"w(WXKQEDSFGGG;DC252]WG?GCG)w"},
     {0x2010, R"w(99LGccCG2222999DGG:I9Nc8#######0c~/:E2;E)w"},
     {0x2070, R"w(=/TT======EEE33;==========EEE33T<>>@>=?.K=?;6)w"},
     {0x2102, R"w(PkL\hKP`TcTZLLAPQ8XWhcPPVVWV]OehcOSHTTK9MOVPJIJVHhAS)w"},
     {0x2190, R"w(cCcCcC)w"},
     {0x2200, R"w(OLCLL[JN[[Q[[QLXTQIYY.LYK5FLLQQb]]YCCCCRRQR5VgEVgEEELL4LYYYYYYYY;YYYYYYY)w"},
     {0x2248, R"w(FYYYYYYYYYYYccYYYYYYYYYYFIYYFFYYYYffAYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYYRRRY)w"},
     {0x2290, R"w(YYYUUYYYYYYYYYYYYY[[[[EE[[[[[[[[YYYYYYccYYERRRYYXXXXK8KYccc)w"},
     {0x27E6, R"w(CC<<GG)w"}}};

/// The width of a character. For one that the tables lack, it is a generous estimate.
inline double character_width(char32_t c) {
  static constexpr std::array<short, 95> ascii = {
      278,  278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
      556,  556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
      1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
      667,  778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
      333,  556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
      556,  556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584};
  if (c < ' ' || is_combining(c)) return 0;
  if (c < 0x7F) return ascii[c - ' '] / 1000.0;
  for (const auto& [first, widths] : measured_runs) {
    if (c >= first && c - first < widths.size()) return (widths[c - first] - '#') / 64.0;
  }
  // Script and Fraktur letters: 26 capitals and 26 small ones each, from U+1D49C on.
  if (c >= 0x1D49C && c <= 0x1D537) return (c - 0x1D49C) % 52 < 26 ? 0.9 : 0.58;
  if (c < 0x900 || (c >= 0x1D538 && c <= 0x1D56B)) return 0.76;  // or a double-struck letter
  return c >= 0x1F000 || (c >= 0x2600 && c <= 0x27BF) ? 1.3
                                                      : 1.02;  // emoji, or else CJK and symbols
}

inline double text_width(std::string_view text) {
  double width = 0;
  for_each_character(text, [&](char32_t c, std::string_view) { width += character_width(c); });
  return width;
}

}  // namespace hasse::detail
