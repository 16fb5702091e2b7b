// From a diagram to a scene. One of the parts of hasse::compiled.

#include "hasse/draw-inl.hpp"
#include "hasse/io/scene-inl.hpp"
#include "hasse/io/scene/scene_options-inl.hpp"
#include "hasse/layout/boxes-inl.hpp"
