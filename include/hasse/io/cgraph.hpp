#pragma once

// Optional: needs Graphviz's cgraph.

#include "hasse/io/read/dot.hpp"

namespace hasse {

/// For read(): DOT. cgraph's parser has global state, so use it from one thread at a time.
inline Reader dot_reader() { return {{Format::dot}, &detail::parse_dot}; }

}  // namespace hasse
