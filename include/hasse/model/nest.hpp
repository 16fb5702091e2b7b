#pragma once

#include <string>
#include <vector>

#include "hasse/model/diagram.hpp"
#include "hasse/model/names.hpp"

// Splits a concept lattice for a nested diagram.

namespace hasse {

/// Splits a concept lattice for redraw_nested(). `outer` names attributes, or columns whose
/// attributes are called "column: value". An unknown name throws std::invalid_argument, with the
/// nearest ones.
Nesting nest(const Diagram& diagram, const std::vector<std::string>& outer);

/// The same, with a split that it finds itself: two factors of like size, whose product is small.
Nesting nest(const Diagram& diagram);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/model/nest-inl.hpp"
#endif
