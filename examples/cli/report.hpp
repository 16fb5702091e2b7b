#pragma once

#include <string>
#include <vector>

#include "hasse/io/scene.hpp"
#include "hasse/layout/best.hpp"

namespace cli {

/// The figures of --stats, one "name value" to a line.
std::string statistics(const hasse::Diagram& diagram);

/// The SVG of --gallery.
std::string gallery(const hasse::Diagram& diagram, const std::vector<hasse::Candidate>& candidates,
                    const hasse::SceneOptions& options);

}  // namespace cli
