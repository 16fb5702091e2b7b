// Finds other elements' names within a name, and what stands between them.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "hasse/io/read/contents.hpp"

namespace hasse::detail {

inline bool means_and(std::string_view word) {
  return is_one_of(word, {"and", "&", "&&", "+", "und", "et"});
}

inline bool means_or(std::string_view word) { return is_one_of(word, {"or", "oder", "ou"}); }

struct HeldNames {
  enum class Kind {
    none,
    all,        ///< A and B
    choice,     ///< A or B
    several,    ///< A/B, or A and something else
    with_text,  ///< A: text
    marked,     ///< A (text), or **A**
  };

  Indices parts;
  Kind kind = Kind::none;
};

inline bool is_word_character(char c) {
  return is_digit(c) || (lower_case(c) >= 'a' && lower_case(c) <= 'z') ||
         static_cast<unsigned char>(c) > 0x7F || c == '_' || c == '-' || c == '.' || c == '\'';
}

/// The words of a text, and each other mark on its own.
inline std::vector<std::string_view> words_and_marks(std::string_view text) {
  std::vector<std::string_view> all;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(all.back().size()))) {
    const auto end = text.end() - (text.ends_with('.') ? 1 : 0);
    const auto length = std::find_if_not(text.begin(), end, is_word_character) - text.begin();
    all.push_back(text.substr(0, (std::max)(std::size_t{1}, static_cast<std::size_t>(length))));
  }
  return all;
}

/// From the left, the longest names that fit. A plain word beside one, as in "Linear Algebra",
/// makes a name of its own.
inline HeldNames held_names(std::string_view name, const NameTable& names) {
  using Kind = HeldNames::Kind;
  constexpr std::size_t most_words = 24;
  const std::vector<std::string_view> words = words_and_marks(name);
  HeldNames held;
  // As in C++ beside C.
  if (holds_any(name.substr(name.empty() ? 0 : name.size() - 1), "+#*") &&
      names.find(name.substr(0, name.find_last_not_of("+#*") + 1))) {
    return held;
  }
  std::size_t ands = 0, ors = 0, brackets = 0, others = 0, first = 0, last = 0;
  for (std::size_t at = 0; at < words.size() && words.size() <= most_words;) {
    std::size_t end = words.size() - (at == 0 ? 1 : 0);
    const auto found = [&] {
      return names.find({words[at].data(), words[end - 1].data() + words[end - 1].size()});
    };
    while (end > at && !found()) --end;
    if (end > at) {
      first = held.parts.empty() ? at : first;
      held.parts.push_back(found().value_or(0));
      at = last = end;
      continue;
    }
    const std::string_view word = words[at++];
    const bool is_idle = word == "," || (at == 1 && is_one_of(word, {"both", "either"})) ||
                         (word == "/" && at < words.size() && means_or(words[at]));
    if (is_idle) continue;
    ++(means_and(word) ? ands : means_or(word) ? ors : holds_any(word, "()") ? brackets : others);
  }
  if (held.parts.empty()) return held;
  const auto is_mark = [&](std::size_t i) {
    return words[i] == "." || !is_word_character(words[i].front());
  };
  const bool is_set_off =
      (first == 0 || is_mark(first - 1)) && (last == words.size() || is_mark(last));
  // "A, B, and C" may have been cut at its commas already.
  const bool is_list = held.parts.size() > 1 || (first == 1 && !is_mark(0) && ands + ors == 1);
  if (is_list && others == 0 && (ors > 0 || (ands > 0 && brackets == 0))) {
    held.kind = ors > 0 ? Kind::choice : Kind::all;
  } else if (first == 0 && name.find(": ") != npos &&
             names.find(trimmed(name.substr(0, name.find(": "))))) {
    held.kind = Kind::with_text;
  } else if (held.parts.size() > 1 || ands + ors > 0) {
    held.kind = Kind::several;
  } else if (is_set_off || (first == 0 && words[last].starts_with('-'))) {
    held.kind = Kind::marked;
  }
  return held;
}

}  // namespace hasse::detail
