// The bullets and numbers of a list, which belong to its lines and not to the names in them.
#pragma once

#include <string>
#include <string_view>

#include "hasse/io/read/text/source.hpp"

namespace hasse::detail {

/// The length of a mark at the front with the space after it, or 0 unless both are there.
inline std::size_t with_following_space(std::string_view line, std::size_t mark) {
  const std::string_view rest = trimmed(line.substr(mark));
  const std::size_t length = rest.empty() ? 0 : static_cast<std::size_t>(rest.data() - line.data());
  return length > mark ? length : 0;
}

inline std::size_t bullet_length(std::string_view line) {
  for (const std::string_view bullet : {"-", "*", "+", "\u2022", "\u2013", "\u25E6", "\u25AA"}) {
    if (line.starts_with(bullet)) return with_following_space(line, bullet.size());
  }
  return 0;
}

/// The length of a leading "1. ", "1) " or "(1) ", or 0 if the line has none.
inline std::size_t line_number_length(std::string_view line) {
  const std::size_t begin = line.starts_with('(') ? 1 : 0,
                    end = line.find_first_not_of("0123456789", begin);
  const bool is_number =
      end != npos && end > begin && (line[end] == ')' || (line[end] == '.' && begin == 0));
  return is_number ? with_following_space(line, end + 1) : 0;
}

/// Removes the marks where every line has one, but for a title. In "- < top" the mark is a name,
/// and in "1. Intro < 2. Basics" part of one, so such lines keep theirs.
inline void drop_list_marks(Source& source) {
  constexpr std::string_view signs = "<>,;:|\t\xE2";
  std::string text;
  std::string_view title;
  std::size_t marks = 0;
  bool relates = false;
  LineReader lines(source.text);
  for (std::optional<Line> line; (line = lines.next()); text += '\n') {
    if (line->text.empty() || is_comment(line->text)) continue;
    const std::size_t number = line_number_length(line->text),
                      mark = number + bullet_length(line->text);
    const std::string_view rest = line->text.substr(mark);
    if (mark == 0) {
      const bool is_title =
          rest.ends_with(':') || LineReader(lines).next().value_or(Line()).text.empty();
      if (marks > 0 || !title.empty() || !is_title ||
          holds_any(rest.substr(0, rest.size() - 1), signs)) {
        return;
      }
      title = rest;
      continue;
    }
    const bool is_name = holds_any(rest.substr(0, 1), ",;|=") || rest.starts_with("->") ||
                         holds_any(rest.substr(0, rest.find_first_not_of("<>=-~") + 1), " ") ||
                         (rest.starts_with('\xE2') && rest.size() > 3 && rest[3] == ' ');
    if (is_name) return;
    for (std::size_t at = 1; at < rest.size() && number > 0; ++at) {
      if (holds_any(rest.substr(at - 1, 1), " <>,;\t") && line_number_length(rest.substr(at)) > 0) {
        return;
      }
    }
    relates = relates || holds_any(rest.substr(0, rest.size() - 1), signs);
    text += rest;
    ++marks;
  }
  if (!relates) return;
  if (!title.empty()) source.notes.push_back(in_quotes(title) + " is read as a title");
  source.text = std::move(text);
}

}  // namespace hasse::detail
