#pragma once

#include <ostream>

#include "hasse/io/scene.hpp"

// Writes a scene for Graphviz.

namespace hasse {

/// DOT with fixed positions, for `neato -n2`, in which a nested diagram is flat. A node has only
/// one label, so labels are nodes too.
void write_dot(std::ostream& out, const Scene& scene);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/write/dot-inl.hpp"
#endif
