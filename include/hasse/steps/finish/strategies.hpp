#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "hasse/steps/finish/page.hpp"
#include "hasse/steps/options.hpp"

namespace hasse::detail {

/// Where the drawing comes from that is finished.
enum class Origin { forces, levels, planar };
/// The generators of the additive drawing that the annealing begins from.
enum class Basis { none, below, above, both, chains };
enum class Symmetry { free, mirrored };

/// Whether every square is to stay a parallelogram, by moving nothing but generators.
inline bool stays_additive(const Structure& structure, const Options& options) {
  const bool has_few_factors = structure.is_product_of_chains() &&
                               structure.chains.generators.size() <= tuning::max_exact_factors;
  return options.additive ||
         (structure.is_distributive && anchors(options.constraints).empty() &&
          (structure.order.size() <= tuning::max_exact_distributive || has_few_factors));
}

namespace suits {

inline bool any(const Structure&) { return true; }

/// Forces fold up fences, task graphs and other long thin orders, and know nothing of crossings.
inline bool levels(const Structure& s) {
  return !s.is_boxy() || s.is_tall() || (s.has_rows() && s.is_surveyable());
}

inline bool sums(const Structure& s) { return s.is_boxy() && s.is_surveyable(); }

inline bool boxes(const Structure& s) {
  const std::vector<Generator>& chains = s.chains.generators;
  return !chains.empty() && (chains.size() <= tuning::max_box_directions || chains.front().is_zone);
}

}  // namespace suits

/// One way to start and finish. No way suits all orders, so several are tried.
struct Strategy {
  std::string_view name;
  Origin origin;
  Basis basis;
  Symmetry symmetry;
  Grid grid;
  bool (*suits)(const Structure&);
};

/// The most promising come first, since a large order gets few starts.
inline constexpr std::array<Strategy, 14> all_strategies{{
    {"planar", Origin::planar, Basis::none, Symmetry::free, Grid::fine, suits::any},
    {"mirrored planar", Origin::planar, Basis::none, Symmetry::mirrored, Grid::fine, suits::any},
    {"mirrored sums", Origin::forces, Basis::both, Symmetry::mirrored, Grid::fine, suits::sums},
    {"levels", Origin::levels, Basis::none, Symmetry::free, Grid::fine, suits::levels},
    {"mirrored levels", Origin::levels, Basis::none, Symmetry::mirrored, Grid::fine, suits::levels},
    {"sums", Origin::forces, Basis::both, Symmetry::free, Grid::fine, suits::sums},
    {"dots", Origin::forces, Basis::none, Symmetry::free, Grid::fine, suits::any},
    {"boxes", Origin::forces, Basis::chains, Symmetry::free, Grid::fine, suits::boxes},
    {"mirrored dots", Origin::forces, Basis::none, Symmetry::mirrored, Grid::coarse, suits::any},
    {"coarse boxes", Origin::forces, Basis::chains, Symmetry::free, Grid::coarse, suits::boxes},
    {"coarse levels", Origin::levels, Basis::none, Symmetry::free, Grid::coarse, suits::levels},
    {"coarse dots", Origin::forces, Basis::none, Symmetry::free, Grid::coarse, suits::sums},
    {"sums from below", Origin::forces, Basis::below, Symmetry::free, Grid::coarse, suits::sums},
    {"sums from above", Origin::forces, Basis::above, Symmetry::free, Grid::fine, suits::sums},
}};

/// The origins that the caller can supply.
enum class Origins { forces, forces_and_levels, all };

/// Those that suit an order: at least one.
inline std::vector<Strategy> strategies_for(const Structure& structure, const Options& options,
                                            Origins origins) {
  const bool is_anchored = !anchors(options.constraints).empty();
  const bool is_additive = stays_additive(structure, options);
  std::vector<Strategy> chosen;
  for (const Strategy& strategy : all_strategies) {
    const bool is_mirrored = strategy.symmetry == Symmetry::mirrored;
    const bool is_plain = strategy.origin == Origin::forces && strategy.basis == Basis::none;
    if (strategy.origin == Origin::planar && origins != Origins::all) continue;
    if (strategy.origin != Origin::forces && (origins == Origins::forces || is_additive)) continue;
    if (strategy.grid == Grid::coarse && structure.order.covers().size() > countable_lines) {
      continue;
    }
    if (options.additive && strategy.basis == Basis::chains) continue;
    if (is_mirrored && structure.alike.empty()) continue;
    if (is_anchored && (is_mirrored || !is_plain)) continue;
    if (strategy.suits(structure)) chosen.push_back(strategy);
  }
  return chosen;
}

}  // namespace hasse::detail
