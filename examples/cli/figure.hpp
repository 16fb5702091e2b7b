#pragma once

#include "arguments.hpp"
#include "hasse/io/read.hpp"

// From what was read to a scene, for the program and for Python.

namespace cli {

/// Throws if an output cannot be written, or would lose an input.
void check_target(const Output& output, const Arguments& arguments, const hasse::Diagram& diagram);

/// Completes the arguments and the diagram with what the flags leave to files and to a saved
/// figure.
void complete_arguments(hasse::Input& input, Arguments& arguments);

hasse::Scene draw_scene(const hasse::Diagram& diagram, const Arguments& arguments);
std::vector<hasse::Panel> draw_panels(const hasse::Diagram& diagram, const Arguments& arguments);

/// Tells the readers what they need to know of the figure's flags. A word after --colour that names
/// no file names a column.
void complete_reading(Arguments& arguments);

}  // namespace cli
