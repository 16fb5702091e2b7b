#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/order/bounds.hpp"
#include "hasse/order/levels.hpp"
#include "hasse/order/polygons.hpp"
#include "hasse/order/symmetry.hpp"

// The height that each element should have, and the rows that these form. Heights are in levels.

namespace hasse::detail {

/// Whether the elements of a rank stand at one height.
enum class Rows {
  where_apt,  ///< In an order that reads as levels. A rank too wide for a row takes a band.
  bands,      ///< In such an order, every rank takes a band.
  always,     ///< Evenly spaced rows, in any order.
  never,
};

/// Without joins or meets, an order has no shape of its own.
inline bool is_semilattice(const Order& order) {
  return has_joins(order) || (has_bottom(order) && has_joins(order.dual()));
}

/// The classes of alike elements, if most elements have two or more like them, as conjugate
/// subgroups do. Such an order is read class by class. Otherwise none.
inline std::vector<Indices> ruling_classes(const Colours& colours) {
  const std::vector<Indices> classes = alike_elements(colours);
  std::size_t members = 0;
  for (const Indices& one : classes) members += one.size() > 2 ? one.size() : 0;
  return 2 * members > colours.size() ? classes : std::vector<Indices>();
}

/// The heights, from 0 up, that a reader expects.
struct Ranks {
  /// Dots in a row need this share of a mean spacing to look apart.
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
  /// The share of a mean spacing that a dot can hope for. It is less than 1 in a tall or wide
  /// order.
  double room = 1;

  Ranks(const Order& order, const Fans& fans, Rows wanted, const Colours& colours = {})
      : reach(order.size()), classes_(ruling_classes(colours)) {
    const bool is_graded = grading(order).has_value();
    const bool has_rows =
        wanted == Rows::always ||
        (wanted != Rows::never && (is_graded || !classes_.empty() || !is_semilattice(order)));
    // A lattice without rows reads best with each element midway between bottom and top.
    const bool is_midway = !has_rows && !is_graded && is_lattice(order);
    const Levels levels = is_midway ? Levels() : short_line_levels(order, classes_);
    std::vector<Indices> members(order.size());
    for (std::size_t v = 0; v < order.size(); ++v) {
      of.push_back(is_midway ? middle_rank(order, v) : static_cast<double>(levels[v]));
      Indices& row = members[static_cast<std::size_t>(of[v])];
      row.push_back(v);
      top = (std::max)(top, of[v]);
      widest = (std::max)(widest, static_cast<double>(row.size()));
    }
    if (has_rows) {
      members.resize(order.empty() ? 0 : static_cast<std::size_t>(top) + 1);
      rows = std::move(members);
    }
    if (wanted != Rows::always) open_fans(order, fans);
    share_room(wanted);
  }

  bool in_band(std::size_t v) const { return reach[v] > 0; }

  /// Gives each row whose elements are wider than the page together more height, and two rows or a
  /// band in it. Widths are shares of the page.
  void stagger(const std::vector<double>& widths) {
    for (std::size_t r = 0; r < rows.size(); ++r) {
      double width = 0;
      for (const std::size_t v : rows[r]) width += widths[v];
      if (rows[r].size() <= 2 || width <= 1 || split_by_class(r)) continue;
      const double level = of[rows[r].front()];
      raise_above(level, 2);
      for (const std::size_t v : rows[r]) {
        of[v] = level + 1;
        reach[v] = 1;
      }
      top = (std::max)(top, level + 2);
    }
  }

  double span(Edge line) const { return of[line.upper] - of[line.lower]; }

 private:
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

  void raise_above(double level, double by) {
    for (double& rank : of) rank += rank > level ? by : 0;
    top += by;
  }

  /// Takes the classes that make up about half of a row to a new one above it, if there are such.
  bool split_by_class(std::size_t r) {
    Indices& row = rows[r];
    std::vector<double> smallness;
    for (const Indices& one : classes_) smallness.push_back(-static_cast<double>(one.size()));
    Indices raised;
    for (const std::size_t c : sorted_by_key(smallness)) {
      const Indices& one = classes_[c];
      const bool is_here = std::binary_search(row.begin(), row.end(), one.front());
      if (is_here && 2 * (raised.size() + one.size()) <= row.size() + 1) {
        raised.insert(raised.end(), one.begin(), one.end());
      }
    }
    if (raised.empty()) return false;
    std::sort(raised.begin(), raised.end());
    const double level = of[row.front()];
    raise_above(level, 1);
    for (const std::size_t v : raised) of[v] = level + 1;
    std::erase_if(row, [&](std::size_t v) { return of[v] > level; });
    rows.insert(rows.begin() + static_cast<std::ptrdiff_t>(r) + 1, raised);
    widest = 1;
    for (const Indices& one : rows) widest = (std::max)(widest, static_cast<double>(one.size()));
    return true;
  }

  void share_room(Rows wanted) {
    const double units = std::sqrt(static_cast<double>(of.size()));
    const double longest_row = units / least_room_in_row;
    for (std::size_t r = 0; r < rows.size() && wanted != Rows::always; ++r) {
      const auto gaps = [&] { return static_cast<double>(rows[r].size()) - 1; };
      // Classes stay level, so it is the wider rows that give way for them.
      const double allowed = wanted == Rows::where_apt ? longest_row
                             : classes_.empty()        ? 0
                                                       : longest_row / 2;
      for (bool splits = true; splits && gaps() > allowed;) splits = split_by_class(r);
      const bool is_band = gaps() > (classes_.empty() ? allowed : 2 * allowed);
      for (const std::size_t v : rows[r]) reach[v] = is_band ? band_reach : 0;
    }
    // Without rows, a wide rank among many can be staggered.
    const double across = rows.empty() ? (widest - 1) / std::clamp(0.5 + 0.4 * top, 1.0, 2.5)
                          : wanted == Rows::always ? widest - 1
                                                   : (std::min)(widest - 1, longest_row);
    room = (std::min)(1.0, units / (std::max)({top / 1.1, across, 1.0}));
  }

  std::vector<Indices> classes_;  // that are to stand level
};

}  // namespace hasse::detail
