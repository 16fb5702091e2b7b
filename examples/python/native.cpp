// The module hassedraw._native: the program's steps, on indices and texts. Python holds the
// objects.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <algorithm>
#include <set>
#include <utility>

#include <atomic>
#include <future>

#include "figure.hpp"
#include "hasse/io/colours.hpp"
#include "hasse/io/groups.hpp"
#include "hasse/version.hpp"
#include "input.hpp"
#include "render.hpp"
#include "spelling.hpp"

namespace {

namespace py = pybind11;
using Texts = std::vector<std::string>;
using Place = std::pair<double, double>;

std::string in_keywords(std::string_view message) {
  return cli::respelt(message, &cli::Setting::python);
}

std::string keyword_for(const std::string& flag) {
  std::string keyword = flag.substr(2);
  std::replace(keyword.begin(), keyword.end(), '-', '_');
  return keyword == "from" ? "from_" : keyword;
}

/// Without the lock, and until Python has a signal to raise.
hasse::Scene draw_interruptibly(const hasse::Diagram& diagram, cli::Arguments arguments) {
  constexpr std::chrono::milliseconds patience(20);
  std::atomic<bool> is_stopped = false;
  arguments.drawing.layout.observer = [&is_stopped](const hasse::Progress&) {
    if (is_stopped) throw std::runtime_error("interrupted");
    return true;
  };
  // Only the main thread hears signals, so it waits while another works.
  auto scene = std::async(std::launch::async, [&] { return cli::draw_scene(diagram, arguments); });
  for (bool is_done = false; !is_done;) {
    is_stopped = is_stopped || PyErr_CheckSignals() != 0;
    const py::gil_scoped_release unlocked;
    is_done = scene.wait_for(patience) == std::future_status::ready;
  }
  if (is_stopped) throw py::error_already_set();
  return scene.get();
}

/// One figure. It is read, then given values for its elements, then drawn, and then written.
class Job {
 public:
  explicit Job(const std::map<std::string, Texts>& settings) {
    for (const cli::Flag& flag : cli::figure_flags(arguments_)) {
      for (const std::string& name : flag.names) {
        if (!settings.contains(name)) continue;
        for (const std::string& word : settings.at(name)) flag.take(word, keyword_for(name));
        arguments_.given[flag.names.front()] = flag.group;
      }
    }
    cli::check_combination(arguments_);
  }

  // Reading keeps the lock, since cgraph has global state.
  void read(const std::string& bytes, const std::string& name, const std::string& path) {
    arguments_.reading.name = name;
    arguments_.input = path;
    cli::complete_reading(arguments_);
    std::istringstream in(bytes);
    input_ = cli::read_input(in, arguments_.reading);
    cli::complete_arguments(input_, arguments_);
  }

  void read_table(const std::vector<
                      std::tuple<std::string, std::vector<hasse::DataTable::Cell>, Texts>>& columns,
                  const Texts& index, bool is_counted, const std::string& colour_column) {
    hasse::DataTable table{{}, index, is_counted};
    for (const auto& [name, cells, levels] : columns) {
      table.columns.push_back({name, cells, levels});
    }
    arguments_.reading.name = "table";
    arguments_.reading.colour_column = colour_column;

    input_ = hasse::read(table, arguments_.reading);
    cli::complete_arguments(input_, arguments_);
  }

  void relate(const Texts& names, const Texts& ids,
              const std::vector<std::pair<std::size_t, std::size_t>>& pairs) {
    std::vector<hasse::Edge> edges;
    for (const auto& [lower, upper] : pairs) edges.push_back({lower, upper});
    input_ = hasse::read(names, ids, edges, arguments_.reading);
    cli::complete_arguments(input_, arguments_);
  }

  /// For each element its name, its id, its extent and its intent.
  std::vector<std::tuple<std::string, std::string, Texts, Texts>> elements() const {
    const hasse::Diagram& diagram = input_.diagram;
    std::vector<std::tuple<std::string, std::string, Texts, Texts>> all(diagram.order.size());
    for (std::size_t v = 0; v < all.size(); ++v) {
      auto& [name, id, extent, intent] = all[v];
      name = diagram.names[v];
      if (!diagram.ids.empty()) id = diagram.ids[v];
      if (diagram.objects.empty() && diagram.attributes.empty()) continue;
      for (const std::size_t g : diagram.extent(v)) extent.push_back(diagram.objects[g]);
      for (const std::size_t m : diagram.intent(v)) intent.push_back(diagram.attributes[m]);
    }
    return all;
  }

  /// The elements of each name. An unknown one is an error if all are needed.
  std::vector<std::vector<std::size_t>> named(const Texts& names, bool needs_all) const {
    auto found = hasse::elements_by_name(input_.diagram, names);
    for (std::size_t i = 0; i < names.size() && needs_all; ++i) {
      // This throws, with the nearest names.
      if (found[i].empty()) hasse::elements_named(input_.diagram, names[i]);
    }
    return found;
  }

  /// The covers, and then the pairs that they imply.
  std::vector<std::pair<std::size_t, std::size_t>> lines() const {
    std::vector<std::pair<std::size_t, std::size_t>> all;
    for (const auto [lower, upper] : input_.diagram.order.covers()) all.emplace_back(lower, upper);
    for (const auto [lower, upper] :
         arguments_.drawing.scene.implied ? input_.diagram.implied : std::vector<hasse::Edge>()) {
      all.emplace_back(lower, upper);
    }
    return all;
  }

  /// Highlights go by the old names.
  void set_names(const std::vector<std::optional<std::string>>& names) {
    hasse::Diagram& diagram = input_.diagram;
    diagram.styles.resize(names.size());
    for (const std::string& name : std::exchange(arguments_.drawing.highlight, {})) {
      for (const std::size_t v : hasse::elements_named(diagram, name)) {
        diagram.styles[v].highlight = true;
      }
    }
    for (std::size_t v = 0; v < names.size(); ++v) {
      diagram.names.at(v) = names[v].value_or(diagram.names.at(v));
    }
  }

  /// For each of lines(). What is empty stays as it is.
  void style_lines(const Texts& texts, const Texts& colours) {
    const auto ends = lines();
    const std::vector<hasse::Style> palette = coloured(colours);
    std::map<hasse::Edge, hasse::LineStyle> styles;
    for (const hasse::LineStyle& line : input_.diagram.line_styles) styles[line.ends] = line;
    for (std::size_t l = 0; l < ends.size(); ++l) {
      if (texts.at(l).empty() && !palette.at(l).colour) continue;
      const hasse::Edge edge{ends[l].first, ends[l].second};
      hasse::LineStyle& line = styles.try_emplace(edge, hasse::LineStyle{edge}).first->second;
      if (!texts[l].empty()) line.text = texts[l];
      if (palette[l].colour) line.style.colour = palette[l].colour;
    }
    input_.diagram.line_styles.clear();
    for (const auto& entry : styles) input_.diagram.line_styles.push_back(entry.second);
  }

  void set_groups(const Texts& titles) { hasse::group_by(input_.diagram, titles); }

  void set_title(const std::string& title) { input_.diagram.title = title; }

  void set_heights(const std::vector<std::optional<double>>& heights) {
    arguments_.drawing.layout.constraints.heights = heights;
  }

  void set_colours(const Texts& values, const std::string& title) {
    hasse::colour_by(input_.diagram, values, title);
    arguments_.drawing.scene.scale = 0;
  }

  void keep(const std::vector<std::optional<Place>>& places, const Job* earlier) {
    hasse::Constraints& given = arguments_.drawing.layout.constraints;
    given.soft_pins = true;
    for (const std::optional<Place>& place : places) {
      given.pins.emplace_back();
      if (place) given.pins.back() = {place->first, place->second};
    }
    if (earlier != nullptr) arguments_.drawing.keep = earlier->scene_.diagram;
  }

  void draw(bool keeps_ids) {
    scene_ = draw_interruptibly(input_.diagram, arguments_);
    if (!keeps_ids) scene_.diagram.ids.clear();
  }

  std::vector<Place> places() const {
    const hasse::Drawing<2>& drawing = scene_.diagram.drawing;
    std::vector<Place> all;
    for (std::size_t v = 0; v < drawing.size(); ++v) all.emplace_back(drawing.x(v), drawing.y(v));
    return all;
  }

  std::vector<std::optional<std::uint32_t>> colours() const {
    std::vector<std::optional<std::uint32_t>> all;
    for (const hasse::Style& style : scene_.styles) all.push_back(style.colour);
    return all;
  }

  /// What was read, the doubts, and the notes on the picture.
  std::tuple<std::string, Texts, Texts> summary() const {
    Texts doubts, notes;
    for (const std::string& doubt : input_.doubts) doubts.push_back(in_keywords(doubt));
    for (const std::string& note : scene_.notes) {
      notes.push_back(in_keywords(note));
      // A note on the picture is a doubt too if it advises a keyword.
      if (notes.back() != note && !note.starts_with("turned")) doubts.push_back(notes.back());
    }
    return {in_keywords(input_.summary), doubts, notes};
  }

  /// In the format that save() would choose.
  py::bytes content(const std::string& path, const std::string& to) const {
    return rendered(output_for(path, to)).front().content;
  }

  void save(const std::string& path, const std::string& to) const {
    const cli::Output output = output_for(path, to);
    try {
      cli::check_target(output, arguments_, input_.diagram);
      const py::gil_scoped_release unlocked;
      cli::write_all(rendered(output));
    } catch (const std::runtime_error& error) {
      PyErr_SetString(PyExc_OSError, error.what());
      throw py::error_already_set();
    }
  }

 private:
  static cli::Output output_for(const std::string& path, const std::string& to) {
    std::optional<cli::OutputFormat> format;
    cli::Flags flags;
    flags.choice("--to", format, cli::output_formats(), "");
    if (!to.empty()) flags.all.front().take(to, "to");
    return cli::resolve_output(path, format, true);
  }

  /// As colour_by() would fill an element with each value.
  static std::vector<hasse::Style> coloured(const Texts& values) {
    const std::set<std::string> kinds(values.begin(), values.end());
    hasse::Diagram palette =
        hasse::make_diagram(hasse::Order(kinds.size(), std::vector<hasse::Edge>()), {});
    const Texts sorted(kinds.begin(), kinds.end());
    hasse::colour_by(palette, sorted);
    std::vector<hasse::Style> styles;
    for (const std::string& value : values) {
      styles.push_back(palette.styles[static_cast<std::size_t>(
          std::lower_bound(sorted.begin(), sorted.end(), value) - sorted.begin())]);
    }
    return styles;
  }

  std::vector<cli::File> rendered(const cli::Output& output) const {
    cli::Arguments arguments = arguments_;
    arguments.outputs = {output};
    return cli::render(scene_, arguments);
  }

  cli::Arguments arguments_;
  hasse::Input input_;
  hasse::Scene scene_;
};

/// The kind of value that each takes, and whether it takes several.
std::map<std::string, std::pair<std::string, bool>> flag_kinds() {
  cli::Arguments unused;
  std::map<std::string, std::pair<std::string, bool>> kinds;
  for (const cli::Flag& flag : cli::figure_flags(unused)) {
    for (const std::string& name : flag.names) {
      kinds[name] = {flag.kind, flag.takes == cli::Flag::Takes::words};
    }
  }
  return kinds;
}

}  // namespace

PYBIND11_MODULE(_native, module) {
  // NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 sets the signature
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      if (thrown) std::rethrow_exception(thrown);
    } catch (const hasse::ReadError& error) {
      PyErr_SetString(PyExc_ValueError, in_keywords(error.what()).c_str());
    } catch (const std::invalid_argument& error) {
      PyErr_SetString(PyExc_ValueError, in_keywords(error.what()).c_str());
    }
  });
  module.attr("version") = std::string(hasse::version);
  module.def("flag_kinds", &flag_kinds);
  py::class_<Job>(module, "Job")
      .def(py::init<const std::map<std::string, Texts>&>())
      .def("read", &Job::read)
      .def("read_table", &Job::read_table)
      .def("relate", &Job::relate)
      .def("lines", &Job::lines)
      .def("set_names", &Job::set_names)
      .def("style_lines", &Job::style_lines)
      .def("set_groups", &Job::set_groups)
      .def("set_title", &Job::set_title)
      .def("elements", &Job::elements)
      .def("named", &Job::named)
      .def("set_heights", &Job::set_heights)
      .def("set_colours", &Job::set_colours)
      .def("keep", &Job::keep)
      .def("draw", &Job::draw)
      .def("places", &Job::places)
      .def("colours", &Job::colours)
      .def("summary", &Job::summary)
      .def("content", &Job::content)
      .def("save", &Job::save);
}
