#include "render.hpp"

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "hasse/io/json.hpp"
#include "hasse/io/write/dot.hpp"
#include "hasse/io/write/graphml.hpp"
#include "hasse/io/write/svg.hpp"
#include "hasse/io/write/tikz.hpp"
#include "page_files.hpp"

namespace cli {
namespace {

/// JSON inside a script element, where a name such as "</script>" must not end it.
void write_script_safe(std::ostream& out, std::string_view json) {
  for (const char c : json) out << (c == '<' ? "\\u003c" : std::string_view(&c, 1));
}

void write_html(std::ostream& out, const hasse::Scene& scene, const std::string& title) {
  std::ostringstream drawing;
  hasse::write_json(drawing, scene.diagram);
  const nlohmann::json view = {
      {"title", title}, {"scale", scene.scale}, {"origin", {scene.origin.x, scene.origin.y}}};
  // One pass over the template alone, so that no user's text is taken for a slot.
  std::string_view rest = page_html;
  for (std::size_t at = 0; (at = rest.find("{{")) != std::string_view::npos;) {
    out << rest.substr(0, at);
    const std::string_view slot = rest.substr(at + 2, rest.find("}}", at) - at - 2);
    rest.remove_prefix(at + slot.size() + 4);
    if (slot == "style") out << page_style;
    if (slot == "script") out << page_script;
    if (slot == "svg") hasse::write_svg(out, scene);
    if (slot == "drawing") write_script_safe(out, drawing.str());
    if (slot == "view") {
      write_script_safe(out, view.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
    }
  }
  out << rest;
}

}  // namespace

std::vector<File> render(hasse::Diagram diagram, const Arguments& arguments) {
  const auto shows_labels = [](const Output& output) {
    return output.format != OutputFormat::json && output.format != OutputFormat::graphml;
  };
  hasse::SceneOptions options = arguments.scene;
  if (std::none_of(arguments.outputs.begin(), arguments.outputs.end(), shows_labels)) {
    options.labels = hasse::Labels::none;
  }
  const hasse::Scene scene = hasse::make_scene(std::move(diagram), options);
  std::vector<File> files;
  for (const auto& [path, format] : arguments.outputs) {
    std::ostringstream out;
    switch (format) {
      case OutputFormat::svg:
        hasse::write_svg(out, scene);
        break;
      case OutputFormat::json:
        hasse::write_json(out, scene.diagram);
        break;
      case OutputFormat::html:
        write_html(out, scene,
                   arguments.input == "-" ? "diagram"
                                          : std::filesystem::path(arguments.input).stem().string());
        break;
      case OutputFormat::tex:
        hasse::write_tikz(out, scene, hasse::TikzForm::standalone);
        break;
      case OutputFormat::tikz:
        hasse::write_tikz(out, scene, hasse::TikzForm::fragment);
        break;
      case OutputFormat::dot:
        hasse::write_dot(out, scene);
        break;
      case OutputFormat::graphml:
        hasse::write_graphml(out, scene);
        break;
    }
    files.push_back({path, std::move(out).str()});
  }
  return files;
}

}  // namespace cli
