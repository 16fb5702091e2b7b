#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/crossings.hpp"
#include "hasse/geometry/proximity.hpp"
#include "hasse/geometry/score/exact_symmetry.hpp"
#include "hasse/geometry/score/targets.hpp"

// The terms summed over a whole drawing, and its cost.

namespace hasse::detail {

inline float count_distinct(const std::vector<double>& keys) {
  const Indices sorted = sorted_by_key(keys);
  float count = 0;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    if (i == 0 || keys[sorted[i]] != keys[sorted[i - 1]]) ++count;
  }
  return count;
}

/// Each key but 0 occurs twice if its thing has an image, and once if not.
inline float count_unpaired(std::vector<double> keys) {
  std::erase(keys, 0);
  return 2 * count_distinct(keys) - static_cast<float>(keys.size());
}

/// Sums each term over a whole drawing.
class FaultCount {
 public:
  FaultCount(const Structure& structure, const TermTargets& targets, const Drawing<2>& drawing,
             const TermFormulas& formulas)
      : structure_(structure), targets_(targets), drawing_(drawing), formulas_(formulas) {}

  ByTerm all() {
    count_clashes();
    count_covering();
    count_shapes();
    count_slopes();
    count_lopsided();
    return amounts();
  }

  ByTerm lopsided() {
    count_lopsided();
    return amounts();
  }

 private:
  using One = Lanes<float, 1>;

  void add(Term term, const One& amount) { sums_[static_cast<std::size_t>(term)] += amount.sum(); }
  ByTerm amounts() const {
    ByTerm rounded;
    for (std::size_t t = 0; t < term_count; ++t) rounded.values[t] = static_cast<float>(sums_[t]);
    return rounded;
  }
  Vector<One> at(std::size_t v) const {
    return {static_cast<float>(drawing_.x(v)), static_cast<float>(drawing_.y(v))};
  }
  Vector<One> along(Edge line) const { return at(line.upper) - at(line.lower); }

  void count_clashes() {
    const Order& order = structure_.order;
    add(Term::crossings, static_cast<float>(count_crossings(order, drawing_)));
    const Proximity<2> proximity(drawing_);
    proximity.near_dots(formulas_.dot_reach, [&](std::size_t, std::size_t, double gap) {
      const One gap2 = static_cast<float>(gap * gap);
      add(Term::crowding, formulas_.crowding(gap2));
      add(Term::touching, formulas_.touching_dot(gap2));
    });
    proximity.near_lines(order, formulas_.line_reach, [&](std::size_t, Edge, double gap) {
      const One gap2 = static_cast<float>(gap * gap);
      add(Term::grazing, formulas_.grazing(gap2));
      add(Term::touching, formulas_.touching_line(gap2));
    });
  }

  Extent extent(std::size_t v) const { return formulas_.scaled(targets_.extents[v]); }

  void count_covering() {
    double reach = 0;
    for (std::size_t v = 0; v < targets_.extents.size(); ++v) {
      reach = (std::max)(reach, hypotenuse(extent(v).across, extent(v).up));
    }
    if (reach == 0) return;
    const Proximity<2> proximity(drawing_);
    proximity.near_dots(2 * reach, [&](std::size_t a, std::size_t b, double) {
      add(Term::covering, TermFormulas::covering_box(at(a) - at(b), extent(a), extent(b)));
    });
    proximity.near_lines(structure_.order, reach, [&](std::size_t v, Edge line, double) {
      add(Term::covering,
          TermFormulas::covering_line(at(v) - at(line.lower), along(line), extent(v)));
    });
  }

  void count_shapes() {
    for (const Edge line : structure_.order.covers()) {
      const auto span = static_cast<float>(structure_.ranks.span(line));
      add(Term::unevenness, formulas_.unevenness(along(line), span));
      add(Term::runs, formulas_.run(along(line)));
      add(Term::flatness, TermFormulas::flatness(TermFormulas::slope(along(line))));
      add(Term::steep_lines, TermFormulas::sliver(TermFormulas::slope(along(line))));
      if (is_stem(structure_.order, line)) {
        add(Term::imbalance, stem_leverage * formulas_.offset(along(line).x));
      }
    }
    for (const auto& [first, second, term] : targets_.parallels) {
      add(term, TermFormulas::askew(along(first), along(second)));
    }
    for (const auto [a, b, term] : targets_.peers) {
      add(term, formulas_.stray(term == Term::strays ? along({a, b}).y : along({a, b}).x));
    }
    for (const Indices& row : targets_.even_rows) {
      std::vector<float> places;
      for (const std::size_t v : row) places.push_back(at(v).x.sum());
      add(Term::gaps, formulas_.gaps<One>(places.data(), places.size()));
      add(Term::off_centre, formulas_.off_centre<One>(places.data(), places.size()));
    }
    One lean;
    One bulge;
    for (std::size_t v = 0; v < drawing_.size(); ++v) {
      lean += targets_.leverage[v].lean * at(v).x;
      bulge += targets_.leverage[v].bulge * at(v).x;
    }
    add(Term::imbalance, formulas_.offset(lean) + formulas_.offset(bulge));
  }

  void count_slopes() {
    std::vector<double> keys;
    for (const Edge line : structure_.order.covers()) {
      keys.push_back(TermFormulas::slope_key(along(line)).sum());
    }
    add(Term::slopes, count_distinct(keys));
    for (double& key : keys) key = std::abs(key);
    std::erase(keys, 0);
    add(Term::inclines, count_distinct(keys));
    keys.clear();
    for (std::size_t v = 0; v < drawing_.size(); ++v) {
      keys.push_back(formulas_.storey_key(at(v)).sum());
    }
    add(Term::levels, count_distinct(keys));
  }

  void count_lopsided() {
    std::vector<double> keys;
    for (std::size_t v = 0; v < drawing_.size(); ++v) {
      keys.push_back(formulas_.image_key(at(v)).sum());
    }
    add(Term::lopsided_dots, count_unpaired(keys));
    keys.clear();
    for (const auto [a, b] : structure_.order.covers()) {
      keys.push_back(formulas_.image_key(at(a), at(b)).sum());
    }
    const One lines = count_unpaired(keys);
    add(Term::lopsided_lines, lines);
    add(Term::asymmetry, TermFormulas::asymmetry(lines));
  }

  const Structure& structure_;
  const TermTargets& targets_;
  const Drawing<2>& drawing_;
  TermFormulas formulas_;
  std::array<double, term_count> sums_{};
};

inline double weighted(const ByTerm& amounts, const ByTerm& weights) {
  double sum = 0;
  for (std::size_t t = 0; t < term_count; ++t) {
    sum += static_cast<double>(amounts.values[t]) * weights.values[t];
  }
  return sum;
}

/// In mean spacings, with the middle at x = 0 and the lowest dot at y = 0.
inline Drawing<2> on_page(Drawing<2> drawing) {
  const double per_unit = 1 / mean_spacing(drawing);
  rescale(drawing.axis(0), range_of(drawing.axis(0)).middle(), per_unit);
  rescale(drawing.axis(1), range_of(drawing.axis(1)).low, per_unit);
  return drawing;
}

/// Where most elements have others like them, a reader expects a symmetry. Between two fans, where
/// there are few squares to keep, the rows should be even too, whatever directions that takes.
inline void stress_regularity(const Structure& structure, ByTerm& faults) {
  constexpr float for_symmetry = 3, for_even_rows = 35;
  const bool has_fans = structure.fans.bottom != no_index && structure.fans.top != no_index;
  faults[Term::asymmetry] *= for_symmetry;
  if (has_fans && 2 * structure.squares.size() < structure.order.size()) {
    faults[Term::gaps] *= for_even_rows;
  }
}

/// The faults of a drawing of one element or more, at its own scale. Its mirror axis goes through
/// its middle, its bottom or its top, whichever suits it best.
inline ByTerm faults_of(const Structure& structure, const TermTargets& targets,
                        const Drawing<2>& drawing) {
  Drawing<2> page = on_page(drawing);
  double rises = 0;
  double spans = 0;
  for (const Edge line : structure.order.covers()) {
    rises += std::abs(page.y(line.upper) - page.y(line.lower));
    spans += structure.ranks.span(line);
  }
  const TermFormulas formulas(1, structure.ranks.room, rises > 1e-9 ? rises / spans : 1);
  ByTerm faults = FaultCount(structure, targets, page, formulas).all();
  // Rows may lean if that makes every square exact, and the picture is one of cubes, or has as few
  // directions as one.
  // Where most elements are alike, the picture must then at least look the same upside down.
  constexpr float unseen = 0.05F, few_directions = 3;
  const bool is_turned = structure.is_analysed() && has_half_turn(structure.order, drawing);
  if (faults[Term::skewed_squares] < unseen && (is_turned || !targets.is_mostly_alike) &&
      (structure.is_made_of_squares || faults[Term::slopes] <= few_directions)) {
    faults[Term::off_centre] = 0;
  }
  const Indices& upwards = structure.order.linear_extension();
  const Lanes<float, 1> lean = static_cast<float>(page.x(upwards.back()) - page.x(upwards.front()));
  faults[Term::leaning_diamonds] += targets.uprightness * formulas.stray(lean).sum();
  for (const std::size_t end : {upwards.front(), upwards.back()}) {
    rescale(page.axis(0), page.x(end), 1);
    const ByTerm other = FaultCount(structure, targets, page, formulas).lopsided();
    if (other[Term::lopsided_lines] >= faults[Term::lopsided_lines]) continue;
    for (const Term term : {Term::lopsided_dots, Term::lopsided_lines, Term::asymmetry}) {
      faults[term] = other[term];
    }
  }
  // A picture that looks the same upside down is less lopsided than one without any symmetry.
  constexpr float share_left_by_half_turn = 0.7F;
  if (is_turned) {
    for (const Term term : {Term::lopsided_dots, Term::lopsided_lines, Term::asymmetry}) {
      faults[term] *= share_left_by_half_turn;
    }
  }
  if (targets.is_mostly_alike) stress_regularity(structure, faults);
  return faults;
}

/// Gives a band to each row whose boxes are wider than the page. A distributive lattice keeps its
/// rows, since its drawing is additive.
inline Structure staggered(Structure structure, Rows rows, const CheckedConstraints& given) {
  if (given.boxes.empty() || !(given.page_width > 0) || rows == Rows::always ||
      structure.is_distributive) {
    return structure;
  }
  std::vector<double> widths;
  for (const Constraints::Box& box : given.boxes) widths.push_back(box.width / given.page_width);
  structure.ranks.stagger(widths);
  return structure;
}

/// What a layout minimises: the cost of a drawing of one order, in crossings.
struct Objective {
  Structure structure;
  TermTargets targets;

  Boxes growing_boxes;  ///< Those for which a drawing will be scaled up.

  Objective(const Order& order, Rows rows, const CheckedConstraints& given = {})
      : structure(staggered(Structure(order, rows), rows, given)),
        targets(structure, given),
        growing_boxes(given.grows_for_boxes() ? given.boxes : Boxes()) {}

  double cost(const Drawing<2>& drawing) const {
    // Each element's text shrinks as the page outgrows the boxes.
    const double growth = scale_for_boxes(structure.order, drawing, growing_boxes) *
                          mean_spacing(drawing) / targets.box_unit;
    return weighted(faults_of(structure, targets, drawing), targets.weights) +
           static_cast<double>(drawing.size()) * logarithm(std::clamp(growth, 1.0, beyond_all));
  }
};

/// The pairs of a dot and a foreign line, or of two dots, that touch as the writers draw them.
inline std::size_t drawn_touches(const Order& order, const Drawing<2>& drawing) {
  return count_near_dots(drawing, 2 * drawn_radius) +
         count_near_lines(order, drawing, drawn_radius);
}

}  // namespace hasse::detail
