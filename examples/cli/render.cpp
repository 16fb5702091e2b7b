#include "render.hpp"

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "as_dot.hpp"
#include "convert.hpp"
#include "hasse/io/write.hpp"
#include "saved.hpp"

namespace cli {

std::vector<File> render(const hasse::Scene& scene, const Arguments& arguments) {
  std::vector<File> files;
  for (const auto& [path, format] : arguments.outputs) {
    std::ostringstream out;
    switch (format) {
      case OutputFormat::svg:
      case OutputFormat::png:
      case OutputFormat::pdf:
        hasse::write_svg(out, scene);
        break;
      case OutputFormat::json:
      case OutputFormat::html:
        write_saved(out, scene, format, arguments.input);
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
      case OutputFormat::csv:
        hasse::write_csv(out, scene.diagram);
        break;
      case OutputFormat::graphml:
        hasse::write_graphml(out, scene);
        break;
      case OutputFormat::cmapx:
        out << image_map(scene, arguments);
        break;
    }
    std::string text = std::move(out).str();
    files.push_back({path, format == OutputFormat::svg && arguments.is_named_dot
                               ? with_size_first(text, scene)
                               : converted(std::move(text), format, arguments.dpi)});
  }
  return files;
}

File render_gallery(const std::vector<hasse::Panel>& panels, const Arguments& arguments) {
  std::ostringstream out;
  hasse::write_svg_gallery(out, panels);
  return {arguments.gallery, converted(out.str(), arguments.gallery_format, arguments.dpi)};
}

}  // namespace cli
