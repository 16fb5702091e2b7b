#pragma once

#include <string>

#include "hasse/model/nest.hpp"
#include "hasse/model/select_part.hpp"

// What to tell the user of a diagram that is too large to read.

namespace hasse {
namespace detail {

/// Whether a nested diagram can be read: both factors are small, and few pairs are ghosts.
bool is_readable(const Nesting& nesting);

}  // namespace detail

/// For a diagram that is too large to read, a sentence that names the program's flag for a view
/// that suits it. Otherwise nothing.
std::string advise_view(const Diagram& diagram);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/model/advice-inl.hpp"
#endif
