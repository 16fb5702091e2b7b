#pragma once

#include <istream>

#include "hasse/io/read/detect.hpp"
#include "hasse/io/read/text/aligned_columns.hpp"
#include "hasse/io/read/text/list_marks.hpp"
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
  const Format format = options.from.value_or(Format::pairs);
  if (format == Format::pairs || format == Format::chains || format == Format::lists ||
      format == Format::incidence) {
    drop_list_marks(source);
  }
  if ((format == Format::pairs || format == Format::table || format == Format::incidence) &&
      !is_diagram(source.text)) {
    part_aligned_columns(source,
                         [](const Cells& cells) { return find_headed_columns(cells).header == 0; });
  }
  return source;
}

}  // namespace hasse::detail
