#pragma once

#include <array>
#include <cmath>
#include <cstdint>

#include "hasse/model/style/colour_names.hpp"
#include "hasse/text/numbers.hpp"

// Colours as 0xRRGGBB. One that a user wrote is only ever parsed, never passed on as text.

namespace hasse::detail {

using Colour = std::uint32_t;
using Channels = std::array<double, 3>;  ///< Red, green and blue, from 0 to 1.

inline constexpr Colour paper_colour = 0xFFFFFF;

inline std::string hex_digits(std::uint32_t value, unsigned count) {
  std::string text;
  for (unsigned i = count; i-- > 0;) text += "0123456789ABCDEF"[value >> (4 * i) & 0xFU];
  return text;
}

inline std::string hex_colour(Colour colour) { return '#' + hex_digits(colour, 6); }

inline Channels channels_of(Colour colour) {
  return {(colour >> 16U & 0xFFU) / 255.0, (colour >> 8U & 0xFFU) / 255.0,
          (colour & 0xFFU) / 255.0};
}

inline Colour colour_of(const Channels& channels) {
  Colour colour = 0;
  for (const double share : channels) {
    colour = colour << 8U | static_cast<Colour>(std::lround(255 * std::clamp(share, 0.0, 1.0)));
  }
  return colour;
}

inline Colour mixed(Colour from, Colour to, double share) {
  const Channels a = channels_of(from), b = channels_of(to);
  return colour_of(
      {a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])});
}

/// The ratio of the Web's accessibility guidelines, from 1 to 21, with a square for their gamma.
inline double contrast(Colour a, Colour b) {
  const auto light = [](Colour colour) {
    const auto [red, green, blue] = channels_of(colour);
    return 0.2126 * red * red + 0.7152 * green * green + 0.0722 * blue * blue + 0.05;
  };
  return (std::max)(light(a), light(b)) / (std::min)(light(a), light(b));
}

/// The colour at a share of the way along a ramp, which is written as six digits for each colour.
inline Colour ramp_colour(std::string_view ramp, double share) {
  const std::size_t last = ramp.size() / 6 - 1;
  const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(last);
  const auto stop = [&](std::size_t i) {
    const std::string_view digits = ramp.substr(6 * (std::min)(i, last), 6);
    Colour colour = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), colour, 16);
    return colour;
  };
  const auto before = static_cast<std::size_t>(place);
  return mixed(stop(before), stop(before + 1), place - static_cast<double>(before));
}

/// The word after this name in one of the tables, or nothing. Names begin with a small letter and
/// values never do, so a value cannot be mistaken for a name.
inline std::string_view colour_entry(std::string_view table, std::string_view name) {
  if (name.empty() || name.front() < 'a') return {};
  const std::string word = std::string(name) + ' ';
  for (std::size_t at = table.find(word); at != npos; at = table.find(word, at + 1)) {
    const std::string_view rest = table.substr(at + word.size());
    if (at == 0 || table[at - 1] == ' ') return rest.substr(0, rest.find(' '));
  }
  return {};
}

/// A colour's name in small letters, without spaces, and with one spelling of grey.
inline std::string colour_key(std::string_view name) {
  std::string key;
  for (const char c : name) key.append(c == ' ' || c == '_' ? 0 : 1, lower_case(c));
  if (const std::size_t at = key.find("grey"); at != npos && !key.starts_with("greys")) {
    key[at + 2] = 'a';
  }
  return key;
}

inline std::optional<Colour> named_colour(std::string_view table, std::string_view name) {
  const std::string_view digits = colour_entry(table, colour_key(name));
  return digits.empty() ? std::nullopt : std::optional(ramp_colour(digits, 0));
}

/// #RGB or #RRGGBB, each perhaps with an opacity, through which the paper shows.
inline std::optional<Colour> parse_hex_colour(std::string_view text) {
  if (!text.starts_with('#') || text.find_first_not_of("0123456789abcdefABCDEF", 1) != npos) {
    return std::nullopt;
  }
  std::string digits;
  for (const char c : text.substr(1)) digits.append(text.size() <= 5 ? 2 : 1, c);
  if (digits.size() != 6 && digits.size() != 8) return std::nullopt;
  const double opacity =
      channels_of(ramp_colour(digits.substr(6).append("FFFFFF").substr(0, 6), 0))[0];
  return mixed(paper_colour, ramp_colour(digits.substr(0, 6), 0), opacity);
}

/// The colour that has this hue, in turns, and this least and greatest channel.
inline Colour colour_of_hue(double hue, double least, double greatest) {
  const auto channel = [&](double turn) {
    const double aside = std::abs(hue - turn - std::round(hue - turn));
    return least + (greatest - least) * std::clamp(2 - 6 * aside, 0.0, 1.0);
  };
  return colour_of({channel(0), channel(1.0 / 3), channel(2.0 / 3)});
}

/// Three numbers and an opacity, as shares of these wholes unless they are percentages.
inline std::optional<std::array<double, 4>> colour_shares(std::string_view text,
                                                          const Channels& wholes) {
  const auto parts = split_outside(text, ", /");
  if (parts.size() != 3 && parts.size() != 4) return std::nullopt;
  std::array<double, 4> shares{0, 0, 0, 1};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const auto value = parse_number(parts[i].substr(0, parts[i].find("deg")), '.');
    if (!value) return std::nullopt;
    shares.at(i) = std::clamp(*value / (parts[i].ends_with('%') ? 100
                                        : i < 3                 ? wholes.at(i)
                                                                : 1),
                              0.0, 1.0);
  }
  return shares;
}

inline std::optional<Colour> parse_css_colour(std::string_view text) {
  text = trimmed(text);
  const std::size_t open = text.find('(');
  if (open == npos || !text.ends_with(')')) {
    return text.starts_with('#') ? parse_hex_colour(text) : named_colour(css_colours, text);
  }
  const bool is_rgb = is_one_of(text.substr(0, open), {"rgb", "rgba"});
  const auto shares = colour_shares(text.substr(open + 1, text.size() - open - 2),
                                    is_rgb ? Channels{255, 255, 255} : Channels{360, 100, 100});
  if (!shares || (!is_rgb && !is_one_of(text.substr(0, open), {"hsl", "hsla"}))) {
    return std::nullopt;
  }
  const auto [first, second, third, opacity] = *shares;
  const double spread = second * (std::min)(third, 1 - third);
  return mixed(paper_colour,
               is_rgb ? colour_of({first, second, third})
                      : colour_of_hue(first, third - spread, third + spread),
               opacity);
}

/// Colour `index`, from 1, of a scheme such as "blues5". A short ramp is sampled from the longest.
inline std::optional<Colour> brewer_colour(std::string_view scheme, std::size_t index) {
  for (std::size_t digits = 1; digits <= 2 && digits < scheme.size(); ++digits) {
    const std::string family = colour_key(scheme.substr(0, scheme.size() - digits));
    const std::size_t size = whole_number(scheme.substr(scheme.size() - digits)).value_or(0);
    if (size < 3 || index < 1 || index > size) continue;
    const std::string_view set = colour_entry(brewer_sets, family),
                           ramp = colour_entry(brewer_ramps, family);
    if (6 * index <= set.size()) return ramp_colour(set.substr(6 * index - 6), 0);
    const auto longest = static_cast<double>(ramp.size()) / 6, own = static_cast<double>(size);
    const double margin = (std::max)(0.0, longest - own) / longest / 4;
    if (!ramp.empty()) {
      return ramp_colour(ramp,
                         std::lerp(margin, 1 - margin, static_cast<double>(index - 1) / (own - 1)));
    }
  }
  return std::nullopt;
}

inline std::optional<Colour> x11_colour(std::string_view name) {
  const std::string key = colour_key(name);
  const std::string stem = key.substr(0, key.find_first_of("0123456789"));
  const std::size_t number = whole_number(key.substr(stem.size())).value_or(npos);
  if (stem == "gray" && number <= 100) {
    return mixed(0, paper_colour, static_cast<double>(number) / 100);
  }
  constexpr std::array shades{1.0, 238.0 / 255, 205.0 / 255, 139.0 / 255};
  if (stem != key && (number < 1 || number > shades.size())) return std::nullopt;
  std::optional<Colour> colour = named_colour(x11_colours, stem == key ? key : stem + '1');
  if (!colour) colour = named_colour(css_colours, stem);
  return colour && stem != key ? mixed(0, *colour, shades.at(number - 1)) : colour;
}

/// Parses a colour of Graphviz. Of a list of colours it takes the first.
inline std::optional<Colour> parse_graphviz_colour(std::string_view text, std::string_view scheme) {
  text = trimmed(text.substr(0, text.find_first_of(":;")));
  if (text.starts_with('#')) return parse_hex_colour(colour_key(text));
  if (text.starts_with('/')) {
    const std::size_t last = text.rfind('/');
    if (last != 1) scheme = text.substr(1, last == 0 ? 0 : last - 1);
    text.remove_prefix(last + 1);
  }
  if (const auto index = whole_number(text)) return brewer_colour(scheme, *index);
  if (const auto shares = colour_shares(text, {1, 1, 1})) {
    const auto [hue, saturation, value, opacity] = *shares;
    return mixed(paper_colour, colour_of_hue(hue, value * (1 - saturation), value), opacity);
  }
  return same_word(scheme, "svg") ? named_colour(css_colours, text) : x11_colour(text);
}

}  // namespace hasse::detail
