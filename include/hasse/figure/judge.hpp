// The judging stage: what a figure costs, by what is really drawn.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/assemble.hpp"
#include "hasse/figure/notes.hpp"
#include "hasse/geometry/score/faults.hpp"

namespace hasse::detail {

/// What the faults of a figure cost. A distortion of the rows costs about 1, and each of the large
/// faults outweighs all before it.
namespace figure_cost {
/// A label on a leader. A label that a line strikes counts twice.
inline constexpr double misplaced_label = 0.01;
inline constexpr double touch = 0.3;          ///< A dot on a foreign line.
inline constexpr double settling = 0.035;     ///< Dots leave their tidy places for their labels.
inline constexpr double struck_names = 0.01;  ///< A few, to keep a regular drawing's shape.
inline constexpr double lost_shape = 0.02;    ///< Compact rows in place of the drawing's own shape.
inline constexpr double beyond_page =
    1e3;  ///< For each time that the figure is as large as the page.
inline constexpr double misplaced_labels = 1e8;
inline constexpr double broken_wish = 1e9;
/// A turned figure that misses the page anyway must be smaller by this factor.
inline constexpr double turning_beyond_page = 1.5;

inline double per_excess(const Recipe& recipe) {
  return beyond_page * (recipe.is_turned ? turning_beyond_page : 1);
}
}  // namespace figure_cost

struct Figure {
  Recipe recipe;
  Scene scene;
  bool breaks_wish = false;
  double cost = 0;
};

/// The factor by which a scene is too large for its page. Up to 1 it fits.
inline double excess(const Scene& scene) {
  const double points = points_per_unit(scene.options);
  return excess(Size{points * scene.width, points * scene.height},
                {scene.options.page.width, scene.options.page.height});
}

/// The cost of the labels that are struck or on leaders, and of the dots that touch a foreign line.
inline double cost_of_clashes(const Scene& scene, const Labelling& labelling) {
  const std::size_t touches =
      count_near_lines(scene.diagram.order, on_page(scene.diagram.drawing), measured_radius);
  return figure_cost::misplaced_label *
             static_cast<double>(labelling.misplaced + labelling.struck) +
         figure_cost::touch * static_cast<double>(touches);
}

/// The scene's notes name each wish that it breaks.
inline Figure judge(const Canvas& canvas, const Placement& placement, const Routes& routes,
                    const Labelling& labelling) {
  const Recipe& recipe = canvas.recipe;
  Figure figure{recipe, assemble(canvas, placement, routes, labelling)};
  Names& notes = figure.scene.notes;
  notes = canvas.has_own_drawing()  ? describe_collisions(figure.scene)
          : placement.has_split_row ? Names()
                                    : describe_broken_ranks(figure.scene);
  figure.breaks_wish = !notes.empty();
  if (placement.has_split_row) {
    notes.emplace_back("a rank that is too wide for the page is split into two close rows");
  }
  const double size = excess(figure.scene);
  figure.cost = (size <= 1 ? recipe.handicap + placement.distortion
                           : size * figure_cost::per_excess(recipe)) +
                (recipe.weighs_labels ? cost_of_clashes(figure.scene, labelling) : 0) +
                (labelling.misplaced > recipe.most_misplaced ? figure_cost::misplaced_labels : 0) +
                (figure.breaks_wish ? figure_cost::broken_wish : 0);
  return figure;
}

}  // namespace hasse::detail
