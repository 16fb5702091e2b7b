#pragma once

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <concepts>
#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace cli {

template <std::semiregular T>
using Choices = std::vector<std::pair<std::string, T>>;

/// Declares flags, whose values are checked and stored when the command line is parsed.
class Flags {
 public:
  explicit Flags(CLI::App& app) : app_(app) {}

  void begin_group(const std::string& name) { app_.option_defaults()->group(name); }

  template <std::semiregular T, std::copyable Target>
  void choice(const std::string& flag, Target& target, const Choices<T>& choices,
              const std::string& help) {
    std::vector<std::string> words;
    for (const auto& choice : choices) words.push_back(choice.first);
    add(flag, CLI::detail::join(words, "|"), help, [&target, choices](const std::string& word) {
      const auto found = std::find_if(choices.begin(), choices.end(), [&](const auto& c) {
        return c.first == CLI::detail::to_lower(word);
      });
      if (found != choices.end()) target = found->second;
      return found != choices.end();
    });
  }

  /// CLI11 would take -1 for a huge count, and 010 for 8.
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

  void real(const std::string& flag, double& target, const std::string& help) {
    app_.add_option(flag, target, help)->type_name("X");
  }
  void text(const std::string& flag, const std::string& kind, std::string& target,
            const std::string& help) {
    add(flag, kind, help, [&target](const std::string& word) { return !(target = word).empty(); });
  }
  /// May be given several times.
  void each(const std::string& flag, const std::string& kind, const std::string& help,
            const std::function<void(const std::string&)>& store) {
    const auto take = [store](const std::vector<std::string>& words) {
      std::for_each(words.begin(), words.end(), store);
    };
    app_.add_option_function<std::vector<std::string>>(flag, take, help)
        ->allow_extra_args(false)
        ->type_name(kind);
  }
  void toggle(const std::string& flag, bool& target, const std::string& help) {
    app_.add_flag(flag, target, help);
  }

  void add(const std::string& flag, const std::string& kind, const std::string& help,
           const std::function<bool(const std::string&)>& store) {
    const auto take = [=](const std::string& word) {
      if (!store(word)) throw CLI::ValidationError(flag, "expected " + kind + ", but got " + word);
    };
    app_.add_option_function<std::string>(flag, take, help)->type_name(kind);
  }

 private:
  CLI::App& app_;
};

}  // namespace cli
