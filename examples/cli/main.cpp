#include <algorithm>
#include <iostream>

#include "command_line.hpp"
#include "convert.hpp"
#include "figure.hpp"
#include "input.hpp"
#include "progress_bar.hpp"
#include "render.hpp"
#include "report.hpp"
#include "spelling.hpp"

namespace cli {
namespace {

std::vector<File> draw_files(const hasse::Diagram& diagram, Arguments arguments) {
  std::optional<ProgressBar> bar(std::in_place);
  if (!arguments.quiet && ProgressBar::has_terminal()) {
    arguments.drawing.layout.observer = std::ref(*bar);
  }
  std::vector<File> files;
  if (!arguments.gallery.empty()) {
    files.push_back(render_gallery(draw_panels(diagram, arguments), arguments));
  }
  if (arguments.outputs.empty() && !arguments.stats) return files;
  arguments.drawing.places_labels =
      std::any_of(arguments.outputs.begin(), arguments.outputs.end(), [](const Output& output) {
        return output.format != OutputFormat::graphml && output.format != OutputFormat::csv;
      });
  const hasse::Scene scene = draw_scene(diagram, arguments);
  bar.reset();
  for (const std::string& note : scene.notes) {
    std::cerr << (arguments.quiet ? "" : respelt(note) + '\n');
  }
  if (!arguments.quiet) std::cerr << flat_outputs(scene.diagram, arguments);
  if (arguments.stats) std::cerr << statistics(scene);
  for (File& file : render(scene, arguments)) files.push_back(std::move(file));
  return files;
}

/// Reads one input, and makes the content of its outputs.
std::vector<File> run(Arguments& arguments) {
  complete_reading(arguments);
  hasse::Input input = read_input(arguments.input, arguments.reading);
  hasse::Diagram& diagram = input.diagram;
  if (!arguments.quiet) std::cerr << arguments.reading.name + ": " + respelt(input.summary) + '\n';
  for (const Output& output : arguments.outputs) {
    check_target(output, arguments, diagram);
  }
  if (!arguments.gallery.empty()) {
    check_target({arguments.gallery, arguments.gallery_format}, arguments, diagram);
  }

  complete_arguments(input, arguments);
  std::cerr << idle_flags(diagram, arguments)
            << (arguments.quiet ? "" : slow_flags(diagram, arguments));
  try {
    return draw_files(diagram, arguments);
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
    std::vector<cli::Arguments> jobs;
    if (const auto status = cli::parse_arguments(count, words, jobs)) return *status;
    // Nothing is written before every input is drawn, so a failure leaves all older files alone.
    std::vector<cli::File> files;
    for (cli::Arguments& job : jobs) {
      for (cli::File& file : cli::run(job)) files.push_back(std::move(file));
    }
    cli::write_all(files);
    return 0;
  } catch (const std::bad_alloc&) {
    std::cerr << "hasse: out of memory; try --min-support, or a lower --max-elements\n";
  } catch (const std::exception& error) {
    std::cerr << "hasse: " << cli::respelt(error.what()) << '\n';
  }
  return cli::exit_failure;
}
