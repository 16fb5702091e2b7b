#pragma once

// Include this in one source file of a program, and define HASSE_COMPILED for all of them. The
// library is then compiled in that file alone. The CMake target hasse::compiled does the same with
// these parts side by side.

#ifndef HASSE_COMPILED
#define HASSE_COMPILED
#endif

#include "hasse/compiled/figure.cpp"
#include "hasse/compiled/layout.cpp"
#include "hasse/compiled/orders.cpp"
#include "hasse/compiled/reading.cpp"
#include "hasse/compiled/writing.cpp"
