#pragma once

#include <vector>

#include "arguments.hpp"
#include "hasse/layout/best.hpp"

namespace cli {

/// Sets, keeps or drops the diagram's nesting.
void choose_nesting(hasse::Diagram& diagram, const Arguments& arguments);

/// Gives the diagram the drawing that the arguments ask for. Returns the candidates, if it made
/// any.
std::vector<hasse::Candidate> lay_out(hasse::Diagram& diagram, const Arguments& arguments);

}  // namespace cli
