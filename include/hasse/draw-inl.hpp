#pragma once

#include "hasse/draw.hpp"
#include "hasse/geometry/anchors.hpp"
#include "hasse/io/numbers.hpp"
#include "hasse/io/scene/label_room.hpp"
#include "hasse/io/scene/strokes.hpp"
#include "hasse/io/view/counterparts.hpp"
#include "hasse/io/view/name_index.hpp"
#include "hasse/io/view/selection.hpp"
#include "hasse/layout/deliver.hpp"
#include "hasse/support/definition.hpp"

// The definitions of draw.hpp.

namespace hasse {

namespace detail {

inline bool is_anchored(const DrawOptions& options) {
  const Constraints& given = options.layout.constraints;
  return options.keep || !given.heights.empty() || !given.pins.empty();
}

inline bool allows_nesting(const DrawOptions& options) {
  return options.algorithm.value_or(Algorithm::redraw) == Algorithm::redraw &&
         !is_anchored(options) && !options.refine && options.scene.nodes == Nodes::dots;
}

/// A diagram on its way to a scene. Each step needs those before it.
class Figure {
 public:
  /// Takes the view that the options ask for, and brings them in line with it.
  Figure(Selection selection, const DrawOptions& options) : options_(options) {
    options.validate();
    require_texts(selection.diagram);
    Given::require_size(options.layout.constraints, selection.sources.size());
    keep_part(selection, options.part);
    diagram_ = std::move(selection.diagram);
    sources_ = std::move(selection.sources);
    if (options.flip) diagram_.flip();
    if (options.algorithm || !allows_nesting(options)) diagram_.nesting.reset();
    if (options.nest) settle_nesting(*options.nest);
    if (const std::string advice = advise_view(diagram_); !advice.empty()) notes_.push_back(advice);
    settle_styles();
    settle_constraints();
  }

  void lay_out(const Redraw& redraw) {
    if (!options_.lays_out(diagram_)) return;
    diagram_.label_places.clear();
    options_.scene.scale = 0;
    if (diagram_.nesting) {
      diagram_.drawing = nested_drawing(diagram_.order, *diagram_.nesting, options_.layout, redraw);
    } else {
      naming_elements([&] { diagram_.drawing = plain_drawing(redraw); });
      is_fresh_ = true;
      if (options_.keep) follow_kept(*options_.keep);
    }
  }

  Scene scene() && {
    Scene scene = is_fresh_ ? fresh_scene() : make_scene(std::move(diagram_), options_.scene);
    scene.sources = sources_;
    scene.notes.insert(scene.notes.begin(), notes_.begin(), notes_.end());
    return scene;
  }

  std::vector<Panel> panels(const Redraw& redraw) {
    std::vector<Panel> all;
    diagram_.label_places.clear();
    diagram_.nesting.reset();
    options_.scene.scale = 0;
    naming_elements([&] {
      for (const auto& [name, drawing, f] : candidates(diagram_.order, with_labels(), redraw)) {
        diagram_.drawing = drawing;
        using std::to_string;
        all.push_back({fresh_scene(),
                       {name,
                        "score " + number(f.score, 1) + ", crossings " + to_string(f.crossings) +
                            ", touches " + to_string(f.touches),
                        "parallelograms " + to_string(f.parallelograms) + " of " +
                            to_string(f.squares) + ", directions " + to_string(f.directions)}});
      }
    });
    return all;
  }

 private:
  void settle_nesting(const Names& outer) {
    const Nesting& nesting =
        diagram_.nesting.emplace(outer.empty() ? nest(diagram_) : nest(diagram_, outer));
    const std::string sizes = std::to_string(nesting.outer.order.size()) +
                              " outer nodes, each with " +
                              std::to_string(nesting.inner.order.size()) + " inner ones";
    const bool helps = !outer.empty() || is_readable(nesting);
    notes_.push_back(helps ? "nested: " + sizes
                           : "nesting does not help here, with " + sizes +
                                 ", so the plain diagram is drawn");
    if (!helps) diagram_.nesting.reset();
  }

  void settle_styles() {
    std::vector<Style>& styles = diagram_.styles;
    styles.resize(sources_.size());
    for (Style& style : styles) style.highlight = style.highlight && options_.highlight.empty();
    for (std::size_t v = 0; v < styles.size() && options_.scene.style; ++v) {
      overlay(styles[v], options_.scene.style(sources_[v]));
    }
    options_.scene.style = {};
    if (options_.highlight.empty()) return;
    const NameIndex index(diagram_);
    for (const std::string& name : options_.highlight) {
      for (const std::size_t v : index[name]) styles[v].highlight = true;
    }
  }

  void settle_constraints() {
    Constraints& given = options_.layout.constraints;
    given = constraints_at(given, sources_);
    if (!options_.keep) return;
    require_complete(*options_.keep);
    kept_ = counterparts(*options_.keep, diagram_);

    given.pins.resize(kept_.size());
    given.soft_pins = true;
    const Drawing<2>& saved = options_.keep->drawing;
    for (std::size_t v = 0; v < kept_.size(); ++v) {
      if (kept_[v] != no_index && !given.pins[v]) {
        given.pins[v] = {saved.x(kept_[v]), saved.y(kept_[v])};
      }
    }
  }

  /// Keeps the labels that were dragged in the earlier diagram too, and says what has moved.
  void follow_kept(const Diagram& before) {
    std::size_t stayed = 0, moved = 0;
    for (std::size_t v = 0; v < kept_.size(); ++v) {
      if (kept_[v] == no_index) continue;
      const bool stays = diagram_.drawing.x(v) == before.drawing.x(kept_[v]) &&
                         diagram_.drawing.y(v) == before.drawing.y(kept_[v]);
      ++(stays ? stayed : moved);
    }
    diagram_.label_places = places_at(before.label_places, kept_);
    notes_.push_back(std::to_string(stayed) + " of " + counted(kept_.size(), "element") +
                     " keep their places, " + std::to_string(moved) + " moved, and " +
                     std::to_string(kept_.size() - stayed - moved) + " are new");
  }

  /// A caller's pins and boxes are lengths, which a stretch would change.
  Leeway leeway() const {
    const Options& layout = options_.layout;
    const Given given(diagram_.order, layout.constraints);
    const Algorithm algorithm = options_.algorithm.value_or(Algorithm::redraw);
    const bool is_ours =
        algorithm == Algorithm::redraw || algorithm == Algorithm::best || options_.refine;
    return {.stretches = layout.finish && !given.has_pins && !given.has_firm_boxes(),
            .moves_dots = is_ours && !layout.additive,
            .keeps_heights = given.is_anchored(),
            .keeps_levels = layout.heights == Heights::rank};
  }

  /// The layout's page is square, and is stretched to ours afterwards. The scales come after that.
  Options with_labels() const {
    Options layout = options_.layout;
    if (!layout.finish) return layout;
    const Leeway free = leeway();
    const Constraints::Box page = turned(options_.scene, page_size(options_.scene));
    const double stretch =
        free.stretches && !free.keeps_heights ? within(page.height / page.width, 0.5, 2.0) : 1;
    layout.constraints =
        detail::with_label_boxes(layout.constraints, diagram_, options_.scene, stretch);
    if (free.stretches) layout.horizontal_scale = layout.vertical_scale = 1;
    return layout;
  }

  Scene fresh_scene() const {
    const Options& layout = options_.layout;
    Scene scene = adapted_scene(diagram_, options_.scene, leeway(), thread_count(layout.threads));
    if (!leeway().stretches || (layout.horizontal_scale == 1 && layout.vertical_scale == 1)) {
      return scene;
    }
    Drawing<2>& drawing = scene.diagram.drawing;
    drawing = deliver({diagram_.order, layout, {}}, {drawing}, Run({}));
    return make_scene(std::move(scene.diagram), options_.scene);
  }

  Drawing<2> plain_drawing(const Redraw& redraw) const {
    const Order& order = diagram_.order;
    const Options layout = with_labels();
    const Algorithm algorithm = options_.algorithm.value_or(Algorithm::redraw);
    const auto draw = [&](const Options& own) {
      if (algorithm == Algorithm::best) return candidates(order, own, redraw).front().drawing;
      return std::array<Redraw, 4>{redraw, &freese, &layered, &dimdraw}.at(
          static_cast<std::size_t>(algorithm))(order, own);
    };
    if (!options_.refine) return draw(layout);
    if (is_drawn(diagram_) && !options_.algorithm) return refine(order, diagram_.drawing, layout);
    const Run run(layout);
    Options first = run.share(0, 1, 2).steer(layout);
    Options second = run.share(1, 2, 2).steer(layout);
    first.horizontal_scale = first.vertical_scale = 1;
    second.outcome = layout.outcome;
    return refine(order, draw(first), second);
  }

  template <std::invocable Work>
  void naming_elements(Work work) const {
    try {
      work();
    } catch (const ConstraintError& error) {
      Names names(sources_.empty() ? 0 : *std::max_element(sources_.begin(), sources_.end()) + 1);
      for (const std::size_t v : error.elements()) {
        names[sources_[v]] = describe_element(diagram_, v);
      }
      throw ConstraintError(error.cause(), items_at(sources_, error.elements()), names);
    }
  }

  DrawOptions options_;
  Diagram diagram_;
  Indices sources_;
  Indices kept_;  // for each element, the one in `keep`, or no_index
  Names notes_;
  bool is_fresh_ = false;  // whether the drawing is ours to adapt
};

HASSE_DEFINITION Scene draw(Diagram diagram, const DrawOptions& options, const Redraw& redraw,
                            bool by_name) {
  Selection selection{std::move(diagram)};
  if (by_name) selection.take(sorted_by_name(selection.diagram.names));
  Figure figure(std::move(selection), options);
  figure.lay_out(redraw);
  return std::move(figure).scene();
}

HASSE_DEFINITION std::vector<Panel> draw_panels(Diagram diagram, const DrawOptions& options,
                                                const Redraw& redraw) {
  return Figure({std::move(diagram)}, options).panels(redraw);
}

}  // namespace detail

HASSE_DEFINITION bool DrawOptions::lays_out(const Diagram& diagram) const {
  if (diagram.nesting && detail::allows_nesting(*this) && !algorithm && !nest && part == Part()) {
    return !detail::is_drawn(diagram);
  }
  return !detail::is_drawn(diagram) || algorithm || refine || nest || detail::is_anchored(*this) ||
         layout.heights != Heights::automatic;
}

HASSE_DEFINITION void DrawOptions::validate() const {
  layout.validate();
  scene.validate();
  const auto refuse_if = [](bool is_asked, const char* cause) {
    if (is_asked) throw std::invalid_argument(cause);
  };
  const Algorithm chosen = algorithm.value_or(Algorithm::redraw);
  const bool is_rival = chosen != Algorithm::redraw && chosen != Algorithm::best;
  refuse_if(layout.additive && chosen != Algorithm::redraw,
            "--additive works with --algorithm redraw alone");
  refuse_if(
      detail::is_anchored(*this) && (is_rival || layout.additive),
      "--heights FILE and --keep work with --algorithm redraw or best, and without --additive");
  refuse_if(layout.heights == Heights::rank && is_rival && chosen != Algorithm::layered,
            "--heights rank works with --algorithm redraw, layered or best");
  refuse_if(nest && !detail::allows_nesting(*this),
            "--nest works with none of --algorithm, --refine, --heights FILE, --keep and --nodes "
            "boxes");
}

}  // namespace hasse
