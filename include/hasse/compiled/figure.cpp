// From a diagram to a scene. One of the parts of hasse::compiled.

#include "hasse/draw-inl.hpp"
#include "hasse/figure/make_scene-inl.hpp"
#include "hasse/figure/place_boxes-inl.hpp"
#include "hasse/figure/scene_readability-inl.hpp"
#include "hasse/figure/view/draw_options-inl.hpp"
#include "hasse/model/scene_options-inl.hpp"
