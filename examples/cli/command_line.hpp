#pragma once

#include "arguments.hpp"

namespace cli {

inline constexpr int exit_failure = 1;
inline constexpr int exit_usage = 2;

/// Adds the arguments of each input to `jobs`, or prints help or a complaint and returns the exit
/// status.
std::optional<int> parse_arguments(int count, const char* const* words,
                                   std::vector<Arguments>& jobs);

}  // namespace cli
