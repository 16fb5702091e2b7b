#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "hasse/steps/finish/grid.hpp"
#include "hasse/steps/problem.hpp"

// The ways to start and finish a drawing, and which orders each suits.

namespace hasse::detail {

/// Where the drawing comes from that is finished.
enum class Origin { forces, levels, planar };
/// The generators of the additive drawing that the annealing begins from.
enum class Basis { none, irreducibles };
enum class Symmetry {
  free,
  mirrored,  ///< An automorphism is kept as a reflection.
};

/// Whether every square is to stay a parallelogram, by moving nothing but generators.
inline bool stays_additive(const Problem& problem, const Structure& structure) {
  const bool has_few_factors = structure.is_product_of_chains() &&
                               structure.chains.generators.size() <= tuning::max_exact_factors;
  return problem.options.additive ||
         (structure.is_distributive && !problem.given.is_anchored() &&
          (structure.order.size() <= tuning::max_exact_distributive || has_few_factors));
}

/// In a larger order one move of a generator costs as much as a sweep over all dots.
inline bool moves_sets(const Problem& problem, const Structure& structure) {
  return stays_additive(problem, structure) ||
         structure.order.size() <=
             (problem.options.effort == Effort::high ? max_analysed_size : readable_size);
}

namespace suits {

inline bool any(const Structure&) { return true; }

/// Forces fold up fences, task graphs and other long thin orders, and know nothing of crossings.
inline bool levels(const Structure& s) {
  return !s.has_polygons() || s.is_tall() || (s.has_rows() && s.is_analysed());
}

inline bool sums(const Structure& s) { return s.has_polygons() && s.is_analysed(); }

}  // namespace suits

/// One way to start and finish. No way suits all orders, so several are tried.
struct Strategy {
  std::string_view name;
  Origin origin;
  Basis basis;
  Symmetry symmetry;
  Mesh mesh;
  bool (*suits)(const Structure&);
  std::span<const Term> terms = {};  ///< If not empty, the only ones that it minds.
};

/// The most promising come first, since a large order gets few starts.
inline constexpr std::array<Strategy, 6> all_strategies{{
    {"planar", Origin::planar, Basis::none, Symmetry::free, Mesh::fine, suits::any},
    {"mirrored sums", Origin::forces, Basis::irreducibles, Symmetry::mirrored, Mesh::fine,
     suits::sums},
    {"levels", Origin::levels, Basis::none, Symmetry::free, Mesh::fine, suits::levels},
    {"dots", Origin::forces, Basis::none, Symmetry::free, Mesh::fine, suits::any},
    {"mirrored dots", Origin::forces, Basis::none, Symmetry::mirrored, Mesh::coarse, suits::any},
    {"coarse dots", Origin::forces, Basis::none, Symmetry::free, Mesh::coarse, suits::sums},
}};

/// Those that suit an order and begin from one of the `origins`, which hold the forces: at least
/// one.
inline std::vector<Strategy> strategies_for(const Problem& problem, const Structure& structure,
                                            const std::vector<Origin>& origins = {Origin::forces}) {
  const bool is_additive = stays_additive(problem, structure);
  std::vector<Strategy> chosen;
  for (const Strategy& strategy : all_strategies) {
    const bool is_mirrored = strategy.symmetry == Symmetry::mirrored;
    const bool is_plain = strategy.origin == Origin::forces && strategy.basis == Basis::none;
    if (std::count(origins.begin(), origins.end(), strategy.origin) == 0) continue;
    if (is_additive && strategy.origin != Origin::forces) {
      continue;
    }
    if (strategy.mesh == Mesh::coarse && structure.order.covers().size() > countable_lines) {
      continue;
    }
    // In a large order, sums that are not exact take long to untangle.
    if (!moves_sets(problem, structure) && strategy.basis == Basis::irreducibles) continue;
    if (is_mirrored && structure.alike.empty()) continue;
    if (problem.given.is_anchored() && (is_mirrored || !is_plain)) continue;
    if (strategy.suits(structure)) chosen.push_back(strategy);
  }
  return chosen;
}

}  // namespace hasse::detail
