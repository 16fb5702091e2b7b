#pragma once

#include <string>

#include "hasse/model/nest.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/model/select_part.hpp"

// What to tell the user of a diagram that is too large to read.

namespace hasse {
namespace detail {

/// Whether a nested diagram can be read: both factors are small, and few pairs are ghosts.
bool is_readable(const Nesting& nesting);

/// advise_view(), for the page and the text size of these options.
std::string advice_for(const Diagram& diagram, const SceneOptions& options);

}  // namespace detail

/// For a diagram that is too large to read, a sentence that names the settings for a view
/// that fits the usual page. Otherwise nothing.
std::string advise_view(const Diagram& diagram);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/model/advice-inl.hpp"
#endif
