#pragma once

#include "hasse/geometry/repair.hpp"
#include "hasse/model/names.hpp"
#include "hasse/model/scene.hpp"

// From a diagram with a drawing to a scene.

namespace hasse {

/// Adds the room that a diagram's labels need on the page to the constraints for its layout, whose
/// heights and pins set the scale. A box that is there already grows to hold its label. Beside
/// dots, and without firm boxes, the boxes are soft, since a label has several places to choose
/// from.
Constraints with_label_boxes(Constraints given, const Diagram& diagram,
                             const SceneOptions& options = {});

/// Scales a drawing to the page and places its labels. It moves no dot.
Scene make_scene(Diagram diagram, const SceneOptions& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/figure/make_scene-inl.hpp"
#endif
