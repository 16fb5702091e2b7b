#pragma once

#include <array>

#include "hasse/io/read/format_table.hpp"
#include "hasse/io/read/formats.hpp"
#include "hasse/support/definition.hpp"

// The definitions of formats.hpp.

namespace hasse {

HASSE_DEFINITION std::string describe_formats() {
  constexpr std::size_t name_width = 12;
  std::string text;
  for (const detail::FormatEntry& entry : detail::formats) {
    std::string name = detail::name_of(entry.format);
    name.resize(name_width, ' ');
    text.append("  ").append(name).append(entry.example).append("\n");
  }
  return text;
}

}  // namespace hasse
