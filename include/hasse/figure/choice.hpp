// Keeps the best figure of each drawing, and ranks the drawings.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "hasse/figure/judge.hpp"
#include "hasse/figure/scene_readability.hpp"

namespace hasse::detail {

class Choice {
 public:
  /// Whether a recipe could beat the best figure that its drawing has so far.
  bool may_gain_by(const Recipe& recipe) const { return least_cost(recipe) > recipe.handicap; }

  /// The factor by which a recipe's figure may exceed the page, and still be taken.
  double most_excess(const Recipe& recipe) const {
    return recipe.must_fit ? 1
                           : (std::max)(1.0, least_cost(recipe) / figure_cost::per_excess(recipe));
  }

  void offer(Figure figure) {
    if (figure.cost >= least_cost(figure.recipe)) return;
    if (has_figure_for(figure.recipe)) figures_.pop_back();
    figures_.push_back(std::move(figure));
  }

  /// One figure for each drawing.
  std::vector<Figure> winners() && { return std::move(figures_); }

 private:
  /// A plan lists the recipes of one drawing together.
  bool has_figure_for(const Recipe& recipe) const {
    return !figures_.empty() && figures_.back().recipe.source == recipe.source;
  }
  double least_cost(const Recipe& recipe) const {
    return has_figure_for(recipe) ? figures_.back().cost : beyond_all;
  }

  std::vector<Figure> figures_;
};

/// The figures that keep every wish come first, and among them the best score.
inline std::vector<Figure> ranked(std::vector<Figure> figures) {
  constexpr double beyond_any_score = 1000;
  if (figures.size() < 2) return figures;
  std::vector<double> keys;
  for (const Figure& figure : figures) {
    keys.push_back((figure.breaks_wish ? beyond_any_score : 0) - measure(figure.scene).score);
  }
  return items_at(figures, sorted_by_key(keys));
}

}  // namespace hasse::detail
