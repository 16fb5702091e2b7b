#pragma once

#include <vector>

#include "arguments.hpp"
#include "files.hpp"

namespace cli {

/// The content of each output that the arguments name.
std::vector<File> render(const hasse::Scene& scene, const Arguments& arguments);

File render_gallery(const std::vector<hasse::Panel>& panels, const Arguments& arguments);

}  // namespace cli
