// Takes a problem apart into pieces that nothing joins, and packs their placements.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/figure/rows/row_wishes.hpp"
#include "hasse/geometry/packing.hpp"
#include "hasse/support/finite.hpp"

namespace hasse::detail {

struct BoxPiece {
  BoxProblem problem;
  RowWishes wishes;
  Indices nodes = {}, lines = {}, groups = {};  ///< Their indices in the whole.
};

/// For each node, the number of its piece. Lines, groups and wishes for levels join nodes.
inline Indices piece_numbers(const BoxProblem& whole, const RowWishes& wishes) {
  const std::size_t size = whole.nodes.size();
  Indices leader = first_indices(size + whole.groups.size());
  const auto find = [&](std::size_t i) { return find_leader(leader, i); };
  const auto join = [&](std::size_t a, std::size_t b) {
    leader[(std::max)(find(a), find(b))] = (std::min)(find(a), find(b));
  };
  for (const BoxProblem::Line& line : whole.lines) join(line.ends.lower, line.ends.upper);
  for (std::size_t v = 0; v < size; ++v) {
    for (std::size_t g = whole.nodes[v].group; g != no_index; g = whole.groups[g].parent) {
      join(v, size + g);
    }
    if (wishes.shares_rows) join(v, 0);
  }
  // A wish for the top or the bottom refers to all nodes that have lines, so it joins them.
  Indices outermost = wishes.highest;
  outermost.insert(outermost.end(), wishes.lowest.begin(), wishes.lowest.end());
  for (std::size_t l = 0; l < whole.lines.size() && !outermost.empty(); ++l) {
    join(whole.lines[l].ends.lower, outermost.front());
  }
  for (const std::size_t v : outermost) join(v, outermost.front());
  for (const Indices& peers : wishes.peers) {
    for (const std::size_t v : peers) join(v, peers.front());
  }
  Indices numbers(size);
  for (std::size_t v = 0, count = 0; v < size; ++v) {
    numbers[v] = find(v) == v ? count++ : numbers[find(v)];
  }
  return numbers;
}

inline std::vector<BoxPiece> pieces_of(const BoxProblem& whole, const RowWishes& wishes) {
  const Indices numbers = piece_numbers(whole, wishes);
  BoxPiece blank{{.nodes = {},
                  .lines = {},
                  .groups = {},
                  .page = whole.page,
                  .keeps_sizes = whole.keeps_sizes,
                  .has_combs = whole.has_combs},
                 wishes};
  blank.wishes.levels = {};
  blank.wishes.start = {};
  blank.wishes.highest = blank.wishes.lowest = {};
  blank.wishes.peers = blank.wishes.sequences = {};
  std::vector<BoxPiece> pieces(*std::max_element(numbers.begin(), numbers.end()) + 1, blank);
  Indices own(numbers.size()), own_group(whole.groups.size()), piece_of_group(whole.groups.size());
  const auto renumbered = [&](std::size_t g) { return g == no_index ? g : own_group[g]; };
  for (std::size_t v = 0; v < own.size(); ++v) {
    for (std::size_t g = whole.nodes[v].group; g != no_index; g = whole.groups[g].parent) {
      piece_of_group[g] = numbers[v];
    }
  }
  for (std::size_t g = 0; g < own_group.size(); ++g) {
    BoxPiece& piece = pieces[piece_of_group[g]];
    own_group[g] = piece.groups.size();
    piece.groups.push_back(g);
    piece.problem.groups.push_back({renumbered(whole.groups[g].parent), whole.groups[g].title});
  }
  for (std::size_t v = 0; v < own.size(); ++v) {
    BoxPiece& piece = pieces[numbers[v]];
    own[v] = piece.nodes.size();
    piece.nodes.push_back(v);
    piece.problem.nodes.emplace_back(whole.nodes[v]).group = renumbered(whole.nodes[v].group);
    piece.wishes.levels.push_back(wishes.levels[v]);
    piece.wishes.start.push_back(wishes.start[v]);
  }
  for (std::size_t l = 0; l < whole.lines.size(); ++l) {
    const auto [lower, upper] = whole.lines[l].ends;
    pieces[numbers[lower]].lines.push_back(l);
    pieces[numbers[lower]].problem.lines.emplace_back(whole.lines[l]).ends = {own[lower],
                                                                              own[upper]};
  }
  for (const auto lists : {&RowWishes::peers, &RowWishes::sequences}) {
    for (const Indices& list : wishes.*lists) {
      const auto is_apart = [&](std::size_t v) { return numbers[v] != numbers[list.front()]; };
      if (list.empty() || std::any_of(list.begin(), list.end(), is_apart)) continue;
      (pieces[numbers[list.front()]].wishes.*lists).push_back(items_at(own, list));
    }
  }
  for (const auto list : {&RowWishes::highest, &RowWishes::lowest}) {
    for (const std::size_t v : wishes.*list) (pieces[numbers[v]].wishes.*list).push_back(own[v]);
  }
  return pieces;
}

/// Where the upper left corner of each piece goes. They form a block that is wider than high, if
/// the page has room for that.
inline std::vector<Point> corners_of_pieces(const std::vector<BoxPlacement>& placements,
                                            Size page) {
  // A piece that followed another as closely as a row would pass for its next row.
  constexpr double gap = 14, gap_after_rows = 26, oblong = 2.5;
  Boxes sizes;
  double area = 0, widest = 0, tallest = 0;
  for (const BoxPlacement& placement : placements) {
    const Rectangle bounds = bounds_of(placement);
    const Size padding =
        turned(placement.direction, {gap, placement.ways.empty() ? gap : gap_after_rows});
    sizes.push_back({bounds.width() + padding.width, bounds.height() + padding.height});
    area += sizes.back().width * sizes.back().height;
    widest = (std::max)(widest, sizes.back().width);
    tallest = (std::max)(tallest, sizes.back().height);
  }
  const double least_area = (std::max)(widest, std::sqrt(area * page.width / page.height));
  const double width = (std::max)(
      least_area,
      (std::min)(page.width + gap, (std::max)(area / tallest, std::sqrt(oblong * area))));
  return packed_corners(sizes, width, Packing::tight);
}

/// The placement of the whole, from those of its pieces and their corners.
inline BoxPlacement joined(const BoxProblem& whole, const std::vector<BoxPiece>& pieces,
                           const std::vector<BoxPlacement>& placements,
                           const std::vector<Point>& corners) {
  BoxPlacement all{placements.front().direction};
  all.boxes.resize(whole.nodes.size());
  all.choices.resize(whole.nodes.size());
  all.frames.resize(whole.groups.size());
  all.ways.resize(whole.lines.size());
  all.texts.resize(whole.lines.size());
  for (std::size_t p = 0; p < pieces.size(); ++p) {
    const BoxPlacement& own = placements[p];
    const Rectangle bounds = bounds_of(own);
    const Point by{corners[p].x - bounds.left, corners[p].y - bounds.top};
    for (std::size_t v = 0; v < own.boxes.size(); ++v) {
      all.boxes[pieces[p].nodes[v]] = shifted(own.boxes[v], by);
      all.choices[pieces[p].nodes[v]] = own.choices[v];
    }
    for (std::size_t g = 0; g < own.frames.size(); ++g) {
      all.frames[pieces[p].groups[g]] = shifted(own.frames[g], by);
    }
    for (std::size_t l = 0; l < own.ways.size(); ++l) {
      for (const Point point : own.ways[l]) {
        all.ways[pieces[p].lines[l]].push_back(shifted(point, by));
      }
      if (const auto& text = own.texts[l]) all.texts[pieces[p].lines[l]] = shifted(*text, by);
    }
  }
  return all;
}

}  // namespace hasse::detail
