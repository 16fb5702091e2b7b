// The recipes that draw() tries. Every choice of algorithm, node, direction and placer is made
// here, before any of them runs.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "hasse/figure/judge.hpp"
#include "hasse/figure/line_kinds.hpp"
#include "hasse/figure/measure/label_room.hpp"
#include "hasse/figure/node_kinds.hpp"
#include "hasse/figure/place/anchored_boxes.hpp"
#include "hasse/figure/place/as_given.hpp"
#include "hasse/figure/place/in_rows.hpp"
#include "hasse/figure/place/settled.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// The direction that the file or the caller asks for, and another that is allowed if it fits
/// better.
struct Directions {
  Direction first = Direction::up;
  std::optional<Direction> other = {};
};

inline Directions directions_for(const View& view) {
  const Hints& hints = view.diagram.hints;
  const SceneOptions& asked = view.options.scene;
  if (asked.sideways || !asked.may_turn) return {direction_of(view.diagram, asked)};
  // A file's own arrows are to run from left to right, or downwards.
  if (is_sideways(hints.direction)) {
    return {hints.direction, hints.arrows == Hints::Arrows::up ? Direction::down : Direction::up};
  }
  return {hints.direction,
          hints.arrows == Hints::Arrows::down ? Direction::left : Direction::right};
}

/// Plans the figures of one algorithm's drawing. Its arguments must outlive it.
class DrawingPlanner {
 public:
  /// With `start`, the drawing is the refinement of that one.
  DrawingPlanner(const View& view, const TextSizes& sizes, Algorithm algorithm,
                 std::shared_ptr<const DrawingSource> start = {})
      : view_(view),
        sizes_(sizes),
        layout_(view.options.layout),
        algorithm_(algorithm),
        start_(std::move(start)) {}

  /// The drawing, with the options that its figures need of it.
  DrawingSource source(std::string name) const {
    using Kind = DrawingSource::Kind;
    const Kind kind = view_.diagram.nesting ? Kind::nested
                      : start_              ? Kind::refinement
                                            : Kind::algorithm;
    return {kind, std::move(name), kind == Kind::nested ? layout_ : layout_options(), algorithm_,
            start_};
  }

  /// Lists the recipes for the drawing, the most wanted first.
  void add_recipes(const std::shared_ptr<const DrawingSource>& source,
                   std::vector<Recipe>& recipes) const {
    const Recipe usual{
        .source = source, .direction = directions_.first, .scales = scales_for_placer()};
    if (kinds_.dots) add_dots(usual, recipes);
    if (!kinds_.names) return;
    Recipe named = usual;
    named.nodes = *kinds_.names;
    const bool may_keep_shape =
        may_be_regular(view_.diagram.order) && !needs_rows(view_) && !wishes_other_levels();
    if (!may_stand_in_rows_ || may_keep_shape) add_fixed_boxes(named, recipes);
    if (may_keep_shape && kinds_.dots) add_regular_dots(usual, recipes);
    if (may_stand_in_rows_) add_rows(named, recipes);
  }

 private:
  void add_dots(Recipe recipe, std::vector<Recipe>& recipes) const {
    recipe.place = place_fixed_shape;
    recipe.may_stretch = may_stretch_;
    recipe.may_part_dots = layout_.finish && !layout_.additive && !view_.diagram.nesting &&
                           !has_own_angles_ && (!given_.has_pins || layout_.constraints.soft_pins);
    if (kinds_.names) {
      recipe.must_fit = true;
      // A regular lattice keeps its dots even if one label is struck. Other orders switch to boxes
      // at the first.
      recipe.most_misplaced = may_be_regular(view_.diagram.order) ? 1 : 0;
    }
    recipe.has_light_ink = is_crowded_lattice_;
    if (may_settle_) add_settled(recipe, recipes);
    // The last recipe may miss the page, and is needed only if the others have.
    if (may_settle_) recipe.handicap = figure_cost::beyond_page;
    recipes.push_back(recipe);
    // Readers of concept lattices expect them upright.
    if (!kinds_.names && directions_.other && view_.diagram.order.size() <= max_analysed_size &&
        view_.diagram.objects.empty()) {
      recipes.push_back(turned(recipe, figure_cost::beyond_page, true));
    }
  }

  /// The plain figure on the page, and the settled one, which is tried only if that is poor.
  void add_settled(Recipe recipe, std::vector<Recipe>& recipes) const {
    recipe.must_fit = recipe.weighs_labels = true;
    recipes.push_back(recipe);
    recipe.place = place_settled;
    recipe.handicap = figure_cost::settling;
    recipe.has_light_ink = true;
    recipes.push_back(recipe);
  }

  /// Settling moves every dot freely, and knows only straight lines without texts. Beyond some size
  /// it gains nothing.
  bool can_settle() const {
    constexpr std::size_t most_lines = 320;
    const Diagram& diagram = view_.diagram;
    return may_stand_in_rows_ && !kinds_.names && !diagram.objects.empty() &&
           !sizes_.requests.empty() && (algorithm_ == Algorithm::redraw || start_) &&
           layout_.heights != Heights::rank && directions_.first == Direction::up &&
           !wished_levels() && diagram.line_styles.empty() && diagram.implied.empty() &&
           diagram.order.size() <= readable_size && diagram.order.covers().size() <= most_lines;
  }

  /// A lattice keeps its shape with dots, at the price of a few struck labels, if the drawing is
  /// regular or the names are mere tags.
  void add_regular_dots(Recipe recipe, std::vector<Recipe>& recipes) const {
    constexpr std::size_t elements_per_struck_label = 5;
    recipe.place = are_tags(sizes_.requests) ? place_fixed_shape : place_regular_shape;
    recipe.handicap = figure_cost::struck_names;
    recipe.must_fit = recipe.may_stretch = true;
    recipe.most_misplaced = view_.diagram.order.size() / elements_per_struck_label;
    recipes.push_back(recipe);
  }

  void add_fixed_boxes(Recipe recipe, std::vector<Recipe>& recipes) const {
    const Scene* kept = view_.kept_figure();
    const bool keeps_scale =
        kept != nullptr && has_names_as_nodes(kept->options) && kept->options.scale > 0;
    const bool has_only_heights = is_anchored(view_.options) && layout_.constraints.pins.empty();
    recipe.place = may_stand_in_rows_ ? place_regular_shape
                   : keeps_scale      ? place_kept_boxes
                   : has_only_heights ? place_boxes_at_heights
                                      : place_fixed_shape;
    recipe.may_stretch = may_stretch_ && !is_anchored(view_.options);
    recipe.must_fit = may_stand_in_rows_;
    recipes.push_back(recipe);
  }

  void add_rows(Recipe recipe, std::vector<Recipe>& recipes) const {
    // A turn must save this much distortion, and more if the file has asked for its direction.
    const double cost_of_turning = directions_.first == Direction::up ? 0.2 : 0.8;
    recipe.place = place_in_rows;
    recipe.handicap = figure_cost::lost_shape;
    const LineKinds lines = line_kinds(view_, sizes_, recipe.nodes, directions_.first);
    recipe.has_combs = !lines.straight;
    recipe.may_take_combs = lines.straight && lines.combs;
    recipes.emplace_back(recipe).must_fit = true;
    if (directions_.other) {
      recipes.push_back(turned(recipe, recipe.handicap + cost_of_turning, true));
    }
    // A figure that misses the page anyway keeps its natural rows and gaps.
    recipe.handicap = figure_cost::beyond_page;
    recipes.push_back(recipe);
    if (directions_.other) recipes.push_back(turned(recipe, figure_cost::beyond_page, false));
  }

  Recipe turned(Recipe recipe, double handicap, bool must_fit) const {
    recipe.direction = directions_.other.value_or(recipe.direction);
    recipe.is_turned = true;
    recipe.handicap = handicap;
    recipe.must_fit = must_fit;
    return recipe;
  }

  /// A drawing that may be stretched gets the user's scales on the page. Any other gets them from
  /// its algorithm.
  Scales scales_for_placer() const {
    return may_stretch_ ? Scales{layout_.horizontal_scale,
                                 is_anchored(view_.options) ? 1 : layout_.vertical_scale}
                        : Scales();
  }

  /// The levels that keep the file's rank=same, rank=min and rank=max, or nothing if it has none.
  std::optional<std::vector<double>> wished_levels() const {
    const Hints& hints = view_.diagram.hints;
    if (hints.levels.empty() && hints.highest.empty() && hints.lowest.empty()) return std::nullopt;
    const Levels levels = with_levels(view_.diagram.order, {.levels = {},
                                                            .start = {},
                                                            .peers = hints.levels,
                                                            .highest = hints.highest,
                                                            .lowest = hints.lowest})
                              .levels;
    return std::vector<double>(levels.begin(), levels.end());
  }

  bool wishes_other_levels() const {
    const auto levels = wished_levels();
    return levels && *levels != demanded_rows(view_.diagram.order).of;
  }

  Options layout_options() const {
    const Order& order = view_.diagram.order;
    Options layout = layout_;
    if (may_stretch_) layout.horizontal_scale = layout.vertical_scale = 1;
    const bool stands_in_rows = !kinds_.dots && may_stand_in_rows_;
    // Rows take only the sequence of a drawing that has no shape of its own, so a brief one will
    // do.
    if (stands_in_rows && layout.starts == 0 && !may_be_regular(order) && !is_ranked(order)) {
      layout.effort = Effort::fast;
      layout.starts = 1;
    }
    if (!layout.finish || stands_in_rows) return layout;
    const auto levels = wished_levels();
    if (levels && may_stand_in_rows_ && layout.heights == Heights::automatic &&
        (algorithm_ == Algorithm::redraw || start_)) {
      if (wishes_other_levels()) {
        layout.constraints.heights.assign(levels->begin(), levels->end());
      } else {
        layout.heights = Heights::rank;
      }
    }
    // A crowded lattice will be settled, so its labels need no room yet, and a brief drawing will
    // do unless it may be a regular one.
    if (may_settle_ && is_crowded_lattice_) {
      if (layout.effort == Effort::normal && layout.starts == 0 && !start_ && !is_ranked(order)) {
        layout.effort = Effort::fast;
        layout.starts = 2;
      }
      return layout;
    }
    // Labels get their room on a square page, which the placer stretches to ours.
    const SceneOptions beside_dots =
        options_for(view_.options.scene, Nodes::dots, directions_.first);
    const Size page = detail::turned(directions_.first, page_size(beside_dots));
    const double stretch = may_stretch_ && !is_anchored(view_.options)
                               ? within(page.height / page.width, 0.5, 2.0)
                               : 1;
    layout.constraints = with_label_room(layout.constraints, order, sizes_.requests, beside_dots,
                                         page.width, stretch);
    return layout;
  }

  const View& view_;
  const TextSizes& sizes_;
  const Options& layout_;
  const Algorithm algorithm_;
  const std::shared_ptr<const DrawingSource> start_;

  const CheckedConstraints given_{view_.diagram.order, layout_.constraints};
  /// The angles of dimdraw's lines mean something, so its drawing is scaled evenly.
  const bool has_own_angles_ = algorithm_ == Algorithm::dimdraw && !start_;
  /// A caller's pins and boxes are lengths, which a stretch would change.
  const bool may_stretch_ = layout_.finish && !given_.has_pins && !given_.has_firm_boxes() &&
                            !has_own_angles_ && !view_.diagram.nesting;
  /// Rows move every node, so nothing may be promised of the drawing's own coordinates.
  const bool may_stand_in_rows_ = may_stretch_ && !given_.is_anchored() && !layout_.additive;
  const NodeKinds kinds_ = node_kinds(view_, sizes_, may_stand_in_rows_);
  const Directions directions_ = directions_for(view_);
  const bool may_settle_ = can_settle();
  static constexpr std::size_t concepts_of_crowded_lattice = 45, lines_of_crowded_lattice = 100;
  const bool is_crowded_lattice_ = layout_.finish && !view_.diagram.objects.empty() &&
                                   !view_.diagram.nesting &&
                                   view_.diagram.order.size() >= concepts_of_crowded_lattice &&
                                   view_.diagram.order.covers().size() >= lines_of_crowded_lattice;
};

/// Lists the drawings that compete, each with its recipes.
class FigurePlanner {
 public:
  FigurePlanner(const View& view, const TextSizes& sizes) : view_(view), sizes_(sizes) {}

  std::vector<Recipe> recipes() && {
    const DrawOptions& options = view_.options;
    if (!view_.lays_out) return {recipe_as_given(view_)};
    if (keeps_whole_figure(view_, sizes_)) return {recipe_as_kept(view_)};
    if (options.algorithm == Algorithm::best) {
      for (const Algorithm algorithm :
           {Algorithm::redraw, Algorithm::freese, Algorithm::layered, Algorithm::dimdraw}) {
        add_algorithm(algorithm, options.refine || algorithm != Algorithm::redraw);
      }
    } else if (options.refine && !options.algorithm && is_drawn(view_.diagram)) {
      add_saved_and_refined();
    } else {
      add_algorithm(options.algorithm.value_or(Algorithm::redraw), options.refine);
    }
    return std::move(recipes_);
  }

 private:
  static constexpr std::array algorithm_names{"redraw", "freese", "layered", "dimdraw"};

  bool demands_heights() const {
    return is_anchored(view_.options) || view_.options.layout.heights == Heights::rank;
  }
  bool is_scaled() const {
    return view_.options.layout.horizontal_scale != 1 || view_.options.layout.vertical_scale != 1;
  }

  /// An algorithm competes with its refinement, unless it cannot keep the heights that are
  /// demanded.
  void add_algorithm(Algorithm algorithm, bool is_refined) {
    const std::string name = algorithm_names.at(static_cast<std::size_t>(algorithm));
    const DrawingPlanner planner(view_, sizes_, algorithm);
    const auto source = std::make_shared<const DrawingSource>(planner.source(name));
    const bool keeps_heights = algorithm == Algorithm::redraw || !demands_heights() ||
                               (algorithm == Algorithm::layered && !is_anchored(view_.options));
    if (keeps_heights) planner.add_recipes(source, recipes_);
    if (!is_refined) return;
    DrawingSource start = *source;
    start.layout.horizontal_scale = start.layout.vertical_scale = 1;
    if (!keeps_heights) {
      start.layout.heights = Heights::automatic;
      start.layout.constraints.heights.clear();
      start.layout.constraints.pins.clear();
    }
    add_refinement(keeps_heights && !is_scaled()
                       ? source
                       : std::make_shared<const DrawingSource>(std::move(start)),
                   name + ", refined");
  }

  /// A saved figure competes with its refinement, unless something new is asked of it.
  void add_saved_and_refined() {
    const Recipe saved = recipe_as_given(view_);
    const Diagram& diagram = view_.diagram;
    const Options& layout = view_.options.layout;
    add_refinement(saved.source, "refined");
    if (!demands_heights() && !is_scaled() && layout.heights == Heights::automatic &&
        !layout.additive &&
        saved.nodes == (diagram.shown ? diagram.shown->options.nodes : Nodes::dots) &&
        is_valid(diagram.order, diagram.drawing)) {
      recipes_.push_back(saved);
    }
  }

  void add_refinement(const std::shared_ptr<const DrawingSource>& start, const std::string& name) {
    const DrawingPlanner planner(view_, sizes_, start->algorithm, start);
    planner.add_recipes(std::make_shared<const DrawingSource>(planner.source(name)), recipes_);
  }

  const View& view_;
  const TextSizes& sizes_;
  std::vector<Recipe> recipes_;
};

/// The recipes for a view that has elements. Those of one drawing stand together, and the last of
/// them never gives up unless an earlier one has made a figure.
inline std::vector<Recipe> plan(const View& view, const TextSizes& sizes) {
  return FigurePlanner(view, sizes).recipes();
}

}  // namespace hasse::detail
