#include <iostream>
#include <sstream>

#include "arguments.hpp"
#include "convert.hpp"
#include "input.hpp"
#include "progress_bar.hpp"
#include "render.hpp"
#include "report.hpp"

namespace cli {
namespace {

/// Only a saved drawing may be written over with itself, and not with a part of itself.
void check_target(const Output& output, const Arguments& arguments, const hasse::Diagram& diagram) {
  const bool is_input = is_one_file(arguments.input == "-" ? "/dev/stdin" : arguments.input,
                                    output.path == "-" ? "/dev/stdout" : output.path);
  if (is_input && !(diagram.drawing.size() > 0 && output.format == OutputFormat::json)) {
    throw std::runtime_error(output.path +
                             ": is the input too, and would be lost; choose another output");
  }
  if (is_one_file(output.path, arguments.heights) || is_one_file(output.path, arguments.colours) ||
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

/// A saved figure keeps what no flag changes, and its scale if none does.
void inherit_scene(const hasse::SceneOptions& saved, Arguments& arguments) {
  using Options = hasse::SceneOptions;
  Options& asked = arguments.drawing.scene;
  asked.scale = saved.scale;
  const auto inherit = [&](const std::string& name, auto field) {
    const auto& given = arguments.given;
    if (std::none_of(given.begin(), given.end(),
                     [&](const Flag& flag) { return flag.name == name; }))
      asked.*field = saved.*field;
    if (asked.*field != saved.*field) asked.scale = 0;
  };
  inherit("--labels", &Options::labels);
  inherit("--label-lines", &Options::label_lines);
  if (arguments.nest.empty()) inherit("--nodes", &Options::nodes);
  inherit("--page", &Options::page);
  inherit("--text-size", &Options::text_size);
  inherit("--sideways", &Options::sideways);
}

/// Completes the options with what their flags leave to files and to the diagram.
void load_options(const hasse::Diagram& diagram, Arguments& arguments) {
  hasse::DrawOptions& options = arguments.drawing;
  const hasse::ReadOptions& reading = arguments.reading;
  if (!arguments.heights.empty())
    options.layout.constraints.heights = read_heights(arguments.heights, diagram, reading);
  if (!arguments.keep.empty()) {
    const hasse::Diagram& saved =
        options.keep.emplace(read_input(arguments.keep, {.name = arguments.keep,
                                                         .max_elements = reading.max_elements,
                                                         .max_bytes = reading.max_bytes})
                                 .diagram);
    if (saved.drawing.size() != saved.order.size()) {
      throw std::runtime_error(arguments.keep + ": --keep needs a saved drawing");
    }
  }
  if (const std::string& outer = arguments.nest; !outer.empty()) {
    const bool is_one_name =
        std::count(diagram.attributes.begin(), diagram.attributes.end(), outer) > 0;
    options.nest = outer == "auto" ? std::vector<std::string>()
                   : is_one_name   ? std::vector{outer}
                                   : split_list(outer);
  }
}

void check_size(const hasse::Order& order, const Arguments& arguments) {
  constexpr std::size_t quick_for_all_pairs = 1000;
  const std::string lines = std::to_string(order.covers().size()) + " lines";
  if (order.covers().size() > arguments.max_lines) {
    throw std::runtime_error(
        arguments.reading.name + ": " + lines + " are more than the limit of " +
        std::to_string(arguments.max_lines) +
        "; draw a part with --below NAME or --above NAME, or raise the limit with --max-lines");
  }
  if (!arguments.quiet && arguments.drawing.layout.max_partners == 0 &&
      order.size() + order.covers().size() > quick_for_all_pairs) {
    std::cerr << "--preset paper weighs every pair of dots and lines, and will take long with "
              << lines << "; the default is much faster\n";
  }
}

/// Turns the dimension, known only now, into a template argument.
template <int D = 2>
std::vector<File> draw_files(const hasse::Diagram& diagram, const Arguments& arguments) {
  if constexpr (D < max_dimension) {
    if (arguments.dimension > D) return draw_files<D + 1>(diagram, arguments);
  }
  std::optional<ProgressBar> bar(std::in_place);
  hasse::DrawOptions options = arguments.drawing;
  options.scene.tex_names = false;
  if (!arguments.quiet && ProgressBar::has_terminal()) options.layout.observer = std::ref(*bar);
  std::vector<File> files;
  if (!arguments.gallery.empty()) {
    std::ostringstream out;
    hasse::write_svg_gallery(out, hasse::draw_candidates<D>(diagram, options));
    files.push_back({arguments.gallery, converted(out.str(), arguments.gallery_format)});
  }
  if (arguments.outputs.empty() && !arguments.stats) return files;
  const hasse::Scene scene = hasse::draw<D>(diagram, options);
  bar.reset();
  for (const std::string& note : scene.notes) std::cerr << (arguments.quiet ? "" : note + '\n');
  if (!arguments.quiet) std::cerr << flat_outputs(scene.diagram, arguments);
  if (arguments.stats) std::cerr << statistics(scene.diagram);
  for (File& file : render(scene, arguments)) files.push_back(std::move(file));
  return files;
}

void run(Arguments& arguments) {
  hasse::Input input = read_input(arguments.input, arguments.reading);
  hasse::Diagram& diagram = input.diagram;
  if (!arguments.quiet) std::cerr << arguments.reading.name + ": " + input.summary + '\n';
  for (const Output& output : arguments.outputs) {
    check_target(output, arguments, diagram);
  }
  if (!arguments.gallery.empty()) {
    check_target({arguments.gallery, arguments.gallery_format}, arguments, diagram);
  }

  inherit_scene(input.scene, arguments);
  load_options(diagram, arguments);
  if (!arguments.colours.empty()) {
    read_colours(arguments.colours, diagram, arguments.reading);
    arguments.drawing.scene.scale = 0;  // the key needs room
  }
  std::cerr << idle_flags(diagram, arguments);
  if (arguments.nest.empty() &&
      (arguments.drawing.lays_out(diagram) || !arguments.gallery.empty())) {
    check_size(diagram.order, arguments);
  }
  try {
    write_all(draw_files(diagram, arguments));
  } catch (const hasse::ConstraintError& error) {
    throw std::runtime_error((arguments.heights.empty() ? arguments.keep : arguments.heights) +
                             ": " + error.what());
  } catch (const std::invalid_argument& error) {
    throw std::runtime_error(arguments.reading.name + ": " + error.what());
  }
}

}  // namespace
}  // namespace cli

int main(int count, char** words) {
  try {
    cli::Arguments arguments;
    if (const auto status = cli::parse_arguments(count, words, arguments)) return *status;
    cli::run(arguments);
    return 0;
  } catch (const std::bad_alloc&) {
    std::cerr << "hasse: out of memory; try --min-support, or a lower --max-elements\n";
  } catch (const std::exception& error) {
    std::cerr << "hasse: " << error.what() << '\n';
  }
  return cli::exit_failure;
}
