#pragma once

#include "arguments.hpp"

namespace cli {

/// As JSON, or as the HTML page, which is named after the input.
void write_saved(std::ostream& out, const hasse::Scene& scene, OutputFormat format,
                 const std::string& input);

}  // namespace cli
