#pragma once

// Optional: needs pugixml.

#include "hasse/io/read/xml_formats.hpp"

namespace hasse {

/// For read(): ConExp's .cex, and GraphML.
inline Reader xml_reader() { return {{Format::cex, Format::graphml}, &detail::parse_xml}; }

}  // namespace hasse
