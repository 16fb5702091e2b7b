#pragma once

#include <cstddef>

// How the finishing step searches. What it searches for is in geometry/score/terms.hpp.

namespace hasse::detail::tuning {

// The grid.
inline constexpr double coarse_cells_per_spacing = 2;
inline constexpr double least_cells_per_unit = 4;
inline constexpr double most_cells_per_unit = 20;
inline constexpr double elements_per_cell = 8;
/// Up to here, single precision holds the cross product of two lines exactly.
inline constexpr double max_side = 2048;

// Temperatures, in crossings, for a small order.
inline constexpr double hot = 0.9;
inline constexpr double warm = 0.4;  ///< For a start whose sequence of dots is worth keeping.
inline constexpr double cold = 0.2;
/// Beyond this size each move changes more, so it takes more heat to accept one.
inline constexpr double heat_size = 40;
inline constexpr double large_order_heat = 3;
/// The share of the cost of nearness that counts at first, so that dots can pass through lines.
inline constexpr double lenience = 0.08;
inline constexpr double strict_from =
    0.77;  ///< The share of the work after which all of it counts.
inline constexpr int stages = 64;
inline constexpr int greedy_stages = 3;

// Moves. Shares are of the work, and chances of the moves.
inline constexpr double reach_in_spacings = 1.7;
inline constexpr double large_order_reach = 2.4;
inline constexpr double generators_alone = 0.45;
inline constexpr double generator_share_if_additive = 0.6;
inline constexpr double generator_share = 0.2;
inline constexpr double second_generator_chance = 0.2;
inline constexpr double swap_chance = 0.2;
inline constexpr double even_row_chance = 0.06;

/// Makes any crossing dearer than all else, in an order that can do without.
inline constexpr float planar_crossing_weight = 40;
/// Up to this size a distributive lattice has room for all its dots with every square exact.
inline constexpr std::size_t max_exact_distributive = 128;
/// Likewise a product of so many chains, at any size.
inline constexpr std::size_t max_exact_factors = 3;

// Work, in pairs weighed, for each element and line. It peaks where an order is hard but can still
// come out perfect, and ends level, so that time grows linearly with a large order.
inline constexpr double peak_items = 140;
inline constexpr double peak_work = 105'000;
/// The powers of the items by which the work rises to its peak, and then falls.
inline constexpr double rising_power = 0.75, falling_power = 1.2;
inline constexpr double small_work = 19'000;  ///< The least before the peak,
inline constexpr double least_work = 8'000;   ///< and after it.
/// Beyond so many items no work makes a picture readable, and the work for each falls by this
/// power.
inline constexpr double hopeless_items = 30'000, hopeless_decay = 0.5;
/// Small orders gain most from many starts, large ones from one long run.
inline constexpr double most_starts = 8;
inline constexpr double items_in_all_starts = 2000;
/// So many starts that end as good as the best have found all there is.
inline constexpr std::size_t quorum = 3;
/// So many starts run before the others, to show whether an exact search has clearly won.
inline constexpr std::size_t starts_beside_exact = 2;
/// It has won if it costs less than this share of the best of those starts, or of all starts.
inline constexpr double lead_over_first_starts = 0.75, lead_over_all_starts = 0.9;
/// The work of one exact search, in pairs of things compared, for each pair of up to so many lines.
inline constexpr double exact_work = 200, exact_lines = 100;
/// Among many starts, a few iterations of the forces do as well as many.
inline constexpr std::size_t brief_iterations = 10;
/// Beyond this size, a brief start lets dots lie on lines for this share of its work.
inline constexpr std::size_t late_lines_size = 40;
inline constexpr double late_lines_share = 0.6;
/// Schedule::margin. In a large order, a step's shape tells more.
inline constexpr float margin = 1;
inline constexpr float large_order_margin = 0.15F;
/// Of the annealing after sifting.
inline constexpr double sifted_work = 0.7;
inline constexpr double polish_heat = 0.7;
inline constexpr double polish_lenience = 0.6;
/// With only generators to move, there is less to find.
inline constexpr double additive_work = 0.5;
inline constexpr double fast_share = 0.4;
inline constexpr std::size_t fast_starts = 3;
inline constexpr double high_work = 64;
inline constexpr std::size_t high_starts = 8;

}  // namespace hasse::detail::tuning
