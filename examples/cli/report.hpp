#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"

namespace cli {

/// The figures of --stats, one "name value" to a line.
std::string statistics(const hasse::Scene& scene);

/// A line for each reason why some of the given flags do nothing to this diagram.
std::string idle_flags(const hasse::Diagram& diagram, const Arguments& arguments);

/// A line if the flags will make the layout slow.
std::string slow_flags(const hasse::Diagram& diagram, const Arguments& arguments);

/// A line for each output that cannot show the nesting of a diagram.
std::string flat_outputs(const hasse::Diagram& diagram, const Arguments& arguments);

}  // namespace cli
