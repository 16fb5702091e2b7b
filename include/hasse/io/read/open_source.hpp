#pragma once

#include <istream>

#include "hasse/io/read/detect.hpp"
#include "hasse/io/read/text/surroundings.hpp"

// From bytes to the text that is to be read.

namespace hasse::detail {

inline Source open_source(std::istream& in, const ReadOptions& options) {
  Decoded decoded = decode(in, options);
  Source source{options, std::move(decoded.text)};
  if (decoded.is_windows_1252) source.notes.emplace_back("read as Windows-1252");
  const auto is_diagram = [](std::string_view text) {
    return flowchart_header(text) || looks_like_dot(text);
  };
  if (!is_diagram(source.text) && !detect_xml(source.text)) take_fenced_block(source, is_diagram);
  if (source.is_guessed() || options.from == Format::literal || options.from == Format::sets) {
    take_from_session(source);
  }
  return source;
}

}  // namespace hasse::detail
