#include "as_dot.hpp"

#include <cmath>
#include <filesystem>
#include <functional>
#include <map>
#include <sstream>

#include "convert.hpp"
#include "hasse/model/names.hpp"
#include "hasse/version.hpp"

#ifdef HASSE_WITH_DOT
#include <graphviz/cgraph.h>
#endif

namespace cli {
namespace {

enum class Owner { graph, node, edge };

/// As dot does, this gives cgraph a default for every graph that is read afterwards. It overrides
/// the file's own default, but not what the file sets on a node, an edge or a subgraph.
void set_default([[maybe_unused]] Owner owner, [[maybe_unused]] std::string name,
                 [[maybe_unused]] std::string value) {
#ifdef HASSE_WITH_DOT
  const int kind = owner == Owner::graph ? AGRAPH : owner == Owner::node ? AGNODE : AGEDGE;
  agattr(nullptr, kind, name.data(), value.data())->fixed = 1;
#endif
}

/// Takes NAME=VALUE, or a bare NAME for true. The graph's dpi is that of the PNG.
void set_attribute(Owner owner, const std::string& word, Arguments& arguments) {
  constexpr double most_dpi = 10'000;
  const std::size_t sign = word.find('=');
  const std::string name = word.substr(0, sign),
                    value = sign == std::string::npos ? "true" : word.substr(sign + 1);
  if (name.empty()) throw std::invalid_argument("expected NAME=VALUE, but got " + word);
  if (owner != Owner::graph || name != "dpi") return set_default(owner, name, value);
  if (!parse_real(value, arguments.dpi) || !(arguments.dpi >= 1 && arguments.dpi <= most_dpi)) {
    throw std::invalid_argument("expected a dpi from 1 to 10000, but got " + value);
  }
}

/// The size of a scene's unit in points.
double unit_of(const hasse::Scene& scene) { return scene.options.text_size / 12; }

/// An attribute of HTML, or nothing if its value is empty.
std::string attribute(const std::string& name, const std::string& value) {
  std::string text;
  for (const char c : value) {
    const auto byte = static_cast<unsigned char>(c);
    text += c == '&'     ? "&amp;"
            : c == '<'   ? "&lt;"
            : c == '>'   ? "&gt;"
            : c == '"'   ? "&quot;"
            : c == '\n'  ? "&#10;"
            : byte < ' ' ? " "
                         : std::string(1, c);
  }
  return value.empty() ? "" : ' ' + name + "=\"" + text + '"';
}

/// Writes the areas of an image map, each on a line, as dot's callers expect.
class Areas {
 public:
  Areas(const hasse::Scene& scene, double dpi) : scene_(scene) {
    const PixelSize png =
        png_size(unit_of(scene) * scene.width, unit_of(scene) * scene.height, dpi);
    zoom_ = {png.width / scene.width, png.height / scene.height};
  }

  /// Where areas overlap, a browser takes the first, so what is drawn last comes first.
  std::string all() && {
    const hasse::Diagram& diagram = scene_.diagram;
    const double radius = scene_.dot_radius;
    for (std::size_t v = 0; v < scene_.dots.size(); ++v) {
      const auto [x, y] = scene_.dots[v];
      add_box(scene_.boxes.empty()
                  ? hasse::Rectangle{x - radius, y - radius, x + radius, y + radius}
                  : scene_.boxes[v],
              scene_.styles[v], diagram.names[v]);
    }
    for (const hasse::Label& label : scene_.labels) {
      if (label.kind == hasse::Label::Kind::line) {
        add_box(label.box, diagram.line_styles[label.line].style, "");
      } else if (scene_.boxes.empty()) {
        add_box(label.box, scene_.styles[label.element], diagram.names[label.element]);
      }
    }
    add_lines();
    for (std::size_t g = scene_.groups.size(); g-- > 0;) {
      add_box(scene_.groups[g].box, diagram.groups[g].style, diagram.groups[g].title);
    }
    return std::move(text_);
  }

 private:
  using Points = std::vector<hasse::Point>;

  /// Only what has a link or a tooltip gets an area. Without a tooltip, its name is shown.
  void add(const char* shape, const Points& points, const hasse::Style& style,
           const std::string& name) {
    if (points.empty() || (style.link.empty() && style.tooltip.empty())) return;
    std::string numbers;
    for (const auto [x, y] : points) {
      numbers += (numbers.empty() ? "" : ",") + std::to_string(std::lround(zoom_.x * x)) + ',' +
                 std::to_string(std::lround(zoom_.y * y));
    }
    const bool has_formulas = scene_.options.formulas || style.has_formulas;
    const std::string title = !style.tooltip.empty() ? style.tooltip
                              : has_formulas         ? hasse::without_formulas(name)
                                                     : name;
    text_ += "<area" + attribute("shape", shape) + attribute("href", style.link) +
             attribute("target", style.link_target) + attribute("title", title) + " alt=\"\"" +
             attribute("coords", numbers) + "/>\n";
  }

  void add_box(const hasse::Rectangle& box, const hasse::Style& style, const std::string& name) {
    add("rect", {{box.left, box.top}, {box.right, box.bottom}}, style, name);
  }

  void add_lines() {
    std::vector<hasse::Edge> lines(scene_.diagram.order.covers().begin(),
                                   scene_.diagram.order.covers().end());
    if (scene_.options.implied) {
      lines.insert(lines.end(), scene_.diagram.implied.begin(), scene_.diagram.implied.end());
    }
    std::map<std::pair<std::size_t, std::size_t>, const hasse::Style*> styles;
    for (const auto& [ends, style, text] : scene_.diagram.line_styles) {
      styles[{ends.lower, ends.upper}] = &style;
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const auto [lower, upper] = lines[i];
      const auto found = styles.find({lower, upper});
      if (found == styles.end()) continue;
      // The controls of a bend lie near enough to the curve to stand for it.
      add("poly",
          band_along(i < scene_.paths.size() ? scene_.paths[i]
                                             : Points{scene_.dots[lower], scene_.dots[upper]}),
          *found->second, "");
    }
  }

  /// A narrow polygon that runs up one side of a line, and down the other.
  static Points band_along(const Points& line) {
    constexpr double reach = 2.5;
    Points band, back;
    for (std::size_t i = 1; i < line.size(); ++i) {
      const double dx = line[i].x - line[i - 1].x, dy = line[i].y - line[i - 1].y;
      if (dx == 0 && dy == 0) continue;
      const double share = reach / std::hypot(dx, dy);
      for (const hasse::Point end : {line[i - 1], line[i]}) {
        band.push_back({end.x + share * dy, end.y - share * dx});
        back.push_back({end.x - share * dy, end.y + share * dx});
      }
    }
    band.insert(band.end(), back.rbegin(), back.rend());
    return band;
  }

  const hasse::Scene& scene_;
  hasse::Point zoom_;
  std::string text_;
};

}  // namespace

void DotFlags::declare(Flags& flags, Arguments& arguments) {
  const auto each = [&](const std::string& name, const std::string& kind, const std::string& help,
                        const std::function<void(const std::string&)>& store) {
    flags.each(name, kind, help, [this, store](const std::string& word) {
      are_given_ = true;
      store(word);
    });
  };
  flags.each("--to", "FORMAT",
             "The format for standard output (svg): " + names_of(output_formats()),
             [this](const std::string& word) { add_format(word); });
  flags.begin_group("As in dot");
  each("-T", "FORMAT", "As --to. Several go with the -o in the same sequence",
       [this](const std::string& word) { add_format(word); });
  flags.add("-O", "", "Name each output after its input and its format",
            [this](const std::string&) { return are_given_ = names_outputs_ = true; });
  flags.all.back().takes = Flag::Takes::nothing;
  each("-K", "dot", "The engine, of which there is one", [](const std::string& word) {
    if (word != "dot") {
      throw std::invalid_argument("the only engine is dot, which draws orders, but got " + word);
    }
  });
  const auto attribute = [&](const std::string& name, Owner owner, const std::string& help) {
    each(name, "NAME=VALUE", help,
         [owner, &arguments](const std::string& word) { set_attribute(owner, word, arguments); });
  };
  attribute("-G", Owner::graph, "An attribute of a DOT graph; dpi is that of a PNG (216)");
  attribute("-N", Owner::node, "A default for its nodes");
  attribute("-E", Owner::edge, "A default for its edges");
  flags.toggle("-V", asks_for_version_, "Print a version line that dot's callers can read");
}

std::string DotFlags::version() {
  // Callers choose their flags by the number, which is that of the oldest dot that we compare with.
  return "dot - graphviz version 2.43.0 (compatible; this is hasse " + std::string(hasse::version) +
         ")\n";
}

/// Takes FORMAT, or FORMAT:RENDERER:LIBRARY. The renderer only shows in the name that -O gives.
void DotFlags::add_format(const std::string& word) {
  const auto format = format_by_extension("name." + word.substr(0, word.find(':')));
  if (!format || word.find_first_of("./\\") != std::string::npos) {
    throw std::invalid_argument("expected " + names_of(output_formats()) + ", but got " + word);
  }
  std::string ending;
  std::istringstream parts(word);
  for (std::string part; std::getline(parts, part, ':');) ending.insert(0, '.' + part);
  formats_.push_back({*format, ending});
}

std::vector<Output> DotFlags::outputs(const std::string& input,
                                      std::vector<std::string> paths) const {
  std::vector<Output> outputs;
  if (names_outputs_) {
    if (!paths.empty()) throw std::invalid_argument("-O and -o exclude each other");
    const std::vector<Format> usual{{OutputFormat::svg, ".svg"}};
    for (const auto& [format, ending] : formats_.empty() ? usual : formats_) {
      outputs.push_back({(input == "-" ? "noname.gv" : input) + ending, format});
    }
    return outputs;
  }
  paths.resize(std::max({paths.size(), formats_.size(), std::size_t{1}}), "-");
  // One format beside several paths serves only those that have no extension.
  const bool is_paired = formats_.size() > 1 || paths.size() == 1;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const std::size_t own = is_paired ? i : 0;
    const auto to = own < formats_.size() ? std::optional(formats_[own].format) : std::nullopt;
    outputs.push_back(resolve_output(paths[i], to, is_paired));
  }
  return outputs;
}

void apply_program_name(const std::string& program, Arguments& arguments) {
  constexpr double screen_dpi = 120;  // Text of 8 points is then 13 pixels high.
  arguments.is_named_dot = std::filesystem::path(program).stem() == "dot";
  if (arguments.is_named_dot) arguments.dpi = screen_dpi;
}

std::string with_size_first(const std::string& svg, const hasse::Scene& scene) {
  const auto points = [&](double length) {
    return std::to_string(std::lround(std::ceil(unit_of(scene) * length))) + "pt\"";
  };
  const std::size_t name_end = svg.find(' ');
  return "<svg width=\"" + points(scene.width) + " height=\"" + points(scene.height) +
         svg.substr(name_end, svg.find(" width=") - name_end) + svg.substr(svg.find(" viewBox="));
}

std::string image_map(const hasse::Scene& scene, const Arguments& arguments) {
  const std::string areas = Areas(scene, arguments.dpi).all();
  // The maps on one web page need names of their own.
  const std::string name = arguments.graph_name.empty()
                               ? "hasse" + std::to_string(std::hash<std::string>()(areas))
                               : arguments.graph_name;
  return "<map" + attribute("id", name) + attribute("name", name) + ">\n" + areas + "</map>\n";
}

}  // namespace cli
