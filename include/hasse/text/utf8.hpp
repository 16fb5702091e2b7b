#pragma once

#include <string>
#include <string_view>

// Decodes and encodes characters.

namespace hasse::detail {

inline constexpr char32_t replacement_character = 0xFFFD;

struct CodePoint {
  char32_t value = replacement_character;
  std::size_t bytes = 1;
  bool is_valid = false;
};

constexpr bool is_scalar_value(char32_t c) { return c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF); }

constexpr char32_t joined_surrogates(char32_t high, char32_t low) {
  return 0x10000 + ((high & 0x3FFU) << 10U) + (low & 0x3FFU);
}

/// The first character of a text that is not empty.
constexpr CodePoint first_code_point(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return {lead, 1, true};
  const std::size_t bytes = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < bytes) return {};
  char32_t value = lead & (0x7FU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    const auto next = static_cast<unsigned char>(text[i]);
    if ((next & 0xC0U) != 0x80) return {};
    value = value << 6U | (next & 0x3FU);
  }
  const bool is_overlong = (bytes == 3 && value < 0x800) || (bytes == 4 && value < 0x10000);
  return is_overlong || !is_scalar_value(value) ? CodePoint{} : CodePoint{value, bytes, true};
}

inline void append_utf8(std::string& text, char32_t c) {
  const unsigned rest = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
  text += static_cast<char>(rest == 0 ? c : (0xFF80U >> rest) | c >> (6 * rest));
  for (unsigned i = rest; i-- > 0;) text += static_cast<char>(0x80U | (c >> (6 * i) & 0x3FU));
}

/// Calls `visit(character, its bytes)`.
template <std::invocable<char32_t, std::string_view> Visit>
void for_each_character(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const CodePoint point = first_code_point(text);
    visit(point.value, text.substr(0, point.bytes));
    text.remove_prefix(point.bytes);
  }
}

/// One line of valid UTF-8 that any format and any terminal can hold.
inline std::string printable(std::string_view text) {
  std::string result;
  for_each_character(text, [&](char32_t c, std::string_view) {
    const bool is_control = c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF;
    append_utf8(result, c >= '\t' && c <= '\r' ? U' ' : is_control ? replacement_character : c);
  });
  return result;
}

inline std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for_each_character(text, [&](char32_t, std::string_view) { ++count; });
  return count;
}

}  // namespace hasse::detail
