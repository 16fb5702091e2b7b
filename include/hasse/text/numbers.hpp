#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <locale>
#include <optional>
#include <sstream>
#include <string>
#include <utility>

#include "hasse/text/strings.hpp"

// Parses numbers as spreadsheets and people write them, and writes them. None goes through a
// stream of the user's locale, which might write a comma.

namespace hasse::detail {

/// The decimal mark that a number proves. "1,234" proves none, since it may group thousands.
inline std::optional<char> proven_decimal_mark(std::string_view cell) {
  const std::size_t last = cell.find_last_of(".,");
  if (last == npos) return std::nullopt;
  const std::size_t first = cell.find_first_of(".,");
  if (first != last) return cell[first] != cell[last] ? cell[last] : cell[last] == '.' ? ',' : '.';
  const std::size_t start = cell.find_first_of("0123456789");
  const std::size_t digits_after =
      (std::min)(cell.find_first_not_of("0123456789", last + 1), cell.size()) - last - 1;
  const bool may_group =
      digits_after == 3 && start < last && last - start <= 3 && cell[start] != '0';
  return may_group ? std::nullopt : std::optional(cell[last]);
}

/// Spreadsheets group digits by no-break spaces or a curly apostrophe, and typeset their minus.
inline std::string with_ascii_marks(std::string_view cell) {
  constexpr std::array<std::pair<std::string_view, char>, 5> marks{
      {{"\u00A0", ' '}, {"\u2009", ' '}, {"\u202F", ' '}, {"\u2019", '\''}, {"\u2212", '-'}}};
  std::string ascii;
  while (!cell.empty()) {
    const auto mark = std::find_if(marks.begin(), marks.end(), [&](const auto& known) {
      return cell.starts_with(known.first);
    });
    ascii += mark == marks.end() ? cell.front() : mark->second;
    cell.remove_prefix(mark == marks.end() ? 1 : mark->first.size());
  }
  return ascii;
}

inline std::optional<double> parse_number(std::string_view written, char decimal) {
  const std::string ascii = with_ascii_marks(written);
  std::string_view cell = ascii;
  for (const std::string_view unit : {"%", "$", "\u20AC", "\u00A3", "\u00A5"}) {
    if (cell.starts_with(unit)) cell = trimmed(cell.substr(unit.size()));
    if (cell.ends_with(unit)) cell = trimmed(cell.substr(0, cell.size() - unit.size()));
  }
  std::string plain;
  for (std::size_t i = cell.starts_with('+') ? 1 : 0; i < cell.size(); ++i) {
    const bool groups = cell[i] != decimal && std::string_view(".,' ").find(cell[i]) != npos;
    if (!groups) {
      plain += cell[i] == decimal ? '.' : cell[i];
    } else if (cell.size() < i + 4 || !is_whole_number(cell.substr(i + 1, 3)) ||
               (cell.size() > i + 4 && is_digit(cell[i + 4])) || plain.find('.') != npos) {
      return std::nullopt;
    }
  }
  if (plain.find_first_not_of("0123456789.eE+-") != npos || !holds_any(plain, "0123456789")) {
    return std::nullopt;
  }
  // Not every standard library has std::from_chars for doubles.
  std::istringstream in(plain);
  in.imbue(std::locale::classic());
  double value = 0;
  return in >> value && in.eof() ? std::optional(value) : std::nullopt;
}

inline bool may_be_number(std::string_view cell) {
  return parse_number(cell, '.') || parse_number(cell, ',');
}

/// Without an exponent or trailing zeros. A negative `decimals` means as many as are exact.
inline std::string number(double value, int decimals = 2) {
  std::array<char, 400> buffer{};
  char* const first = buffer.data();
  char* const last = first + buffer.size();
  std::string text(first,
                   decimals < 0
                       ? std::to_chars(first, last, value, std::chars_format::fixed).ptr
                       : std::to_chars(first, last, value, std::chars_format::fixed, decimals).ptr);
  if (text.find('.') != npos) text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

/// A few round numbers from the least to the greatest, or the numbers themselves if they are few.
inline std::vector<double> key_numbers(std::vector<double> numbers) {
  constexpr std::size_t most = 6;
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  if (numbers.size() <= most) return numbers;
  const double low = numbers.front(), high = numbers.back(),
               rough = high / (most - 1) - low / (most - 1);
  double step = 1;
  while (step < rough) step *= 10;
  while (step / 10 >= rough) step /= 10;
  step /= step / 5 >= rough ? 5 : step / 2 >= rough ? 2 : 1;
  numbers = {low};
  for (std::size_t i = 0; i < most; ++i) {
    const double round = (std::ceil(low / step) + static_cast<double>(i)) * step;
    if (round > numbers.back() + step / 2 && round < high - step / 2) numbers.push_back(round);
  }
  numbers.push_back(high);
  return numbers;
}

}  // namespace hasse::detail
