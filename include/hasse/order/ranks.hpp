#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/order/levels.hpp"
#include "hasse/order/polygons.hpp"

// The height that each element should have, and the rows that these form. Heights are in levels.

namespace hasse::detail {

/// Whether the elements of a rank stand at one height.
enum class Rows {
  where_apt,  ///< In an order that reads as levels. A rank too wide for a row takes a band.
  bands,      ///< In such an order, every rank takes a band.
  always,     ///< Evenly spaced rows, in any order.
  never,
};

/// The heights, from 0 up, that a reader expects.
struct Ranks {
  /// Dots in a row need this share of a page unit to look apart.
  static constexpr double least_room_in_row = 0.25;
  /// A band reaches this share of a level above and below its rank.
  static constexpr double band_reach = 0.34;
  /// The run over the rise of the outermost lines of a fan.
  static constexpr double fan_slope = 1.7;

  std::vector<double> of;
  double top = 0;
  double widest = 1;  ///< The most elements on one whole rank.
  /// The elements of each level, if the order is drawn in levels.
  std::vector<Indices> rows;
  std::vector<double> reach;  ///< How far each element may leave its row. Beyond 0 that is a band.
  /// The share of a page unit that a dot can hope for. It is less than 1 in a tall or wide order.
  double room = 1;

  Ranks(const Order& order, const Fans& fans, Rows wanted) : reach(order.size()) {
    const bool is_graded = grading(order).has_value();
    // A lattice that is not graded reads best with each element midway between bottom and top.
    const bool is_midway = wanted != Rows::always && !is_graded && is_lattice(order);
    const Levels levels = is_midway ? Levels() : short_line_levels(order);
    std::vector<Indices> members(order.size());
    for (std::size_t v = 0; v < order.size(); ++v) {
      of.push_back(is_midway ? middle_rank(order, v) : static_cast<double>(levels[v]));
      Indices& row = members[static_cast<std::size_t>(of[v])];
      row.push_back(v);
      top = (std::max)(top, of[v]);
      widest = (std::max)(widest, static_cast<double>(row.size()));
    }
    if (wanted == Rows::always ||
        (wanted != Rows::never && (is_graded || !is_semilattice(order)))) {
      members.resize(order.empty() ? 0 : static_cast<std::size_t>(top) + 1);
      rows = std::move(members);
    }
    if (wanted != Rows::always) open_fans(order, fans);
    share_room(wanted);
  }

  bool in_band(std::size_t v) const { return reach[v] > 0; }

  /// Gives each row whose elements are wider than the page together a band, and more height for it.
  /// Widths are shares of the page.
  void stagger(const std::vector<double>& widths) {
    double raised = 0;
    for (const Indices& row : rows) {
      double width = 0;
      for (const std::size_t v : row) width += widths[v];
      const double more = row.size() > 2 && width > 1 ? 1 : 0;
      for (const std::size_t v : row) {
        of[v] += raised + more;
        if (more > 0) reach[v] = more;
      }
      raised += 2 * more;
    }
    top += raised;
  }

  double span(Edge line) const { return of[line.upper] - of[line.lower]; }

 private:
  /// Without joins or meets, an order has no shape of its own.
  static bool is_semilattice(const Order& order) {
    return has_joins(order) || (has_bottom(order) && has_joins(order.dual()));
  }

  void open_fans(const Order& order, const Fans& fans) {
    const auto extra_levels = [&, levels = top](const Indices& covers) {
      const double spacing = (std::min)(2.0, levels / (std::max)(1.0, widest - 1));
      const double run = spacing * static_cast<double>(covers.size() - 1) / 2;
      return (std::max)(0.0, std::round((std::min)(run, levels / 2) / fan_slope) - 1);
    };
    if (fans.top != no_index) of[fans.top] += extra_levels(order.lower_covers(fans.top));
    if (fans.bottom != no_index) {
      const double extra = extra_levels(order.upper_covers(fans.bottom));
      for (double& rank : of) rank += rank > 0 ? extra : 0;
    }
    for (const double rank : of) top = (std::max)(top, rank);
  }

  void share_room(Rows wanted) {
    const double units = std::sqrt(static_cast<double>(of.size()));
    const double longest_row = units / least_room_in_row;
    for (const Indices& row : rows) {
      const bool is_band =
          wanted == Rows::bands ||
          (wanted == Rows::where_apt && static_cast<double>(row.size() - 1) > longest_row);
      for (const std::size_t v : row) reach[v] = is_band && row.size() > 1 ? band_reach : 0;
    }
    // Without rows, a wide rank among many can be staggered.
    const double across = rows.empty() ? (widest - 1) / std::clamp(0.5 + 0.4 * top, 1.0, 2.5)
                          : wanted == Rows::always ? widest - 1
                                                   : (std::min)(widest - 1, longest_row);
    room = (std::min)(1.0, units / (std::max)({top / 1.1, across, 1.0}));
  }
};

}  // namespace hasse::detail
