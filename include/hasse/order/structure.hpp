#pragma once

#include <algorithm>
#include <vector>

#include "hasse/order/generators.hpp"
#include "hasse/order/mirror.hpp"

// What an order's shape means for its drawing.

namespace hasse::detail {

/// Beyond about this size, lines run everywhere in any diagram.
inline constexpr std::size_t readable_size = 100;
/// Beyond this many elements no reader sees symmetry, polygons or directions, so none is sought.
inline constexpr std::size_t max_analysed_size = 200;

/// Those of Heights::rank.
inline Ranks demanded_rows(const Order& order) {
  return {order, Fans(order, {}), Rows::always,
          order.size() <= max_analysed_size ? colours_of(order) : Colours()};
}

/// All that a layout or a score asks about an order, worked out once.
struct Structure {
  const Order& order;
  std::vector<Square> squares;
  Fans fans;
  bool is_made_of_squares;
  Colours colours;  ///< Empty unless the order is_analysed().

  Ranks ranks;
  /// The up-sets of the join-irreducible elements, and the down-sets of the meet-irreducible ones.
  std::vector<Generator> from_below, from_above;
  bool is_distributive;

  // These are empty unless the order is_analysed().
  std::vector<Polygon> polygons;
  std::vector<Edge> diamonds;
  std::vector<Indices> alike;
  Mirror exact_mirror;  ///< One of them, if any was found.
  /// The chains of irreducibles from below or from above, whichever leaves fewer lines crooked. A
  /// large distributive lattice has them too.
  Chains chains;

  explicit Structure(const Order& of, Rows rows = Rows::where_apt)
      : order(of),
        squares(detail::squares(of)),
        fans(of, squares),
        is_made_of_squares(is_analysed() && !squares.empty() && !has_three_paths(of)),
        colours(is_analysed() ? colours_of(of) : Colours()),
        ranks(of, fans, rows, colours),
        from_below(generators(of, Side::above)),
        from_above(generators(of, Side::below)),
        is_distributive(detail::is_distributive(of)) {
    if (is_distributive && from_below.size() <= max_analysed_size) {
      chains = join_into_chains(order, from_below);
    }
    if (!is_analysed()) return;
    polygons = long_polygons(order);
    diamonds = detail::diamonds(order);
    alike = alike_elements(colours);
    if (!alike.empty()) exact_mirror = find_exact_mirror(order, ranks, colours);
    if (is_distributive || !has_polygons()) return;
    choose_chains();
    if (rows == Rows::where_apt && has_rows()) trade_rows_for_mirror();
  }

  bool is_analysed() const { return order.size() <= max_analysed_size; }
  bool has_rows() const { return !ranks.rows.empty(); }

  /// An additive drawing is worth its long lines only where it has polygons to keep.
  bool has_polygons() const {
    return is_bounded(order) || 3 * (squares.size() + polygons.size()) >= order.size();
  }

  /// It has rows, but not from a grading, and no shape of its own. Its reader follows single lines.
  bool is_hierarchy() const {
    return has_rows() && (!has_polygons() || !is_semilattice(order)) &&
           !(is_bounded(order) && grading(order));
  }

  /// Forces fold up an order that is this long and thin.
  bool is_tall() const { return order.height() * order.height() > 4 * order.size(); }

  /// A piece of the square grid, perhaps on a fan.
  bool is_grid() const {
    return has_rows() && is_bounded(order) &&
           squares.size() + order.size() == order.covers().size() + 1;
  }

  bool is_product_of_chains() const {
    double product = 1;
    for (const Generator& chain : chains.generators) {
      product *= static_cast<double>(chain.elements.size() + 1);
    }
    return is_distributive && product == static_cast<double>(order.size());
  }

 private:
  void choose_chains() {
    chains = join_into_chains(order, from_below);
    const Chains other = join_into_chains(order, from_above);
    if (other.crooked + other.generators.size() < chains.crooked + chains.generators.size()) {
      chains = other;
    }
  }

  /// In a lattice that is packed with cubes, rows hide the cubes and have no room on their axis for
  /// a mirror. Bands have.
  void trade_rows_for_mirror() {
    const bool is_cubical =
        chains.crooked == 0 && squares.size() > order.size() && polygons.size() < squares.size();
    if (!is_cubical || !is_bounded(order) || alike.empty() || exact_mirror.is_exact) return;
    const Ranks in_bands(order, fans, Rows::bands);
    exact_mirror = find_exact_mirror(order, in_bands, colours);
    if (exact_mirror.is_exact) ranks = in_bands;
  }
};

}  // namespace hasse::detail
