#pragma once

#include "hasse/io/advice.hpp"
#include "hasse/io/scene/label_room.hpp"
#include "hasse/io/write/svg.hpp"
#include "hasse/layout/best.hpp"
#include "hasse/layout/nested.hpp"

// The one place where layout and scene meet.

namespace hasse {

namespace detail {
class Figure;
}

enum class Algorithm { redraw, freese, layered, dimdraw, best };

/// All that decides a picture. Messages name the program's flag of the same name.
struct DrawOptions {
  /// Its constraints, like the scene's style, go by the indices of what is given to draw().
  Options layout = {};
  SceneOptions scene = {};
  /// redraw(), unless the diagram has a drawing, which then stays.
  std::optional<Algorithm> algorithm = {};
  /// Improves on that drawing, or on the algorithm's.
  bool refine = false;
  Part part = {};
  bool flip = false;
  /// The outer attributes of a nested diagram. An empty list leaves the choice to nest(), and
  /// gives the plain diagram if no nesting is readable.
  std::optional<std::vector<std::string>> nest = {};
  /// A diagram with a drawing, whose elements are to stay in their places. All pins are then soft.
  std::optional<Diagram> keep = {};
  /// Names, objects or attributes whose elements are marked, in place of the diagram's own.
  std::vector<std::string> highlight = {};

  /// Whether a diagram gets a new drawing, or a refined one. If not, `layout` has no effect.
  bool lays_out(const Diagram& diagram) const {
    if (diagram.nesting && allows_nesting() && !algorithm && !nest && part == Part()) {
      return !detail::is_drawn(diagram);
    }
    return !detail::is_drawn(diagram) || algorithm || refine || nest || is_anchored() ||
           layout.heights != Heights::automatic;
  }

  /// Throws std::invalid_argument for options that exclude each other.
  void validate() const {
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
        is_anchored() && (is_rival || layout.additive),
        "--heights FILE and --keep work with --algorithm redraw or best, and without --additive");
    refuse_if(layout.heights == Heights::rank && is_rival && chosen != Algorithm::layered,
              "--heights rank works with --algorithm redraw, layered or best");
    refuse_if(nest && !allows_nesting(),
              "--nest works with none of --algorithm, --refine, --heights FILE, --keep and --nodes "
              "boxes");
  }

 private:
  bool is_anchored() const {
    return keep || !layout.constraints.heights.empty() || !layout.constraints.pins.empty();
  }
  bool allows_nesting() const {
    return algorithm.value_or(Algorithm::redraw) == Algorithm::redraw && !is_anchored() &&
           !refine && scene.nodes == Nodes::dots;
  }
  friend class detail::Figure;
};

namespace detail {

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
    if (options.algorithm || !options.allows_nesting()) diagram_.nesting.reset();
    if (options.nest) settle_nesting(*options.nest);
    if (const std::string advice = advise_view(diagram_); !advice.empty()) notes_.push_back(advice);
    settle_styles();
    settle_constraints();
  }

  template <int D>
  void lay_out() {
    if (!options_.lays_out(diagram_)) return;
    diagram_.label_places.clear();
    options_.scene.scale = 0;
    if (diagram_.nesting) {
      diagram_.drawing = redraw_nested<D>(diagram_.order, *diagram_.nesting, options_.layout);
    } else {
      naming_elements([&] { diagram_.drawing = plain_drawing(&redraw_from<D>); });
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

  template <int D>
  std::vector<Panel> panels() {
    std::vector<Panel> all;
    diagram_.label_places.clear();
    diagram_.nesting.reset();
    options_.scene.scale = 0;
    naming_elements([&] {
      for (const auto& [name, drawing, f] :
           candidates(diagram_.order, with_labels(), &redraw_from<D>)) {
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
  using Layout = Drawing<2> (*)(const Order&, const Options&);

  template <int D>
  static Drawing<2> redraw_from(const Order& order, const Options& options) {
    return redraw<D>(order, options);
  }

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
    drawing = deliver<2>({diagram_.order, layout, {}}, {drawing}, Run({}));
    return make_scene(std::move(scene.diagram), options_.scene);
  }

  Drawing<2> plain_drawing(Layout redraw) const {
    const Order& order = diagram_.order;
    const Options layout = with_labels();
    const Algorithm algorithm = options_.algorithm.value_or(Algorithm::redraw);
    const auto draw = [&](const Options& own) {
      if (algorithm == Algorithm::best) return candidates(order, own, redraw).front().drawing;
      return std::array{redraw, &freese, &layered, &dimdraw}.at(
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

template <int D>
Scene draw(Selection selection, const DrawOptions& options) {
  Figure figure(std::move(selection), options);
  figure.lay_out<D>();
  return std::move(figure).scene();
}

}  // namespace detail

/// The program's picture of a diagram, laid out from D dimensions with room for its labels.
template <int D = 5>
Scene draw(Diagram diagram, const DrawOptions& options = {}) {
  return detail::draw<D>({std::move(diagram)}, options);
}

/// The same of a poset. As with a file, the scene's elements are numbered in the sequence of their
/// names, so that no other sequence gives another picture. Scene::sources leads back.
template <int D = 5, std::copyable T>
Scene draw(const Poset<T>& poset, const DrawOptions& options = {}) {
  detail::Selection selection{make_diagram(poset, {})};
  selection.take(detail::sorted_by_name(selection.diagram.names));
  return detail::draw<D>(std::move(selection), options);
}

template <int D = 5>
Scene draw(const ConceptLattice& lattice, const DrawOptions& options = {}) {
  return draw<D>(make_diagram(lattice, {}), options);
}

/// The pictures of candidates(), with their figures as captions, for write_svg_gallery().
template <int D = 5>
std::vector<Panel> draw_candidates(Diagram diagram, const DrawOptions& options = {}) {
  return detail::Figure({std::move(diagram)}, options).panels<D>();
}

}  // namespace hasse
