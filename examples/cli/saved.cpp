#include "saved.hpp"

#include <filesystem>
#include <sstream>

#ifdef HASSE_WITH_JSON
#include "hasse/io/json.hpp"
#include "hasse/model/names.hpp"
#include "page_files.hpp"
#endif

namespace cli {

#ifdef HASSE_WITH_JSON
namespace {

/// JSON inside a script element, where a name such as "</script>" must not end it.
void write_script_safe(std::ostream& out, std::string_view json) {
  for (const char c : json) out << (c == '<' ? "\\u003c" : std::string_view(&c, 1));
}

/// The plain form of each text with formulas, which the page shows and searches.
nlohmann::json plain_forms(const hasse::Scene& scene) {
  const hasse::Diagram& diagram = scene.diagram;
  nlohmann::json forms = nlohmann::json::array();
  const auto add = [&](const std::string& text, const hasse::Style& style = {}) {
    if (!scene.options.formulas && !style.has_formulas) return;
    const std::string plain = hasse::without_formulas(text);
    if (plain != text) forms.push_back(nlohmann::json::array({text, plain}));
  };
  for (std::size_t v = 0; v < diagram.names.size(); ++v) add(diagram.names[v], scene.styles[v]);
  for (const hasse::LineStyle& line : diagram.line_styles) add(line.text, line.style);
  for (const hasse::Group& group : diagram.groups) add(group.title, group.style);
  for (const std::string& name : diagram.objects) add(name);
  for (const std::string& name : diagram.attributes) add(name);
  add(diagram.title);
  return forms;
}

void write_html(std::ostream& out, const hasse::Scene& scene, const std::string& title) {
  std::ostringstream drawing;
  hasse::write_json(drawing, scene);
  const nlohmann::json view = {{"title", title}, {"plain", plain_forms(scene)}};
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

void write_saved(std::ostream& out, const hasse::Scene& scene, OutputFormat format,
                 const std::string& input) {
  if (format == OutputFormat::json) return hasse::write_json(out, scene);
  write_html(
      out, scene,
      input.empty() || input == "-" ? "diagram" : std::filesystem::path(input).stem().string());
}

#else

void write_saved(std::ostream&, const hasse::Scene&, OutputFormat, const std::string&) {
  throw std::invalid_argument("JSON and HTML need a build with nlohmann/json");
}

#endif

}  // namespace cli
