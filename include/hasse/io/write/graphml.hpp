#pragma once

#include <ostream>

#include "hasse/io/scene.hpp"

// Writes a scene for graph editors and libraries.

namespace hasse {

/// GraphML with the drawing's coordinates, y growing upwards. An edge's source is its lower end.
/// `objects` and `attributes` hold a concept's own names, one to a line. A nested diagram is flat.
void write_graphml(std::ostream& out, const Scene& scene);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/write/graphml-inl.hpp"
#endif
