// The definitions of draw.hpp.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "hasse/draw.hpp"
#include "hasse/figure/arrange.hpp"
#include "hasse/figure/choice.hpp"
#include "hasse/figure/crowded_lines.hpp"
#include "hasse/figure/plan.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

namespace detail {

/// A recipe's figure, unless its placer gives up.
inline std::optional<Figure> make_figure(const Canvas& canvas, Arranger& arranger,
                                         double most_excess) {
  const Drawing<2>& drawing = arranger.arrange(*canvas.recipe.source);
  const std::optional<Placement> placement = canvas.recipe.place(canvas, drawing, most_excess);
  if (!placement) return std::nullopt;
  const Routes routes = route(canvas, *placement);
  const Labelling labels = label(canvas, *placement, routes);
  return judge(canvas, *placement, routes, labels);
}

/// Replaces a figure whose lines are crowded by one with combs, if that is better. The recipe keeps
/// the decision, so that making the figure again with the user's scales cannot reverse it.
inline void try_combs(const View& view, const TextSizes& sizes, Arranger& arranger,
                      Figure& figure) {
  const bool is_undecided = std::exchange(figure.recipe.may_take_combs, false);
  if (!is_undecided || !has_crowded_lines(figure.scene)) return;
  Recipe recipe = figure.recipe;
  recipe.has_combs = true;
  auto combed = make_figure({view, sizes, recipe}, arranger, recipe.must_fit ? 1 : beyond_all);
  if (combed && are_combs_better(*combed, figure)) figure = std::move(*combed);
}

/// Makes the figures of the recipes that are worth trying, and returns each drawing's best, the
/// best first.
inline std::vector<Figure> try_recipes(const View& view, const TextSizes& sizes,
                                       const std::vector<Recipe>& recipes, Arranger& arranger) {
  Choice choice;
  for (const Recipe& recipe : recipes) {
    if (!choice.may_gain_by(recipe) || arranger.has_given_up(*recipe.source)) continue;
    auto figure = make_figure({view, sizes, recipe}, arranger, choice.most_excess(recipe));
    if (figure) choice.offer(std::move(*figure));
  }
  std::vector<Figure> winners = std::move(choice).winners();
  for (Figure& winner : winners) try_combs(view, sizes, arranger, winner);
  return ranked(std::move(winners));
}

/// The user's scales change a figure, but never which recipe makes it. So the recipes compete
/// without them, and the winners are then made again with them.
inline std::vector<Figure> try_with_scales(const View& view, const TextSizes& sizes,
                                           const std::vector<Recipe>& recipes, Arranger& arranger) {
  std::vector<Recipe> unscaled = recipes;
  for (Recipe& recipe : unscaled) recipe.scales = {};
  std::vector<Figure> figures = try_recipes(view, sizes, unscaled, arranger);
  for (Figure& figure : figures) {
    Recipe recipe = figure.recipe;
    recipe.scales = std::find_if(recipes.begin(), recipes.end(), [&](const Recipe& own) {
                      return own.source == recipe.source;
                    })->scales;
    if (recipe.scales != Scales()) figure = try_recipes(view, sizes, {recipe}, arranger).front();
  }
  return figures;
}

/// A scene for each drawing that competes, with the drawing's name as its caption. The best comes
/// first.
inline std::vector<Panel> draw_view(const View& view, const Redraw& redraw) {
  if (view.diagram.order.empty()) return {{empty_scene(view), {"redraw"}}};
  const TextSizes sizes(view.diagram, view.options.scene);
  const std::vector<Recipe> recipes = plan(view, sizes);
  Arranger arranger(view, recipes, redraw);
  std::vector<Panel> panels;
  for (Figure& figure : try_with_scales(view, sizes, recipes, arranger)) {
    const Recipe& recipe = figure.recipe;
    const bool has_tried_turn = std::any_of(recipes.begin(), recipes.end(), [&](const Recipe& own) {
      return own.is_turned && own.source == recipe.source;
    });
    if (panels.empty()) arranger.report(*recipe.source);
    if (recipe.is_turned) figure.scene.notes.push_back(describe_turn(figure.scene));
    panels.push_back(
        {with_notes(view, std::move(figure.scene), has_tried_turn), {recipe.source->name}});
  }
  return panels;
}

HASSE_DEFINITION Scene draw(Diagram diagram, const DrawOptions& options, const Redraw& redraw,
                            bool by_name) {
  Selection selection{std::move(diagram)};
  if (by_name) selection.take(sorted_by_name(selection.diagram.names));
  const View view = with_factors_drawn(take_view(std::move(selection), options), redraw);
  return naming_elements(view, [&] { return std::move(draw_view(view, redraw).front().scene); });
}

HASSE_DEFINITION std::vector<Panel> draw_panels(Diagram diagram, const DrawOptions& options,
                                                const Redraw& redraw) {
  options.validate();
  DrawOptions all = options;
  all.algorithm = Algorithm::best;
  all.refine = false;
  all.nest.reset();
  const View view = take_view({std::move(diagram)}, all);
  std::vector<Panel> panels = naming_elements(view, [&] { return draw_view(view, redraw); });
  for (auto& [scene, caption] : panels) {
    using std::to_string;
    if (scene.dots.empty()) continue;
    const Readability f = measure(scene);
    caption.push_back("score " + number(f.score, 1) + ", crossings " + to_string(f.crossings) +
                      ", touches " + to_string(f.touches));
    caption.push_back("parallelograms " + to_string(f.parallelograms) + " of " +
                      to_string(f.squares) + ", directions " + to_string(f.directions));
  }
  return panels;
}

}  // namespace detail

}  // namespace hasse
