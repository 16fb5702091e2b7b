#pragma once

#include <algorithm>
#include <charconv>
#include <concepts>
#include <functional>
#include <limits>
#include <locale>
#include <sstream>
#include <string>
#include <vector>

namespace cli {

template <std::semiregular T>
using Choices = std::vector<std::pair<std::string, T>>;

/// The words to choose from, as in "svg|json|html".
template <std::semiregular T>
std::string names_of(const Choices<T>& choices) {
  std::string all;
  for (const auto& choice : choices) all += (all.empty() ? "" : "|") + choice.first;
  return all;
}

/// A flag of the program, which is a keyword in Python.
struct Flag {
  enum class Takes { word, words, nothing };

  std::vector<std::string> names;
  std::string kind, help, group;
  /// Returns whether the word is of the flag's kind. One that takes nothing gets "true" or "false".
  std::function<bool(const std::string&)> store;
  Takes takes = Takes::word;

  /// Throws std::invalid_argument, which names the flag, or else Python's `keyword` for it.
  void take(const std::string& word, const std::string& keyword = "") const {
    try {
      if (!store(word)) throw std::invalid_argument("expected " + kind + ", but got " + word);
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument((keyword.empty() ? names.front() : keyword) + ": " +
                                  error.what());
    }
  }
};

inline std::string in_small_letters(std::string word) {
  for (char& c : word) c = std::tolower(c, std::locale::classic());
  return word;
}

inline bool parse_real(const std::string& word, double& target) {
  std::istringstream in(word);
  in.imbue(std::locale::classic());
  return in >> target && in.eof();
}

/// Declares flags. Their values are to be stored in this sequence, so a later one overrides.
class Flags {
 public:
  std::vector<Flag> all;

  void begin_group(const std::string& name) { group_ = name; }

  template <std::semiregular T, std::copyable Target>
  void choice(const std::string& flag, Target& target, const Choices<T>& choices,
              const std::string& help) {
    add(flag, names_of(choices), help, [&target, choices](const std::string& word) {
      const auto found = std::find_if(choices.begin(), choices.end(), [&](const auto& c) {
        return c.first == in_small_letters(word);
      });
      if (found != choices.end()) target = found->second;
      return found != choices.end();
    });
  }

  template <std::integral T>
  void count(const std::string& flag, T& target, const std::string& help, T least = 0,
             T most = std::numeric_limits<T>::max()) {
    const bool is_bounded = most != std::numeric_limits<T>::max();
    const std::string kind = is_bounded  ? std::to_string(least) + ".." + std::to_string(most)
                             : least > 0 ? "N>0"
                                         : "N";
    add(flag, kind, help, [&target, least, most](const std::string& word) {
      const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), target);
      return error == std::errc() && end == word.data() + word.size() && target >= least &&
             target <= most;
    });
  }

  void real(const std::string& flag, double& target, const std::string& help,
            const std::string& kind = "X") {
    add(flag, kind, help, [&target](const std::string& word) { return parse_real(word, target); });
  }
  void text(const std::string& flag, const std::string& kind, std::string& target,
            const std::string& help) {
    add(flag, kind, help, [&target](const std::string& word) { return !(target = word).empty(); });
  }
  /// May be given several times.
  void each(const std::string& flag, const std::string& kind, const std::string& help,
            const std::function<void(const std::string&)>& store) {
    add(flag, kind, help, [store](const std::string& word) {
      store(word);
      return true;
    });
    all.back().takes = Flag::Takes::words;
  }
  void toggle(const std::string& flag, bool& target, const std::string& help) {
    choice<bool>(flag, target, {{"true", true}, {"false", false}}, help);
    all.back().takes = Flag::Takes::nothing;
  }

  /// `flag` lists its names, with commas.
  void add(const std::string& flag, const std::string& kind, const std::string& help,
           const std::function<bool(const std::string&)>& store) {
    all.push_back({{}, kind, help, group_, store});
    std::istringstream names(flag);
    for (std::string name; std::getline(names, name, ',');) all.back().names.push_back(name);
  }

 private:
  std::string group_;
};

}  // namespace cli
