#include "command_line.hpp"

#include <CLI/CLI.hpp>
#include <filesystem>
#include <iostream>

#include "as_dot.hpp"
#include "convert.hpp"
#include "files.hpp"
#include "hasse/version.hpp"
#include "input.hpp"
#include "spelling.hpp"

namespace cli {
namespace {

constexpr const char* examples = R"(Examples:
  hasse animals.cxt -o animals.svg                draw a concept lattice
  hasse tasks.csv -o tasks.svg -o tasks.tex       a picture, and a LaTeX figure
  hasse survey.csv --column age:cut:30,50 --column region --nest region -o survey.pdf
  hasse packages.dot --merge-cycles --below app --nodes boxes -o app.png
  hasse new.csv --keep old.json -o new.json       change an order, and not its picture
  hasse animals.cxt -o animals.html               explore it, and move dots, in a browser
  hasse saved.json -o figure.tikz                 keep the layout that was saved there
  hasse animals.cxt --gallery choices.svg         compare the algorithms

Exit status: 0 done, 1 bad input or failed write, 2 bad usage.)";

void declare(CLI::App& app, const Flag& flag) {
  const std::string names = CLI::detail::join(flag.names, ",");
  const auto take = [flag](const std::string& word) { flag.take(word); };
  const auto take_each = [take](const std::vector<std::string>& words) {
    std::for_each(words.begin(), words.end(), take);
  };
  app.option_defaults()->group(flag.group);
  if (flag.takes == Flag::Takes::nothing) {
    app.add_flag_function(
        names, [take](std::int64_t count) { take(count > 0 ? "true" : "false"); }, flag.help);
  } else if (flag.takes == Flag::Takes::words) {
    app.add_option_function<std::vector<std::string>>(names, take_each, flag.help)
        ->allow_extra_args(false)
        ->type_name(flag.kind);
  } else {
    app.add_option_function<std::string>(names, take, flag.help)->type_name(flag.kind);
  }
}

OutputFormat gallery_format(const std::string& path) {
  const bool has_extension = std::filesystem::path(path).has_extension();
  const OutputFormat format =
      format_by_extension(path).value_or(has_extension ? OutputFormat::json : OutputFormat::svg);
  if (format != OutputFormat::svg && !needs_conversion(format)) {
    throw std::invalid_argument(
        "--gallery: expected a name that ends in .svg, .png or .pdf, but got " + path);
  }
  return format;
}

void check_outputs_are_distinct(const Arguments& arguments) {
  for (const Output& output : arguments.outputs) {
    const bool meets_other =
        std::any_of(arguments.outputs.begin(), arguments.outputs.end(), [&](const Output& other) {
          return other.format != output.format && would_collide(output.path, other.path);
        });
    if (meets_other ||
        (!arguments.gallery.empty() && would_collide(output.path, arguments.gallery))) {
      throw std::invalid_argument(output.path +
                                  ": is named for two outputs, and one would be lost");
    }
  }
}

/// With several inputs, none may write where another reads or writes.
void check_jobs_are_apart(const std::vector<Arguments>& jobs, bool has_paths) {
  if (jobs.size() > 1 && (has_paths || !jobs.front().gallery.empty())) {
    throw std::invalid_argument("several inputs cannot share a file; use -O, or standard output");
  }
  for (const Arguments& job : jobs) {
    for (const Arguments& other : jobs) {
      for (const Output& output : other.outputs) {
        if (&job == &other || !is_one_file(job.input, output.path)) continue;
        throw std::invalid_argument(output.path + ": is an input too, and would be lost");
      }
    }
  }
}

}  // namespace

std::optional<int> parse_arguments(int count, const char* const* words,
                                   std::vector<Arguments>& jobs) {
  Arguments arguments;
  std::vector<std::string> inputs, paths;
  DotFlags dot;
  apply_program_name(count > 0 ? words[0] : "", arguments);
  CLI::App app("Draws an order or a concept lattice as a Hasse diagram.", "hasse");
  app.footer("Formats, for --from:\n" + respelt(hasse::describe_formats()) + '\n' + examples);
  app.get_formatter()->column_width(34);
  app.set_version_flag("--version", "hasse " + std::string(hasse::version));
  app.add_option("INPUT", inputs,
                 "A file, or - for standard input. With dot's flags, none or several")
      ->type_name("");

  Flags own;
  own.begin_group(writing_group);
  own.each("-o,--output", "FILE", "May be repeated. The extension picks the format",
           [&paths](const std::string& path) { paths.push_back(path); });
  own.text("--gallery", "FILE.svg", arguments.gallery, "Show all algorithms side by side");
  own.toggle("--stats", arguments.stats, "Print readability figures to standard error");
  own.toggle("-q,--quiet", arguments.quiet, "No summary and no progress bar");
  dot.declare(own, arguments);
  for (const Flag& flag : own.all) declare(app, flag);
  for (const Flag& flag : figure_flags(arguments)) declare(app, flag);

  try {
    app.parse(count, words);
    for (const CLI::Option* flag : app.get_options()) {
      if (flag->count() > 0) arguments.given[flag->get_name()] = flag->get_group();
    }
    if (dot.asks_for_version()) {
      std::cerr << DotFlags::version();
      return 0;
    }
    if (inputs.size() != 1 && !dot.are_given()) {
      throw std::invalid_argument(inputs.empty() ? "INPUT is required"
                                                 : "expected one INPUT, but got " + inputs[1] +
                                                       " too; -O draws several");
    }
    if (inputs.empty()) inputs.emplace_back("-");
    check_combination(arguments);
    arguments.gallery_format = gallery_format(arguments.gallery);
    for (const std::string& input : inputs) {
      Arguments& job = jobs.emplace_back(arguments);
      job.input = input;
      job.reading.name = input == "-" ? "standard input" : input;
      if (job.gallery.empty() || !paths.empty() || dot.asks_for_output()) {
        job.outputs = dot.outputs(input, paths);
      }
      check_outputs_are_distinct(job);
    }
    check_jobs_are_apart(jobs, !paths.empty());
    return std::nullopt;
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const std::exception& error) {
    std::cerr << "hasse: " << respelt(error.what()) << "\nRun hasse --help for usage.\n";
    return exit_usage;
  }
}

}  // namespace cli
