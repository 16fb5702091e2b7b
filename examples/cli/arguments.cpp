#include "arguments.hpp"

#include <filesystem>

namespace cli {
namespace {

using hasse::Algorithm;

/// NAME, NAME:SCALE or NAME:SCALE:VALUES, where the name may hold colons too.
hasse::Column column_of(const std::string& word) {
  using Scale = hasse::Column::Scale;
  const Choices<Scale> scales{{"nominal", Scale::nominal},
                              {"ordinal", Scale::ordinal},
                              {"interordinal", Scale::interordinal},
                              {"cut", Scale::cut}};
  for (const auto& [name, scale] : scales) {
    const std::size_t at = (word + ':').rfind(':' + name + ':');
    if (at != std::string::npos) {
      return {word.substr(0, at), scale,
              hasse::split_names(word.substr(std::min(word.size(), at + name.size() + 2)))};
    }
  }
  return {word};
}

void declare_views(Flags& flags, Arguments& arguments) {
  hasse::Part& part = arguments.reading.part;
  flags.begin_group("Views of a large order");
  flags.text("--nest", "auto|A,B,C", arguments.nest,
             "A nested diagram, with these attributes or columns outside");
  flags.text("--below", "NAME", part.below, "Only what is at or below this");
  flags.text("--above", "NAME", part.above, "Only what is at or above this");
  flags.count<std::size_t>("--top", part.top, "At most N concepts, those with most objects", 1);
  flags.toggle("--labelled-only", part.labelled_only, "Only the object and attribute concepts");
  flags.toggle("--no-bounds", part.no_bounds, "No top or bottom without a label");
}

void declare_reading(Flags& flags, Arguments& arguments) {
  hasse::ReadOptions& reading = arguments.reading;
  Choices<hasse::Format> formats;
  for (const std::string_view name : hasse::format_names) {
    formats.emplace_back(name, static_cast<hasse::Format>(formats.size()));
  }
  const Choices<bool> yes_no{{"yes", true}, {"no", false}};
  flags.begin_group("Reading");
  flags.choice("--from", reading.from, formats, "The input's format, if not told from its content");
  flags.toggle("--merge-cycles", reading.merge_cycles, "Make each cycle one element");
  flags.choice<hasse::Scale>(
      "--scale", reading.scale,
      {{"nominal", hasse::Scale::nominal}, {"dominance", hasse::Scale::dominance}},
      "Read a table of categories, or of numbers");
  flags.each("--column", "NAME[:SCALE[:A,B]]",
             "Use this column: nominal, ordinal, interordinal, or cut at A, B; or as an end of "
             "pairs. May be repeated",
             [&reading](const std::string& word) { reading.columns.push_back(column_of(word)); });
  flags.each("--reverse", "COLUMN", "Under dominance, lower is better here. May be repeated",
             [&reading](const std::string& word) { reading.reversed.push_back(word); });
  flags.add("--pick", "NUMBER|NAME", "One of several contexts, orders or blocks in the file",
            [&reading](const std::string& word) {
              reading.pick = word;
              return true;
            });
  flags.choice("--header", reading.header, yes_no, "Whether a table or list has a header");
  flags.choice("--row-names", reading.row_names, yes_no,
               "Whether a table's first column names its rows");
  flags.choice<char>("--decimal", reading.decimal, {{"point", '.'}, {"comma", ','}},
                     "The decimal mark of a numeric table");
  flags.toggle("--flip", arguments.drawing.flip, "Turn the order over");
  flags.add(
      "--min-support", "SHARE", "Keep concepts with this share of the objects, such as 0.2 or 20%",
      [&reading](const std::string& word) {
        const bool is_percentage = word.ends_with('%');
        const bool is_number =
            parse_real(word.substr(0, word.size() - (is_percentage ? 1 : 0)), reading.min_support);
        reading.min_support /= is_percentage ? 100 : 1;
        return is_number;
      });
  flags.count<std::size_t>("--max-elements", reading.max_elements, "Refuse a larger order (20000)",
                           1);
  flags.count<std::size_t>("--max-lines", arguments.reading.max_lines,
                           "Lay out no order with more lines (500000)", 1);
  flags.count<std::size_t>("--max-bytes", reading.max_bytes, "Refuse a larger file (16777216)", 1,
                           std::size_t{1} << 30U);
  flags.count<std::size_t>("--max-depth", reading.max_depth, "Refuse deeper nesting (100)", 1,
                           2000);
}

void declare_layout(Flags& flags, Arguments& arguments) {
  hasse::Options& layout = arguments.drawing.layout;
  hasse::Options paper = hasse::Options::paper();
  paper.threads = layout.threads;
  flags.begin_group(layout_group);

  flags.choice<hasse::Options>("--preset", layout, {{"paper", paper}},
                               "ReDraw exactly as published");
  flags.choice<Algorithm>("--algorithm", arguments.drawing.algorithm,
                          {{"redraw", Algorithm::redraw},
                           {"freese", Algorithm::freese},
                           {"layered", Algorithm::layered},
                           {"dimdraw", Algorithm::dimdraw},
                           {"best", Algorithm::best}},
                          "best tries all (redraw)");
  flags.choice<hasse::Effort>("--effort", layout.effort,
                              {{"fast", hasse::Effort::fast},
                               {"normal", hasse::Effort::normal},
                               {"high", hasse::Effort::high}},
                              "How much work to do (normal)");
  flags.count("--seed", layout.seed, "Another seed gives another picture (1)");
  flags.count<std::size_t>("--starts", layout.starts,
                           "Drawings to choose from (by effort and size)", 1, 10'000);
  flags.count<std::size_t>("--threads", layout.threads, "Does not change the result (0: all cores)",
                           0, 1024);
  flags.add("--heights", "rank|free|FILE",
            "Rows on any order, on none, or heights from name,value rows",
            [&](const std::string& word) {
              if (word == "rank" || word == "free") {
                layout.heights = word == "rank" ? hasse::Heights::rank : hasse::Heights::free;
              } else {
                arguments.heights = word;
              }
              return !word.empty();
            });
  flags.text("--keep", "SAVED.json", arguments.keep,
             "Hold the elements of a saved drawing in their places");
  flags.toggle("--additive", layout.additive, "Keep the drawing exactly additive");
  flags.toggle("--refine", arguments.drawing.refine,
               "Improve on a saved drawing, or on the algorithm's");

  flags.begin_group(constants_group);
  flags.count("--dimension", arguments.dimension, "Start dimension (5)", 2, max_dimension);
  flags.count("--iterations", layout.max_iterations, "K: iterations in a step");
  flags.real("--epsilon", layout.epsilon, "A step ends when no force is larger");
  flags.real("--delta", layout.delta, "The move for a unit of force");
  flags.real("--c-vert", layout.c_vert, "Strength of the vertical force");
  flags.real("--c-hor", layout.c_hor, "Strength of the horizontal forces");
  flags.real("--c-par", layout.c_par, "Cosine distance within which lines are made parallel");
  flags.real("--c-ang", layout.c_ang, "Cosine distance within which angles are opened");
  flags.real("--c-dist", layout.c_dist, "Distance within which dots are pushed off lines");
  flags.count<std::size_t>("--line-set-interval", layout.line_set_interval,
                           "Rebuild the line step's sets every N iterations", 1);
  flags.choice<hasse::LineSteps>("--line-steps", layout.line_steps,
                                 {{"every", hasse::LineSteps::every_cycle},
                                  {"last", hasse::LineSteps::last_cycle},
                                  {"never", hasse::LineSteps::never}},
                                 "In which cycles the line step runs");
  flags.real("--horizontal-scale", layout.horizontal_scale, "Final scaling of widths");
  flags.real("--vertical-scale", layout.vertical_scale, "Final scaling of heights");
}

void declare_picture(Flags& flags, Arguments& arguments) {
  flags.begin_group(writing_group);
  flags.choice<hasse::Labels>("--labels", arguments.drawing.scene.labels,
                              {{"auto", hasse::Labels::automatic},
                               {"reduced", hasse::Labels::reduced},
                               {"full", hasse::Labels::full},
                               {"counts", hasse::Labels::counts},
                               {"shares", hasse::Labels::shares},
                               {"none", hasse::Labels::none}},
                              "What to write at a concept (auto)");
  flags.count<std::size_t>("--label-lines", arguments.drawing.scene.label_lines,
                           "Shorten a longer list (8)", 1);
  flags.choice<hasse::Nodes>("--nodes", arguments.drawing.scene.nodes,
                             {{"auto", hasse::Nodes::automatic},
                              {"dots", hasse::Nodes::dots},
                              {"boxes", hasse::Nodes::boxes},
                              {"text", hasse::Nodes::text}},
                             "Write each name beside a dot, in a box, or bare (auto)");
  hasse::SceneOptions& scene = arguments.drawing.scene;
  flags.choice<hasse::Lines>("--lines", scene.lines,
                             {{"auto", hasse::Lines::automatic},
                              {"straight", hasse::Lines::straight},
                              {"combs", hasse::Lines::combs}},
                             "Let the lines of a fan run apart, or share a stem (auto)");
  flags.add("--page", "WxH|W|NAME",
            "The room for the figure, in mm, cm, in or pt, or as a4 (160x220mm)",
            [&scene](const std::string& word) {
              scene.page = hasse::Page::parse(word);
              return true;
            });
  flags.add("--text-size", "POINTS",
            "Text is never smaller; the figure outgrows its page first (8)",
            [&scene](const std::string& word) {
              return parse_real(word.substr(0, word.size() - (word.ends_with("pt") ? 2 : 0)),
                                scene.text_size);
            });
  flags.toggle("--sideways", scene.sideways,
               "Let the order grow sideways; =false keeps it upright");
  flags.toggle("--implied", scene.implied, "Draw the edges that others imply too");
  flags.each(
      "--highlight", "NAME", "Mark this element. May be repeated",
      [&arguments](const std::string& word) { arguments.drawing.highlight.push_back(word); });
  flags.each("--trace", "NAME", "Mark this element and all above and below it. May be repeated",
             [&arguments](const std::string& word) { arguments.drawing.trace.push_back(word); });
  flags.text("--colour,--color", "FILE|COLUMN", arguments.colours,
             "Fill the elements by name,value rows or by a column: colours, categories or numbers");
  flags.text("--groups", "FILE", arguments.groups, "Frame the elements by name,group rows");
  flags.toggle("--tex-names", arguments.drawing.scene.tex_names,
               "Typeset $formulas$, and pass names to TikZ as LaTeX");
}

}  // namespace

std::vector<Flag> figure_flags(Arguments& arguments) {
  arguments.drawing.layout.threads = 0;
  Flags flags;
  declare_picture(flags, arguments);
  declare_reading(flags, arguments);
  declare_views(flags, arguments);
  declare_layout(flags, arguments);
  return flags.all;
}

Choices<OutputFormat> output_formats() {
  using enum OutputFormat;
  return {{"svg", svg},   {"json", json}, {"html", html},       {"tex", tex},
          {"tikz", tikz}, {"dot", dot},   {"graphml", graphml}, {"png", png},
          {"pdf", pdf},   {"csv", csv},   {"cmapx", cmapx}};
}

std::optional<OutputFormat> format_by_extension(const std::string& path) {
  const std::string extension = std::filesystem::path(path).extension().string();
  Choices<OutputFormat> known = output_formats();
  known.insert(known.end(), {{"gv", OutputFormat::dot}, {"htm", OutputFormat::html}});
  for (const auto& [name, format] : known) {
    if (in_small_letters(extension) == '.' + name) return format;
  }
  return std::nullopt;
}

Output resolve_output(const std::string& path, std::optional<OutputFormat> to, bool is_for_path) {
  std::optional<OutputFormat> format = to && is_for_path ? to : format_by_extension(path);
  if (!format) format = path == "-" ? to.value_or(OutputFormat::svg) : to;
  if (!format) {
    throw std::invalid_argument(
        path +
        ": expected .svg, .png, .pdf, .json, .html, .tex, .tikz, .dot, .csv or "
        ".graphml, or else --to FORMAT");
  }
  return {path, *format};
}

void check_combination(const Arguments& arguments) {
  // The files are not read yet.
  hasse::DrawOptions asked = arguments.drawing;
  if (!arguments.heights.empty() || !arguments.keep.empty()) asked.keep.emplace();
  if (!arguments.nest.empty()) asked.nest.emplace();
  asked.validate();
  if (!arguments.gallery.empty() && (asked.layout.additive || asked.nest)) {
    throw std::invalid_argument("--gallery works with neither --additive nor --nest");
  }
  const double support = arguments.reading.min_support;
  if (!(support >= 0 && support <= 1)) {
    throw std::invalid_argument("--min-support: expected a share from 0 to 1, such as 0.2");
  }
}

}  // namespace cli
