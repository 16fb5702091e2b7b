#include "command_line.hpp"

#include <CLI/CLI.hpp>
#include <filesystem>
#include <iostream>

#include "convert.hpp"
#include "files.hpp"
#include "hasse/version.hpp"
#include "input.hpp"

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

}  // namespace

std::optional<int> parse_arguments(int count, const char* const* words, Arguments& arguments) {
  CLI::App app("Draws an order or a concept lattice as a Hasse diagram.", "hasse");
  app.footer("Formats, for --from:\n" + hasse::describe_formats() + '\n' + examples);
  app.get_formatter()->column_width(34);
  app.set_version_flag("--version", "hasse " + std::string(hasse::version));
  app.add_option("INPUT", arguments.input,
                 "A file, or - for standard input, which -T reads without one")
      ->type_name("");

  std::vector<std::string> paths;
  std::optional<OutputFormat> to;
  Flags own;
  own.begin_group(writing_group);
  own.each("-o,--output", "FILE", "May be repeated. The extension picks the format",
           [&paths](const std::string& path) { paths.push_back(path); });
  own.choice("-T,--to", to, output_formats(),
             "The format for standard output (svg), as in dot -Tpdf");
  own.text("--gallery", "FILE.svg", arguments.gallery, "Show all algorithms side by side");
  own.toggle("--stats", arguments.stats, "Print readability figures to standard error");
  own.toggle("-q,--quiet", arguments.quiet, "No summary and no progress bar");
  for (const Flag& flag : own.all) declare(app, flag);
  for (const Flag& flag : figure_flags(arguments)) declare(app, flag);

  try {
    app.parse(count, words);
    for (const CLI::Option* flag : app.get_options()) {
      if (flag->count() > 0) arguments.given[flag->get_name()] = flag->get_group();
    }
    const bool is_called_as_dot = std::any_of(
        words + 1, words + count, [](std::string_view word) { return word.starts_with("-T"); });
    if (arguments.input.empty() && !is_called_as_dot) {
      throw std::invalid_argument("INPUT is required");
    }
    if (arguments.input.empty()) arguments.input = "-";
    check_combination(arguments);
    arguments.gallery_format = gallery_format(arguments.gallery);
    if (paths.empty() && (arguments.gallery.empty() || to)) paths.emplace_back("-");
    for (const std::string& path : paths) {
      arguments.outputs.push_back(resolve_output(path, to, paths.size() == 1));
    }
    check_outputs_are_distinct(arguments);
    arguments.reading.name = arguments.input == "-" ? "standard input" : arguments.input;
    return std::nullopt;
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const std::exception& error) {
    std::cerr << "hasse: " << error.what() << "\nRun hasse --help for usage.\n";
    return exit_usage;
  }
}

}  // namespace cli
