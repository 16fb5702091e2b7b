#pragma once

#include <algorithm>
#include <array>
#include <istream>
#include <string>

#include "hasse/io/read/read_options.hpp"
#include "hasse/text/strings.hpp"

// From a file's bytes to UTF-8.

namespace hasse::detail {

inline std::size_t line_at(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
}

inline std::string read_bytes(std::istream& in, const ReadOptions& options) {
  const std::size_t limit = (std::min)(options.max_bytes, std::size_t{1} << 30U);
  if (!in) throw ReadError(options.name, 0, "cannot be read");
  std::string bytes;
  std::string chunk(std::size_t{1} << 16U, '\0');
  while (in.read(chunk.data(), std::ssize(chunk)) || in.gcount() > 0) {
    bytes.append(chunk, 0, static_cast<std::size_t>(in.gcount()));
    if (bytes.size() > limit) {
      throw ReadError(options.name, 0,
                      "larger than the limit of " + counted(limit, "byte") +
                          "; raise it with `ReadOptions::max_bytes`");
    }
  }
  if (in.bad()) throw ReadError(options.name, 0, "cannot be read");
  return bytes;
}

struct WideEncoding {
  std::size_t width = 0;  // bytes in a unit, or 0 if the text is not wide
  bool is_big_endian = false;
};

inline WideEncoding wide_encoding(std::string_view bytes) {
  using std::string_view_literals::operator""sv;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, true};
  // Without a mark, UTF-16 shows by its separators and line ends: every other byte of them is 0.
  std::array<std::size_t, 2> zeros{};
  const std::size_t sample = (std::min)(bytes.size(), std::size_t{4096});
  for (std::size_t i = 0; i < sample; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
  const auto [few, many] = std::minmax(zeros[0], zeros[1]);
  return many > sample / 32 && few * 8 < many && bytes.size() % 2 == 0
             ? WideEncoding{2, zeros[0] > zeros[1]}
             : WideEncoding{};
}

inline std::string from_wide(std::string_view bytes, WideEncoding encoding,
                             const ReadOptions& options) {
  const auto unit = [&](std::size_t at) {
    char32_t value = 0;
    for (std::size_t i = 0; i < encoding.width; ++i) {
      value = value << 8U | static_cast<unsigned char>(
                                bytes[at + (encoding.is_big_endian ? i : encoding.width - 1 - i)]);
    }
    return value;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
    char32_t c = at + encoding.width <= bytes.size() ? unit(at) : 0xD800;
    if (encoding.width == 2 && c >> 10U == 0x36 && at + 4 <= bytes.size() &&
        unit(at + 2) >> 10U == 0x37) {
      at += 2;
      c = joined_surrogates(c, unit(at));
    }
    if (!is_scalar_value(c)) {
      throw ReadError(options.name, line_at(text, npos),
                      "broken UTF-16 or UTF-32; is the file cut short, or binary?");
    }
    append_utf8(text, c);
  }
  return text;
}

inline std::string from_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view from_0x80 =
      U"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D"
      U"\uFFFD"
      U"\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E"
      U"\u0178";
  std::string text;
  for (const char byte : bytes) {
    const auto c = static_cast<unsigned char>(byte);
    append_utf8(text, c >= 0x80 && c < 0xA0 ? from_0x80[c - 0x80] : c);
  }
  return text;
}

/// The value of XML's `encoding` or DOT's `charset`, or nothing.
inline std::string_view declared_encoding(std::string_view bytes) {
  const bool is_xml = trimmed(bytes).starts_with("<?xml");
  const std::size_t key =
      is_xml ? bytes.substr(0, bytes.find("?>")).find("encoding") : bytes.find("charset");
  if (key == npos || (!is_xml && bytes.substr(0, key).find("graph") == npos)) return {};
  const std::size_t sign = bytes.find_first_not_of(" \t", key + (is_xml ? 8 : 7));
  const std::size_t begin = bytes.find_first_not_of("= \t\"'", sign);
  if (begin == npos || bytes[sign] != '=') return {};
  return bytes.substr(begin, bytes.find_first_of("\"';,]} \t\n", begin) - begin);
}

/// Throws for a text that is neither UTF-8 nor likely to be Windows-1252.
inline bool is_utf8(std::string_view bytes, const ReadOptions& options) {
  std::size_t good = 0;
  std::size_t bad = 0;
  std::size_t first_bad = 0;
  std::size_t run = 0;
  std::size_t longest_run = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const CodePoint point = first_code_point(bytes.substr(at));
    if (!point.is_valid && bad++ == 0) first_bad = at;
    good += point.bytes > 1 ? 1 : 0;
    run = static_cast<unsigned char>(bytes[at]) >= 0x80 ? run + point.bytes : 0;
    longest_run = (std::max)(longest_run, run);
    at += point.bytes;
  }
  if (bad == 0) return true;  // whatever it declares, since editors convert a file but not that
  const std::string_view declared = declared_encoding(bytes);
  if (is_one_of(declared, {"latin1", "latin-1", "l1", "iso-8859-1", "iso_8859-1", "iso8859-1",
                           "iso-ir-100", "windows-1252", "cp1252"})) {
    return false;
  }
  if (!declared.empty() && !begins_with_word(declared, "utf")) {
    throw ReadError(options.name, line_at(bytes, first_bad),
                    "the encoding " + in_quotes(declared) + " is not read; save the file as UTF-8");
  }
  // Western words have an accent here and there, but other code pages spell whole words that way.
  if (good >= bad || longest_run > 4) {
    throw ReadError(options.name, line_at(bytes, first_bad),
                    "neither UTF-8 nor Windows-1252; save the file as UTF-8");
  }
  return false;
}

inline void unify_line_ends(std::string& text) {
  std::size_t size = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    // CR CR LF is what comes of converting a file to CR LF twice.
    const std::string_view rest = std::string_view(text).substr(i);
    if (text[i] == '\r' && (rest.starts_with("\r\n") || rest.starts_with("\r\r\n"))) continue;
    text[size++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(size);
}

inline void refuse_binary(std::string_view text, const ReadOptions& options) {
  if (text.starts_with("PK\x03\x04") || text.starts_with("\xD0\xCF\x11\xE0")) {
    throw ReadError(options.name, 0, "a binary spreadsheet or archive; save the sheet as CSV");
  }
  const auto is_binary = [](char c) {
    return static_cast<unsigned char>(c) < 0x20 && !is_space(c);
  };
  const auto at =
      static_cast<std::size_t>(std::find_if(text.begin(), text.end(), is_binary) - text.begin());
  if (at < text.size()) {
    throw ReadError(
        options.name, line_at(text, at),
        "a binary file, not text (it holds byte " + std::to_string(int{text[at]}) + ")");
  }
}

struct Decoded {
  std::string text;
  bool is_windows_1252 = false;
};

/// The one place where bytes become text: UTF-8 without a mark, with LF for every line end.
inline Decoded decode(std::istream& in, const ReadOptions& options) {
  Decoded decoded{read_bytes(in, options)};
  std::string& text = decoded.text;
  if (const WideEncoding wide = wide_encoding(text); wide.width > 0) {
    text = from_wide(text, wide, options);
  }
  if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS
  unify_line_ends(text);
  refuse_binary(text, options);
  decoded.is_windows_1252 = !is_utf8(text, options);
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  if (decoded.is_windows_1252) text = from_windows_1252(text);

  if (trimmed(text).empty()) throw ReadError(options.name, 0, "the file is empty");
  return decoded;
}

}  // namespace hasse::detail
