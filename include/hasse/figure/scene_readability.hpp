// The figures by which a user can judge a finished picture.
#pragma once

#include "hasse/geometry/readability.hpp"
#include "hasse/model/scene.hpp"

namespace hasse {

/// Measures a scene as it is drawn. Crossings, touches, gaps and angles are those of its bent lines
/// and its boxes. For dots with straight lines it equals measure(order, drawing).
Readability measure(const Scene& scene);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/figure/scene_readability-inl.hpp"
#endif
