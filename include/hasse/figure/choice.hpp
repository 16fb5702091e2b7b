// Keeps the best figure of each drawing, and ranks the drawings.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "hasse/figure/judge.hpp"
#include "hasse/figure/scene_readability.hpp"
#include "hasse/geometry/score/crowding.hpp"

namespace hasse::detail {

class Choice {
 public:
  /// Whether a recipe could beat the best figure that its drawing has so far.
  bool may_gain_by(const Recipe& recipe) const {
    if (!recipe.replaces_crowded) return least_cost(recipe) > recipe.handicap;
    const Recipe& best = figures_.back().recipe;
    return best.place == recipe.place && best.direction == recipe.direction &&
           best.must_fit == recipe.must_fit && !best.has_combs &&
           has_crowded_lines(figures_.back().scene);
  }

  /// The factor by which a recipe's figure may exceed the page, and still be taken.
  double most_excess(const Recipe& recipe) const {
    if (recipe.replaces_crowded && !recipe.must_fit) return beyond_all;
    return recipe.must_fit ? 1
                           : (std::max)(1.0, least_cost(recipe) / figure_cost::per_excess(recipe));
  }

  void offer(Figure figure) {
    const bool is_better = std::exchange(figure.recipe.replaces_crowded, false)
                               ? are_combs_better(figure, figures_.back())
                               : figure.cost < least_cost(figure.recipe);
    if (!is_better) return;
    if (has_figure_for(figure.recipe)) figures_.pop_back();
    figures_.push_back(std::move(figure));
  }

  /// One figure for each drawing. Those that keep every wish come first, and among them the best
  /// score.
  std::vector<Figure> ranked() && {
    constexpr double beyond_any_score = 1000;
    if (figures_.size() < 2) return std::move(figures_);
    std::vector<double> keys;
    for (const Figure& figure : figures_) {
      keys.push_back((figure.breaks_wish ? beyond_any_score : 0) - measure(figure.scene).score);
    }
    return items_at(figures_, sorted_by_key(keys));
  }

 private:
  static bool has_crowded_lines(const Scene& scene) {
    constexpr double most_crowded = 0.18;
    constexpr Interval gaps{3, 9};
    return crowded_share(scene.paths, gaps) >= most_crowded;
  }

  /// With many crossings, combs make a wiring diagram that is harder to follow than slanting lines.
  static bool are_combs_better(const Figure& combed, const Figure& straight) {
    constexpr std::size_t lines_per_crossing = 10;
    return (excess(combed.scene) <= 1 || excess(straight.scene) > 1) &&
           (!combed.breaks_wish || straight.breaks_wish) &&
           lines_per_crossing * measure(combed.scene).crossings <= combed.scene.paths.size();
  }
  /// A plan lists the recipes of one drawing together.
  bool has_figure_for(const Recipe& recipe) const {
    return !figures_.empty() && figures_.back().recipe.source == recipe.source;
  }
  double least_cost(const Recipe& recipe) const {
    return has_figure_for(recipe) ? figures_.back().cost : beyond_all;
  }

  std::vector<Figure> figures_;
};

}  // namespace hasse::detail
