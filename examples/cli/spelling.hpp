#pragma once

#include <string>
#include <string_view>

// The library's messages name a setting in backquotes, as C++ spells it. This puts the flag or the
// keyword in its place.

namespace cli {

/// One setting, as each kind of user types it.
struct Setting {
  std::string_view library, program, python;
};

using Language = std::string_view Setting::*;

std::string respelt(std::string_view message, Language language = &Setting::program);

}  // namespace cli
