#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "hasse/geometry/anchors.hpp"
#include "hasse/geometry/room.hpp"
#include "hasse/order/neighbours.hpp"

// Drawings of trees that need no search. Neighbouring leaves are 1 apart, or as firm boxes need.

namespace hasse::detail {

/// A connected order whose lines form no cycle, hung from one element.
struct HungTree {
  Indices top_down;  ///< The root first, and each element before its children.
  std::vector<Indices> children;

  HungTree(const Order& order, std::size_t root) : top_down{root}, children(order.size()) {
    Indices parent(order.size(), no_index);
    for (std::size_t i = 0; i < top_down.size(); ++i) {
      const std::size_t v = top_down[i];
      for_each_neighbour(order, v, [&](std::size_t next) {
        if (next == parent[v]) return;
        parent[next] = v;
        children[v].push_back(next);
        top_down.push_back(next);
      });
    }
  }
};

inline bool is_tree(const Order& connected) {
  return connected.covers().size() + 1 == connected.size();
}

inline bool is_path(const Order& connected) {
  for (std::size_t v = 0; v < connected.size(); ++v) {
    if (connected.lower_covers(v).size() + connected.upper_covers(v).size() > 2) return false;
  }
  return is_tree(connected);
}

/// Packs subtrees as close as their outlines allow, with each parent centred on its children.
/// Returns each element's offset from its parent.
inline std::vector<double> tidy_offsets(const HungTree& tree, const Boxes& boxes) {
  using Outline = std::vector<Interval>;  // for each level of a subtree, from its root on
  std::vector<Outline> outlines(tree.top_down.size());
  std::vector<double> offset(tree.top_down.size());
  for (auto v = tree.top_down.rbegin(); v != tree.top_down.rend(); ++v) {
    Outline joined;
    double last = 0;
    for (const std::size_t child : tree.children[*v]) {
      const Outline next = std::move(outlines[child]);
      for (std::size_t level = 0; level < (std::min)(joined.size(), next.size()); ++level) {
        last = (std::max)(last, joined[level].high - next[level].low);
      }
      for (std::size_t level = 0; level < next.size(); ++level) {
        if (level == joined.size()) joined.push_back({next[level].low + last, 0});
        joined[level].high = next[level].high + last;
      }
      offset[child] = last;
    }
    for (const std::size_t child : tree.children[*v]) offset[child] -= last / 2;
    outlines[*v].push_back({-boxes[*v].width / 2, boxes[*v].width / 2});
    for (const auto [low, high] : joined) outlines[*v].push_back({low - last / 2, high - last / 2});
  }
  return offset;
}

/// The usual picture of a tree with a least or a greatest element, chains among them.
inline std::optional<Drawing<2>> draw_rooted_tree(const Order& connected,
                                                  const CheckedConstraints& given) {
  if (!is_tree(connected)) return std::nullopt;
  const std::size_t first = connected.linear_extension().front();
  const std::size_t last = connected.linear_extension().back();
  const bool grows_up = count_bits(connected.above(first)) + 1 == connected.size();
  if (!grows_up && count_bits(connected.below(last)) + 1 != connected.size()) return std::nullopt;
  const HungTree tree(connected, grows_up ? first : last);
  Boxes boxes(connected.size(), {1, 0.4});
  if (given.has_firm_boxes()) {
    double largest = 0;
    for (const auto [width, height] : given.boxes) largest = (std::max)({largest, width, height});
    const double least = largest > 0 ? largest / 10 : 1;
    for (std::size_t v = 0; v < boxes.size(); ++v) {
      boxes[v] = {(std::max)(least, given.boxes[v].width),
                  (std::max)(least, given.boxes[v].height)};
    }
  }
  const std::vector<double> offset = tidy_offsets(tree, boxes);
  const auto level = [&](std::size_t v) {
    return grows_up ? connected.height(v) : connected.depth(v);
  };
  // A level is as high as its widest line needs in order not to look flat.
  std::vector<double> rise(connected.height() + 1);
  for (std::size_t v = 0; v < connected.size(); ++v) {
    rise[level(v)] = (std::max)({rise[level(v)], 2.5 * boxes[v].height, std::abs(offset[v]) / 2});
  }
  const double least = *std::max_element(rise.begin(), rise.end()) / 2;
  Drawing<2> drawing(connected.size());
  for (const std::size_t v : tree.top_down) {
    for (const std::size_t child : tree.children[v]) {
      drawing.x(child) = drawing.x(v) + offset[child];
      drawing.y(child) = drawing.y(v) + (grows_up ? 1 : -1) * (std::max)(least, rise[level(child)]);
    }
  }
  rescale(drawing.axis(1), range_of(drawing.axis(1)).low, 1);
  return drawing;
}

/// No crossing, whichever way a tree's lines point: each subtree has a band of heights to itself,
/// one column right of its parent, so the lines to it pass nothing.
inline Drawing<2> draw_any_tree(const Order& tree_order) {
  const HungTree tree(tree_order, HungTree(tree_order, 0).top_down.back());
  std::vector<double> above(tree_order.size());  // the room that a subtree takes round its root
  std::vector<double> below(tree_order.size());
  std::vector<double> rise(tree_order.size());
  for (auto v = tree.top_down.rbegin(); v != tree.top_down.rend(); ++v) {
    double floor = 0;
    double ceiling = 0;
    // Bands need not clear the parent, only each other: that keeps a fence level.
    bool is_first = true;
    for (const std::size_t child : tree.children[*v]) {
      if (tree_order.less(*v, child)) {
        rise[child] = is_first ? 1 : (std::max)(1.0, ceiling + 1 + below[child]);
      } else {
        rise[child] = is_first ? -1 : (std::min)(-1.0, floor - 1 - above[child]);
      }
      ceiling =
          is_first ? rise[child] + above[child] : (std::max)(ceiling, rise[child] + above[child]);
      floor = is_first ? rise[child] - below[child] : (std::min)(floor, rise[child] - below[child]);
      is_first = false;
    }
    above[*v] = (std::max)(0.0, ceiling);
    below[*v] = (std::max)(0.0, -floor);
  }
  Drawing<2> drawing(tree_order.size());
  for (const std::size_t v : tree.top_down) {
    for (const std::size_t child : tree.children[v]) {
      drawing.x(child) = drawing.x(v) + 1;
      drawing.y(child) = drawing.y(v) + rise[child];
    }
  }
  return drawing;
}

}  // namespace hasse::detail
