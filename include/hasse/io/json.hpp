#pragma once

// Optional: needs nlohmann/json.

#include "hasse/io/read/json_formats.hpp"
#include "hasse/io/write/saved_drawing.hpp"
#include "hasse/model/names.hpp"
#include "hasse/model/scene.hpp"

namespace hasse {

/// For read(): saved drawings, contexts, and orders as nodes and links.
inline Reader json_reader() { return {{Format::json}, &detail::parse_json}; }

/// Saves a drawing so that read() gives it back exactly. Its lines must rise.
inline void write_json(std::ostream& out, const Diagram& diagram) {
  detail::write_saved_drawing(out, diagram, nullptr);
}

/// The same with all else that makes the figure, which read() gives back as Input::scene.
inline void write_json(std::ostream& out, const Scene& scene) {
  detail::write_saved_drawing(out, scene.diagram, &scene);
}

}  // namespace hasse
