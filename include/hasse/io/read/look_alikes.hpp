#pragma once

#include <string>

#include "hasse/io/read/contents.hpp"

namespace hasse::detail {

/// A name without what typing varies: case, a full stop, full-width letters, and whether an accent
/// is a character of its own.
inline std::string as_typed_alike(std::string_view name) {
  if (name.ends_with('.')) name.remove_suffix(1);
  std::string key;
  for_each_character(name, [&](char32_t c, std::string_view bytes) {
    if (c >= 0xFF01 && c <= 0xFF5E) c -= 0xFEE0;
    if (c >= 0x300 && c <= 0x36F && !key.empty()) {
      key.back() = '?';
    } else {
      key += c < 0x80                  ? std::string(1, lower_case(static_cast<char>(c)))
             : c >= 0xC0 && c <= 0x17F ? "?"
                                       : std::string(bytes);
    }
  });
  return key;
}

/// In a list a name is all that joins two lines, so a slip splits an element. But A and a may well
/// be two, so they are pointed out and not merged.
inline void note_look_alikes(Source& source, const Names& names) {
  NameTable seen;
  for (const std::string& name : names) {
    const std::string key = as_typed_alike(name);
    const std::size_t index = seen.add(key, name);
    const std::string& first = seen.names[index];
    if (first == name || key.size() < 2) continue;
    source.notes.push_back(in_quotes(first) + " and " + in_quotes(name) +
                           " are spelled differently, and so stay two");
    return;
  }
}

}  // namespace hasse::detail
