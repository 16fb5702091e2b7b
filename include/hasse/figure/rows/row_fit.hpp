// Makes ordered rows fit their page, by breaking names and splitting rows.
#pragma once

#include <algorithm>
#include <concepts>

#include "hasse/figure/rows/across.hpp"
#include "hasse/figure/rows/bands.hpp"

namespace hasse::detail {

/// The least size that the rows take on the page.
inline Size least_size(const SizedRows& rows) {
  return turned(rows.direction, {Across(rows).least_width(), Bands(rows).least_height()});
}

/// Breaks names by lowering a bound on their width, step by step. `crowded()` lists the nodes that
/// must keep the bound, and none once everything fits.
template <std::invocable Crowded>
void break_names(SizedRows& rows, Crowded crowded) {
  constexpr double step = 0.92;
  double bound = 0, narrowest = beyond_all;
  for (const BoxProblem::Node& node : rows.problem->nodes) {
    if (node.sizes.size() < 2) continue;
    bound = (std::max)(bound, node.sizes.front().width);
    narrowest = (std::min)(narrowest, node.sizes.back().width);
  }
  while (bound > narrowest) {
    bound *= step;
    const Indices nodes = crowded();
    for (const std::size_t v : nodes) {
      const Boxes& sizes = rows.problem->nodes[v].sizes;
      while (sizes[rows.choices[v]].width > bound && rows.choices[v] + 1 < sizes.size()) {
        ++rows.choices[v];
      }
    }
    if (nodes.empty()) return;
  }
}

inline Indices nodes_beyond(const SizedRows& rows, double width) {
  const Across across(rows);
  Indices nodes = first_indices(rows.choices.size());
  std::erase_if(nodes, [&](std::size_t v) { return across.least_width_at(v) <= width; });
  return nodes;
}

/// Undoes the breaks that a column has room for, since it is as long as its longest name anyway.
inline void mend_names_in_columns(SizedRows& rows) {
  std::vector<double> lengths(rows.layers.rows.size());
  const auto length = [&](std::size_t v) -> double& { return lengths[rows.layers.items[v].row]; };
  for (std::size_t v = 0; v < rows.choices.size(); ++v) {
    length(v) = (std::max)(length(v), rows.size(v).height);
  }
  for (std::size_t v = 0; v < rows.choices.size(); ++v) {
    while (rows.choices[v] > 0 &&
           rows.problem->nodes[v].sizes[rows.choices[v] - 1].width <= length(v)) {
      --rows.choices[v];
    }
  }
}

/// Breaks names only where the page needs it, and no further.
inline void break_names_to_fit(SizedRows& rows, Size page) {
  const auto break_afresh = [&](auto crowded) {
    std::fill(rows.choices.begin(), rows.choices.end(), 0);
    break_names(rows, crowded);
  };
  if (!rows.is_sideways()) return break_afresh([&] { return nodes_beyond(rows, page.width); });
  // The first try leaves padding for the lines of a fan. That needs more breaks, which may make a
  // column too tall.
  for (const double padding_per_gap : {12, 0}) {
    const double room =
        page.width - padding_per_gap * static_cast<double>(rows.layers.rows.size() - 1);
    break_afresh(
        [&] { return first_indices(Bands(rows).least_height() > room ? rows.choices.size() : 0); });
    mend_names_in_columns(rows);
    if (Across(rows).least_width() <= page.height) return;
  }
}

/// Splits each row that is too wide: every other node goes half a row up.
inline void split_rows(SizedRows& rows, double width) {
  constexpr std::size_t fewest = 3;
  std::vector<bool> is_crowded(rows.layers.rows.size());
  for (const std::size_t v : nodes_beyond(rows, width)) is_crowded[rows.layers.items[v].row] = true;
  for (std::size_t r = 0; r < is_crowded.size(); ++r) {
    Indices nodes = rows.layers.rows[r];
    std::erase_if(nodes, [&](std::size_t i) { return i >= rows.choices.size(); });
    for (std::size_t k = 0; k < nodes.size() && nodes.size() >= fewest && is_crowded[r]; ++k) {
      rows.halves[nodes[k]] = k % 2 == 0 ? SizedRows::Half::upper : SizedRows::Half::lower;
    }
  }
}

/// Spends spare width on padding between the nodes. With `spreads`, a row of few nodes also gets a
/// fair share of the widest, or the lines of a dense order would run together there.
inline void add_padding(SizedRows& rows, double width, bool spreads) {
  const double wanted = rows.is_sideways() ? 2 : 4, least = Across(rows).least_width();
  // A row that had to be split takes all the width that there is.
  const double widest = spreads && rows.is_split() ? width : least;
  std::vector<double> used(rows.padding.size()), counts(used.size());
  for (std::size_t i = 0; i < rows.layers.items.size(); ++i) {
    const bool is_half = rows.half(i) != SizedRows::Half::both;
    used[rows.layers.items[i].row] += is_half ? rows.width(i) / 2 : rows.width(i) + wanted;
    ++counts[rows.layers.items[i].row];
  }
  const double most = *std::max_element(counts.begin(), counts.end());
  for (const double share : {1.0, 0.8, 0.6, 0.3, 0.0}) {
    for (std::size_t r = 0; r < used.size(); ++r) {
      const double fair =
          spreads ? (widest * std::sqrt(counts[r] / most) - used[r]) / counts[r] : 0;
      const double spare = (width - used[r]) / counts[r] - wanted;
      rows.padding[r] =
          share * std::clamp(spare, 0.0, (std::max)(fair, spreads ? 3 * wanted : wanted));
    }
    if (Across(rows).least_width() <= (std::max)(width, least)) return;
  }
}

/// Fits the rows to the page as far as it can, and returns the factor by which they are still too
/// large.
inline double fit_rows(SizedRows& rows, Size page, bool may_split) {
  std::fill(rows.halves.begin(), rows.halves.end(), SizedRows::Half::both);
  break_names_to_fit(rows, page);
  if (may_split) {
    split_rows(rows, turned(rows.direction, page).width);
    break_names_to_fit(rows, page);
  }
  return excess(least_size(rows), page);
}

}  // namespace hasse::detail
