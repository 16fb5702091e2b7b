#pragma once

#include <sstream>
#include <string>

#include "hasse/io/read.hpp"
#include "hasse/io/write/common.hpp"
#ifdef HASSE_WITH_JSON
#include "hasse/io/json.hpp"
#endif
#ifdef HASSE_WITH_XML
#include "hasse/io/xml.hpp"
#endif
#ifdef HASSE_WITH_DOT
#include "hasse/io/cgraph.hpp"
#endif

inline std::vector<hasse::Reader> available_readers() {
  return {
#ifdef HASSE_WITH_JSON
      hasse::json_reader(),
#endif
#ifdef HASSE_WITH_XML
      hasse::xml_reader(),
#endif
#ifdef HASSE_WITH_DOT
      hasse::dot_reader(),
#endif
  };
}

inline hasse::Input read_text(const std::string& text, const hasse::ReadOptions& options = {}) {
  std::istringstream in(text);
  return hasse::read(in, options, available_readers());
}

/// The lines as "lower<upper", then the elements without any. A concept is "attributes / objects".
inline std::string outline(const hasse::Diagram& diagram) {
  const auto name = [&](std::size_t v) { return hasse::detail::single_label(diagram, v); };
  std::vector<std::string> parts;
  for (const auto [a, b] : diagram.order.covers()) parts.push_back(name(a) + '<' + name(b));
  for (std::size_t v = 0; v < diagram.order.size(); ++v) {
    if (diagram.order.height(v) + diagram.order.depth(v) == 0) parts.push_back(name(v));
  }
  return hasse::detail::joined(parts, "; ");
}

inline std::string outline(const std::string& text, const hasse::ReadOptions& options = {}) {
  return outline(read_text(text, options).diagram);
}
