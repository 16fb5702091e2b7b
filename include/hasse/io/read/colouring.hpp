// Turns a value of each element into its colour, and a key.
#pragma once

#include <map>

#include "hasse/io/read/named_values.hpp"
#include "hasse/model/style/colour.hpp"
#include "hasse/model/style/palette.hpp"

namespace hasse::detail {

/// After S. van der Walt and N. Smith's viridis, from light to dark.
inline constexpr std::string_view number_ramp = "FDE7255EC96221918C3B528B440154";

inline void colour_by_numbers(Diagram& diagram, const Names& values,
                              const std::vector<double>& numbers) {
  const std::vector<double> shown = key_numbers(numbers);
  const auto colour = [low = shown.front() / 2, high = shown.back() / 2](double value) {
    return ramp_colour(number_ramp, high > low ? (value / 2 - low) / (high - low) : 0.5);
  };
  for (std::size_t v = 0, next = 0; v < values.size(); ++v) {
    if (!is_missing(values[v])) diagram.styles[v].colour = colour(numbers[next++]);
  }
  int decimals = 2;
  for (double span = shown.back() - shown.front(); span > 0 && span < 1 && decimals < 30;
       span *= 10) {
    ++decimals;
  }
  for (const double value : shown) {
    diagram.key.entries.push_back({colour(value), number(value, decimals)});
  }
}

/// Where the palette is too short, the rarest share a grey.
inline void colour_by_words(Diagram& diagram, const Names& values) {
  std::map<std::string, Indices, decltype(&natural_less)> members(&natural_less);
  for (std::size_t v = 0; v < values.size(); ++v) {
    if (!is_missing(values[v])) members[values[v]].push_back(v);
  }
  Names words;
  std::vector<double> rarity;
  for (const auto& [value, own] : members) {
    if (parse_css_colour(value)) continue;
    words.push_back(value);
    rarity.push_back(-static_cast<double>(own.size()));
  }
  const Indices rank = positions_in(sorted_by_key(rarity));
  std::size_t word = 0, used = 0;
  for (const auto& [value, own] : members) {
    std::optional<Colour> colour = parse_css_colour(value);
    if (!colour && rank[word++] < category_colours.size()) colour = category_colours.at(used++);
    if (colour && !words.empty()) diagram.key.entries.push_back({*colour, value});
    for (const std::size_t v : own) diagram.styles[v].colour = colour.value_or(rare_colour);
  }
  if (used < words.size()) {
    diagram.key.entries.push_back({rare_colour, counted(words.size() - used, "other")});
  }
}

inline void colour_by_values(Diagram& diagram, const Names& values, const std::string& title) {
  require_texts(diagram);
  if (values.size() != diagram.order.size()) {
    throw std::invalid_argument("there must be one value for each element");
  }
  diagram.styles.resize(values.size());
  // The colours that an earlier key explained would mean nothing without it.
  for (Style& style : diagram.styles) {
    style.colour = diagram.key.entries.empty() ? style.colour : std::nullopt;
  }
  diagram.key = {};
  std::vector<double> numbers;
  bool has_words = false;
  for (const std::string& value : values) {
    if (const auto parsed = parse_number(value, '.')) {
      numbers.push_back(*parsed);
    } else {
      has_words = has_words || !is_missing(value);
    }
  }
  if (has_words || numbers.empty()) {
    colour_by_words(diagram, values);
  } else {
    colour_by_numbers(diagram, values, numbers);
  }
  if (!diagram.key.entries.empty()) diagram.key.title = title;
}

}  // namespace hasse::detail
