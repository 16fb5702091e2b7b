#pragma once

// Include this in one source file of a program, and define HASSE_COMPILED for all of them. The
// layout is then compiled in that file alone. The CMake target hasse::compiled does both.

#include "hasse/layout/redraw.hpp"

namespace hasse {
HASSE_SLOW_TO_COMPILE(template)
}  // namespace hasse
