#include <iostream>

#include "arguments.hpp"
#include "convert.hpp"
#include "hasse/io/advice.hpp"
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
  if (is_one_file(output.path, arguments.heights) ||
      (is_one_file(output.path, arguments.keep) && output.format != OutputFormat::json)) {
    throw std::runtime_error(output.path +
                             ": is an input too, and would be lost; choose another output");
  }
  if (needs_conversion(output.format)) check_converter();
  check_writable(output.path);
}

std::function<hasse::Style(std::size_t)> highlighting(const hasse::Diagram& diagram,
                                                      const std::vector<std::string>& names) {
  std::vector<bool> is_marked(diagram.order.size());
  for (const std::string& name : names) {
    for (const std::size_t v : hasse::elements_named(diagram, name)) is_marked[v] = true;
  }
  return [is_marked](std::size_t v) { return hasse::Style{.highlight = is_marked[v]}; };
}

void run(Arguments& arguments) {
  hasse::Input input = read_input(arguments.input, arguments.reading);
  hasse::Diagram& diagram = input.diagram;
  if (!arguments.quiet) std::cerr << arguments.reading.name + ": " + input.summary + '\n';
  for (const Output& output : arguments.outputs) {
    check_target(output, arguments, diagram.drawing.size() > 0);
  }
  if (!arguments.gallery.empty()) {
    check_target({arguments.gallery, arguments.gallery_format}, arguments, false);
  }

  if (arguments.flip) diagram.flip();
  arguments.scene.style = highlighting(diagram, arguments.highlights);
  choose_nesting(diagram, arguments);
  if (const std::string advice = arguments.quiet ? "" : hasse::advise_view(diagram);
      !advice.empty()) {
    std::cerr << advice << '\n';
  }
  const std::vector<hasse::Candidate> candidates = lay_out(diagram, arguments);
  if (arguments.stats) std::cerr << statistics(diagram);

  std::vector<File> files;
  if (!arguments.gallery.empty()) {
    files.push_back({arguments.gallery, converted(gallery(diagram, candidates, arguments.scene),
                                                  arguments.gallery_format)});
  }
  for (File& file : render(diagram, arguments)) files.push_back(std::move(file));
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
