// A list of prerequisites is the one place where "and" parts names.
#pragma once

#include <string_view>
#include <vector>

#include "hasse/text/strings.hpp"

namespace hasse::detail {

inline bool means_and(std::string_view word) { return is_one_of(word, {"and", "&", "und", "et"}); }

inline bool means_or(std::string_view word) { return is_one_of(word, {"or", "oder", "ou"}); }

/// The known names that an item joins with "and", each as long as it can be. If it joins anything
/// else, or is known itself, it is one name.
template <std::predicate<std::string_view> IsKnown>
std::vector<std::string_view> listed_with_and(std::string_view item, IsKnown is_known) {
  constexpr std::size_t most_words = 40;
  const std::vector<std::string_view> words = split_outside(item, " ");
  if (words.size() < 2 || words.size() > most_words || is_known(item)) return {item};
  std::vector<std::string_view> names;
  // "A, B, and C" has been cut at its commas already.
  for (std::size_t at = means_and(words[0]) || words[0] == "both" ? 1 : 0, end = 0;
       at < words.size(); at = end + 1) {
    const auto run = [&] { return std::string_view(words[at].begin(), words[end - 1].end()); };
    end = words.size();
    while (end > at && !((end == words.size() || means_and(words[end])) && is_known(run()))) --end;
    if (end == at || end + 1 == words.size()) return {item};
    names.push_back(run());
  }
  return names;
}

}  // namespace hasse::detail
