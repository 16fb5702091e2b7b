#include "figure.hpp"
#include <filesystem>
#include <utility>

#include "convert.hpp"
#include "files.hpp"
#include "input.hpp"

namespace cli {
namespace {

/// A flag that was not given takes its value from the saved figure. draw() decides whether the
/// saved scale still suits.
void inherit_scene(const hasse::SceneOptions& saved, Arguments& arguments) {
  using Options = hasse::SceneOptions;
  Options& asked = arguments.drawing.scene;
  asked.scale = saved.scale;
  const auto inherit = [&](const std::string& name, auto field) {
    if (!arguments.given.contains(name)) asked.*field = saved.*field;
  };
  inherit("--labels", &Options::labels);
  inherit("--label-lines", &Options::label_lines);
  if (asked.nodes == hasse::Nodes::automatic) arguments.given.erase("--nodes");
  if (arguments.nest.empty()) inherit("--nodes", &Options::nodes);
  inherit("--page", &Options::page);
  inherit("--text-size", &Options::text_size);
  inherit("--sideways", &Options::sideways);
  inherit("--implied", &Options::implied);
  asked.formulas = saved.formulas;
  asked.light_ink = saved.light_ink;
  asked.may_turn = saved.may_turn && !arguments.given.contains("--sideways");
}

/// Completes the options with what their flags leave to files and to the diagram.
void load_options(const hasse::Diagram& diagram, Arguments& arguments) {
  hasse::DrawOptions& options = arguments.drawing;
  const hasse::ReadOptions& reading = arguments.reading;
  if (!arguments.heights.empty()) {
    options.layout.constraints.heights = read_heights(arguments.heights, diagram, reading);
  }
  if (!arguments.keep.empty()) {
    const hasse::Diagram& saved =
        options.keep.emplace(read_input(arguments.keep, {.name = arguments.keep,
                                                         .max_elements = reading.max_elements,
                                                         .max_bytes = reading.max_bytes})
                                 .diagram);
    if (saved.drawing.size() != saved.order.size()) {
      throw hasse::ReadError(arguments.keep, 0, "`DrawOptions::keep` needs a saved drawing");
    }
  }
  if (const std::string& outer = arguments.nest; !outer.empty()) {
    const bool is_one_name =
        std::count(diagram.attributes.begin(), diagram.attributes.end(), outer) > 0;
    options.nest = outer == "auto" ? std::vector<std::string>()
                   : is_one_name   ? std::vector{outer}
                                   : hasse::split_names(outer);
  }
}

void check_size(const hasse::Diagram& diagram, const Arguments& arguments) {
  const std::size_t lines = diagram.order.covers().size() +
                            (arguments.drawing.scene.implied ? diagram.implied.size() : 0);
  if (lines <= arguments.reading.max_lines) return;
  throw std::invalid_argument(std::to_string(lines) + " lines are more than the limit of " +
                              std::to_string(arguments.reading.max_lines) +
                              "; draw a part with `Part::below = NAME` or `Part::above = NAME`, or "
                              "raise the limit with `ReadOptions::max_lines`");
}

/// Turns the dimension, known only now, into a template argument.
template <int D = 2, std::copy_constructible Draw>
auto in_dimension(const Arguments& arguments, Draw draw) {
  if constexpr (D < max_dimension) {
    if (arguments.dimension > D) return in_dimension<D + 1>(arguments, draw);
  }
  return draw(std::integral_constant<int, D>(), arguments.drawing);
}

}  // namespace

void check_target(const Output& output, const Arguments& arguments, const hasse::Diagram& diagram) {
  const bool is_input = is_one_file(arguments.input == "-" ? "/dev/stdin" : arguments.input,
                                    output.path == "-" ? "/dev/stdout" : output.path);
  // Only a saved drawing may be written over with itself, and not with a part of itself.
  if (is_input && !(diagram.drawing.size() > 0 && output.format == OutputFormat::json)) {
    throw std::runtime_error(output.path +
                             ": is the input too, and would be lost; choose another output");
  }
  if (is_one_file(output.path, arguments.heights) || is_one_file(output.path, arguments.colours) ||
      is_one_file(output.path, arguments.groups) ||
      (is_one_file(output.path, arguments.keep) && output.format != OutputFormat::json)) {
    throw std::runtime_error(output.path +
                             ": is an input too, and would be lost; choose another output");
  }
  const hasse::ReadOptions& reading = arguments.reading;
  if ((is_input || is_one_file(output.path, arguments.keep)) &&
      (reading.part != hasse::Part() || reading.min_support > 0)) {
    const std::string path = output.path == "-" ? "/dev/stdout" : output.path;
    const std::size_t held = read_input(path, {.name = path,
                                               .max_elements = reading.max_elements,
                                               .max_bytes = reading.max_bytes})
                                 .diagram.order.size();
    if (held > diagram.order.size()) {
      throw std::runtime_error(output.path + ": is an input too, and " +
                               std::to_string(held - diagram.order.size()) +
                               " of its elements would be lost; choose another output");
    }
  }
  if (needs_conversion(output.format)) check_converter();
  check_writable(output.path);
}

void complete_reading(Arguments& arguments) {
  arguments.reading.draws_implied = arguments.drawing.scene.implied;
  std::error_code ignored;
  const std::filesystem::path path = arguments.colours;
  const bool looks_like_file =
      path.extension() == ".csv" || path.extension() == ".tsv" || path.extension() == ".txt";
  if (!looks_like_file && !std::filesystem::exists(path, ignored)) {
    arguments.reading.colour_column = std::exchange(arguments.colours, "");
  }
}

void complete_arguments(hasse::Input& input, Arguments& arguments) {
  inherit_scene(input.scene, arguments);
  arguments.graph_name = input.graph_name;
  load_options(input.diagram, arguments);
  if (!arguments.groups.empty()) read_groups(arguments.groups, input.diagram, arguments.reading);
  if (arguments.colours.empty()) return;
  read_colours(arguments.colours, input.diagram, arguments.reading);
  arguments.drawing.scene.scale = 0;  // the key needs room
}

hasse::Scene draw_scene(const hasse::Diagram& diagram, const Arguments& arguments) {
  if (arguments.nest.empty() && arguments.drawing.lays_out(diagram)) {
    check_size(diagram, arguments);
  }
  return in_dimension(arguments, [&](auto dimension, const hasse::DrawOptions& options) {
    return hasse::draw<dimension()>(diagram, options);
  });
}

std::vector<hasse::Panel> draw_panels(const hasse::Diagram& diagram, const Arguments& arguments) {
  check_size(diagram, arguments);
  return in_dimension(arguments, [&](auto dimension, const hasse::DrawOptions& options) {
    return hasse::draw_candidates<dimension()>(diagram, options);
  });
}

}  // namespace cli
