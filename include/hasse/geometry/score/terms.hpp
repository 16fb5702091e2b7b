#pragma once

#include <array>
#include <cmath>
#include <string_view>

#include "hasse/geometry/score/formulas.hpp"
#include "hasse/order/structure.hpp"

// What makes a drawing hard to read. The score sums these terms over a whole drawing, and the
// annealer over what a move changes. Their formulas are in formulas.hpp.

namespace hasse::detail {

enum class Term : std::size_t {
  crossings,
  crowding,         ///< Dots near dots.
  grazing,          ///< Dots near foreign lines.
  touching,         ///< Either of these, so near that the ink runs together.
  covering,         ///< Boxes that overlap, or that foreign lines pass through.
  skewed_squares,   ///< Opposite sides that are not parallel.
  skewed_fans,      ///< The same in a square or polygon at a fan.
  skewed_polygons,  ///< The same in a pentagon or a longer one.
  kinks,            ///< Turns in a chain.
  slopes,           ///< Distinct directions of lines.
  inclines,         ///< The same with left and right alike, and the vertical free.
  levels,           ///< Distinct heights.
  lopsided_dots,    ///< Those without a mirror image.
  lopsided_lines,
  asymmetry,         ///< The first few lopsided lines, which break the mirror.
  strays,            ///< Elements of one row, or alike ones, at different heights.
  gaps,              ///< Rows that are unevenly filled.
  off_centre,        ///< Rows whose middle is not on the axis.
  leaning_diamonds,  ///< Diamonds whose top is not above their bottom.
  unevenness,        ///< Lines whose rise is not that of their ranks.
  runs,              ///< Lines that reach far sideways.
  flatness,
  steep_lines,  ///< Lines that are steep but not vertical, whose polygons are thin.
  imbalance,    ///< Sideways offsets: top to bottom, centroid to both, and along stems.
};
inline constexpr std::size_t term_count = static_cast<std::size_t>(Term::imbalance) + 1;

/// A number for each term.
struct ByTerm {
  float values[term_count] = {};
  HASSE_INLINE float& operator[](Term term) { return values[static_cast<std::size_t>(term)]; }
  HASSE_INLINE float operator[](Term term) const { return values[static_cast<std::size_t>(term)]; }
};

struct TermWeight {
  std::string_view name;
  float weight;      ///< In crossings, and near what bench_fit finds in people's drawings.
  float when_large;  ///< The factor that it tends to as an order grows, and crossings abound.
};

inline constexpr std::array<TermWeight, term_count> term_weights{{
    {"crossings", 1, 1},
    {"crowding", 1.9F, 3},
    {"grazing", 0.76F, 0},
    {"touching", 12, 4.5F},
    {"covering", 0.2F, 60},
    {"skewed_squares", 0.6F, 7},
    {"skewed_fans", 0.35F, 0},
    {"skewed_polygons", 0.16F, 0},
    {"kinks", 0.085F, 1},
    {"slopes", 1, 2.4F},
    {"inclines", 0.075F, 1},
    {"levels", 0.042F, 1},
    {"lopsided_dots", 0.05F, 1},
    {"lopsided_lines", 0.045F, 1},
    {"asymmetry", 1.17F, 1},
    {"strays", 6.1F, 1},
    {"gaps", 0.2F, 5},
    {"off_centre", 0.6F, 5},
    {"leaning_diamonds", 1.5F, 1},
    {"unevenness", 0.051F, 50},
    {"runs", 0.011F, 2},
    {"flatness", 0.2F, 10},
    {"steep_lines", 0.038F, 0},
    {"imbalance", 0.52F, 6},
}};

/// 1 for an order in which every dot can have room, and falling towards 0 for larger ones.
inline float roominess(const Order& order) {
  constexpr float roomy_size = 30;
  return roomy_size / (std::max)(roomy_size, static_cast<float>(order.size()));
}

/// Among more lines, nobody sees how many directions there are, or which lines have an image.
inline constexpr std::size_t countable_lines = 200;

inline constexpr std::size_t longest_even_row = 32;

inline ByTerm weights_for(const Order& order) {
  ByTerm weights;
  for (std::size_t t = 0; t < term_count; ++t) {
    weights.values[t] =
        term_weights[t].weight * std::lerp(term_weights[t].when_large, 1.0F, roominess(order));
  }

  // The more there is to a picture, the more its symmetry is worth.
  weights[Term::asymmetry] *= std::sqrt(static_cast<float>(order.covers().size()));
  if (order.covers().size() > countable_lines) {
    for (const Term term : {Term::slopes, Term::inclines, Term::levels, Term::lopsided_dots,
                            Term::lopsided_lines, Term::asymmetry, Term::gaps, Term::off_centre}) {
      weights[term] = 0;
    }
  }
  return weights;
}

}  // namespace hasse::detail
