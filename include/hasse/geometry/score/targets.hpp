#pragma once

#include <vector>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/room.hpp"
#include "hasse/geometry/score/terms.hpp"

// Which dots and lines each term applies to, and its weight, for one order.

namespace hasse::detail {

/// What an order's structure asks of its drawing: which things each term applies to.
struct TermTargets {
  /// Two lines that should be parallel.
  struct Parallel {
    Edge first, second;
    Term term;
  };
  /// Two elements that should be at one height, for Term::strays, or else one above the other.
  struct Peers {
    std::size_t first, second;
    Term term = Term::strays;
  };
  /// How a dot's x counts in the offset of the top from the bottom, and of both from the centroid.
  struct Leverage {
    float lean, bulge;
  };

  ByTerm weights;
  std::vector<Parallel> parallels;
  std::vector<Peers> peers;
  /// Those that are short enough for a reader to see if they are even and centred.
  std::vector<Indices> even_rows;
  std::vector<Leverage> leverage;
  /// Each element's box in mean spacings, if there are any; and the mean spacing in the boxes'
  /// lengths.
  std::vector<Extent> extents;
  double box_unit = 1;
  /// The height of the page over its width.
  double aspect = 1;
  // These two apply only when whole drawings are compared, since they would keep the annealer from
  // moving at all.
  /// As how many leaning diamonds it counts if the top is not above the bottom.
  float uprightness = 0;
  /// Whether most elements have others that the order cannot tell from them.
  bool is_mostly_alike = false;

  explicit TermTargets(const Structure& structure, const CheckedConstraints& given = {})
      : weights(weights_for(structure.order)) {
    suit_kind_of_order(structure);
    add_parallels(structure);
    // Between evenly filled rows, a fan has no freedom to make parallelograms with.
    if (structure.has_rows()) {
      std::erase_if(parallels, [](const Parallel& pair) { return pair.term == Term::skewed_fans; });
    }
    for (const Indices& row : structure.has_rows() ? structure.ranks.rows : structure.alike) {
      if (row.size() < 2 || structure.ranks.in_band(row.front())) continue;
      for (std::size_t i = 0; i < row.size(); ++i) {
        peers.push_back({row[i], row[(i + 1) % row.size()]});
      }
    }
    for (const Indices& row : structure.ranks.rows) {
      const bool shows =
          !row.empty() && row.size() <= longest_even_row && !structure.ranks.in_band(row.front());
      if (shows && weights[Term::gaps] > 0) even_rows.push_back(row);
    }
    for (const auto [bottom, top] : structure.diamonds) {
      peers.push_back({bottom, top, Term::leaning_diamonds});
    }
    uprightness = uprightness_for(structure);
    std::size_t alike = 0;
    for (const Indices& members : structure.alike) alike += members.size();
    is_mostly_alike = 2 * alike > structure.order.size();
    add_leverage(structure.order);
    if (!given.boxes.empty()) add_extents(structure, given);
  }

 private:
  /// An order whose atoms are all alike, such as a Boolean lattice, has no reason to lean. A grid
  /// or a product of unequal chains leans by its nature.
  static float uprightness_for(const Structure& structure) {
    constexpr float with_alike_atoms = 0.8F, otherwise = 0.15F;
    const Order& order = structure.order;
    if (!structure.is_analysed() || !is_bounded(order) || order.size() < 3) return 0;
    const Indices& atoms = order.upper_covers(order.linear_extension().front());
    const auto is_alike = [&](std::size_t v) {
      return structure.colours[v] == structure.colours[atoms.front()];
    };
    const bool are_alike = atoms.size() > 1 && std::all_of(atoms.begin(), atoms.end(), is_alike);
    return std::sqrt(static_cast<float>(order.covers().size())) *
           (are_alike                                          ? with_alike_atoms
            : structure.is_distributive || structure.is_grid() ? 0
                                                               : otherwise);
  }
  void suit_kind_of_order(const Structure& structure) {
    constexpr float squares_in_columns = 0.2F, centring_in_columns = 2, crossings_in_hierarchy = 3;
    if (structure.is_grid()) return let_grid_be(structure);
    if (structure.is_tall()) {
      // A long thin order stands in columns, and would wander if it followed its squares.
      weights[Term::skewed_squares] *= squares_in_columns;
      weights[Term::off_centre] *= centring_in_columns;
    } else if (!is_bounded(structure.order)) {
      weights[Term::off_centre] = 0;  // its rows follow its branches
    }
    if (structure.is_hierarchy()) {
      weights[Term::crossings] *= crossings_in_hierarchy;
      weights[Term::touching] *= crossings_in_hierarchy;
      weights[Term::gaps] /= crossings_in_hierarchy;
    }
  }

  /// A grid may lean, and keeps its rows even, whatever directions its fan then takes.
  void let_grid_be(const Structure& structure) {
    if (structure.is_distributive) {
      for (const Term term : {Term::imbalance, Term::off_centre, Term::leaning_diamonds, Term::runs,
                              Term::lopsided_dots, Term::lopsided_lines, Term::asymmetry}) {
        weights[term] = 0;
      }
    } else if (structure.fans.bottom != no_index || structure.fans.top != no_index) {
      weights[Term::slopes] = weights[Term::inclines] = weights[Term::steep_lines] = 0;
      weights[Term::gaps] = weights[Term::strays];
    }
  }

  void add_parallels(const Structure& structure) {
    const Order& order = structure.order;
    const Fans& fans = structure.fans;
    std::vector<bool> is_settled(order.size());  // its polygon decides whether it is a corner
    for (const auto [bottom, left, right, top] : structure.squares) {
      const Term term = fans.reach(bottom, top) ? Term::skewed_fans : Term::skewed_squares;
      parallels.push_back({{bottom, left}, {right, top}, term});
      parallels.push_back({{bottom, right}, {left, top}, term});
      is_settled[left] = is_settled[right] = true;
    }
    for (const Polygon& polygon : structure.polygons) {
      const bool is_at_fan = fans.reach(polygon.left.front(), polygon.left.back());
      for (const auto& [side, other] :
           {std::pair{&polygon.left, &polygon.right}, {&polygon.right, &polygon.left}}) {
        const Indices& path = *side;
        parallels.push_back({{path[0], path[1]},
                             {(*other)[other->size() - 2], other->back()},
                             is_at_fan ? Term::skewed_fans : Term::skewed_polygons});
        for (std::size_t i = 1; i + 1 < path.size(); ++i) {
          if (path.size() > 3 && !(is_settled[path[i]] && is_chain_link(order, path[i]))) {
            add_kink(fans, path[i - 1], path[i], path[i + 1]);
          }
          is_settled[path[i]] = true;
        }
      }
    }
    for (std::size_t v = 0; v < order.size(); ++v) {
      if (is_settled[v] || !is_chain_link(order, v)) continue;
      add_kink(fans, order.lower_covers(v).front(), v, order.upper_covers(v).front());
    }
  }

  void add_kink(const Fans& fans, std::size_t lower, std::size_t middle, std::size_t upper) {
    if (!fans.reach(lower, upper)) {
      parallels.push_back({{lower, middle}, {middle, upper}, Term::kinks});
    }
  }

  /// The side of a page on which the boxes have room, and a mean spacing is 1 or more.
  static double side_for(const Ranks& ranks, const Boxes& boxes) {
    constexpr double page_per_box = 4, row_per_box = 1.15, level_per_box = 1.6;
    double side = std::sqrt(static_cast<double>(boxes.size()));
    double area = 0;
    for (const auto [width, height] : boxes) {
      area += width * height;
      side = (std::max)(side, level_per_box * height * ranks.top);
    }
    for (const Indices& row : ranks.rows) {
      double width = -boxes[row.front()].width;
      for (const std::size_t v : row) width += boxes[v].width;
      side = (std::max)(side, row_per_box * width / (ranks.in_band(row.front()) ? 2 : 1));
    }
    return (std::max)(side, std::sqrt(page_per_box * area));
  }

  void add_extents(const Structure& structure, const CheckedConstraints& given) {
    constexpr double margin = 1.1, tallest_page = 1.45;
    constexpr float firm_weight = 20;
    const bool is_anchored = given.is_anchored();
    // Alike elements may yet change places, to be in the order of their names.
    Boxes boxes = given.boxes;
    for (const Indices& alike : is_anchored ? std::vector<Indices>() : structure.alike) {
      Constraints::Box largest;
      for (const std::size_t v : alike) {
        largest = {(std::max)(largest.width, boxes[v].width),
                   (std::max)(largest.height, boxes[v].height)};
      }
      for (const std::size_t v : alike) boxes[v] = largest;
    }
    const double side = is_anchored ? anchored_scale(given, structure.ranks.of).side
                                    : side_for(structure.ranks, boxes);
    // Text is as large as the width of a printed page allows, so a crowd of it takes more height.
    if (!structure.has_rows() && structure.order.size() <= readable_size) {
      aspect = std::lerp(tallest_page, 1.0, double{roominess(structure.order)});
    }

    if (!given.soft_boxes) {
      // Or crossings would be the cheap way to clear a box.
      constexpr float crossings_among_boxes = 1.6F;
      weights[Term::covering] = firm_weight;
      weights[Term::crossings] *= crossings_among_boxes;
    }
    box_unit = side / std::sqrt(static_cast<double>(boxes.size()));
    // Anchors can set a scale at which a box dwarfs the page, and would overflow a float.
    const auto half_in_units = [&](double length) {
      return static_cast<float>((std::min)(margin * length / 2, side) / box_unit);
    };
    for (const auto [width, height] : boxes) {
      extents.push_back({half_in_units(width), half_in_units(height)});
    }
  }

  void add_leverage(const Order& order) {
    float tops = 0;
    float bottoms = 0;
    for (std::size_t v = 0; v < order.size(); ++v) {
      tops += order.depth(v) == 0 ? 1.0F : 0.0F;
      bottoms += order.height(v) == 0 ? 1.0F : 0.0F;
    }
    for (std::size_t v = 0; v < order.size(); ++v) {
      const float top = order.depth(v) == 0 ? 1 / tops : 0;
      const float bottom = order.height(v) == 0 ? 1 / bottoms : 0;
      leverage.push_back({top - bottom, (top + bottom) / 2 - 1 / static_cast<float>(order.size())});
    }
  }
};

/// A stem leans twice as visibly as the whole.
inline constexpr float stem_leverage = 2;

}  // namespace hasse::detail
