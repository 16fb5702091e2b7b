#include <iostream>

#include "arguments.hpp"
#include "input.hpp"
#include "layout.hpp"
#include "render.hpp"
#include "report.hpp"

namespace cli {
namespace {

/// Only a saved drawing may be written over with itself, since only there nothing is lost.
void check_target(const Output& output, const Arguments& arguments, bool input_is_drawing) {
  const bool is_input = is_one_file(arguments.input == "-" ? "/dev/stdin" : arguments.input,
                                    output.path == "-" ? "/dev/stdout" : output.path);
  if (is_input && !(input_is_drawing && output.format == OutputFormat::json)) {
    throw std::runtime_error(output.path +
                             ": is the input too, and would be lost; choose another output");
  }
  check_writable(output.path);
}

void run(const Arguments& arguments) {
  hasse::Input input = read_input(arguments.input, arguments.reading);
  hasse::Diagram& diagram = input.diagram;
  if (!arguments.quiet) std::cerr << arguments.reading.name + ": " + input.summary + '\n';
  for (const Output& output : arguments.outputs) {
    check_target(output, arguments, diagram.drawing.size() > 0);
  }
  if (!arguments.gallery.empty()) check_target({arguments.gallery}, arguments, false);

  if (arguments.flip) diagram.flip();
  const std::vector<hasse::Candidate> candidates = lay_out(diagram, arguments);
  if (arguments.stats) std::cerr << statistics(diagram);

  std::vector<File> files;
  if (!arguments.gallery.empty()) {
    files.push_back({arguments.gallery, gallery(diagram, candidates, arguments.scene)});
  }
  for (File& file : render(std::move(diagram), arguments)) files.push_back(std::move(file));
  write_all(files);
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
