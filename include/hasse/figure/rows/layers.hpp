// Rows of items, in which every segment joins two neighbouring rows.
#pragma once

#include <algorithm>
#include <map>
#include <tuple>
#include <vector>

#include "hasse/figure/rows/trunks.hpp"
#include "hasse/order/levels.hpp"

namespace hasse::detail {

struct Layers {
  struct Item {
    enum class Kind {
      node,
      slot,  ///< Where a line passes a row. In combs, the lines of a trunk share it.
      text,  ///< A slot with room for its line's text.
      left_side,
      right_side,
    };
    Kind kind;
    std::size_t owner;  ///< A node, a line or a group.
    std::size_t row;
    std::size_t group;  ///< The innermost that holds it. A frame's sides stand in its parent.
    Indices below = {}, above = {};

    bool is_side() const { return kind == Kind::left_side || kind == Kind::right_side; }
    bool is_slot() const { return kind == Kind::slot || kind == Kind::text; }
  };

  struct Frame {
    std::size_t lowest = no_index, highest = 0;
    std::size_t first_side = 0;

    bool spans(std::size_t row) const { return lowest <= row && row <= highest; }
    /// The right side is the item after it.
    std::size_t left_side(std::size_t row) const { return first_side + 2 * (row - lowest); }
  };

  std::vector<Item> items;  ///< The nodes come first.
  std::vector<Indices>
      rows;  ///< From the lowest up, and once they are ordered, from left to right.
  std::vector<Indices> ways;  ///< The items of each line, with its ends.
  std::vector<Frame> frames;
  std::vector<Indices> lines_above;  ///< For each node.

  Layers(const BoxProblem& problem, const Levels& levels)
      : frames(problem.groups.size()), lines_above(problem.nodes.size()) {
    const Indices row_of = rows_of_levels(problem, levels);
    rows.resize(row_of.back() + 1);
    for (std::size_t v = 0; v < problem.nodes.size(); ++v) {
      const std::size_t row = row_of[static_cast<std::size_t>(levels[v])];
      add({Item::Kind::node, v, row, problem.nodes[v].group});
      for (std::size_t g = problem.nodes[v].group; g != no_index; g = problem.groups[g].parent) {
        frames[g] = {(std::min)(frames[g].lowest, row), (std::max)(frames[g].highest, row)};
      }
    }
    const Trunks trunks = trunks_of(problem.lines, levels, problem.has_combs);
    SharedSlots shared;
    for (std::size_t l = 0; l < problem.lines.size(); ++l) {
      add_line(problem, l, trunks.of_line[l], shared);
    }
    for (std::size_t g = 0; g < frames.size(); ++g) add_sides(g, problem.groups[g].parent);
  }

  /// Whether a line's text needs room kept for it. A short one finds room wherever its line runs.
  static bool needs_slot(Size text) { return text.width > 20; }

  /// Whether hundreds of frames each span hundreds of rows. Lines then cross frames wherever they
  /// run, so a better sequence or better places would not be worth their time.
  bool has_many_sides() const {
    constexpr std::size_t many = 50'000;
    return !frames.empty() && items.size() - frames.front().first_side > many;
  }

  /// One of the lines that run between two items of neighbouring rows.
  std::size_t line_of(Edge segment) const {
    if (items[segment.lower].is_slot()) return items[segment.lower].owner;
    if (items[segment.upper].is_slot()) return items[segment.upper].owner;
    const Indices& lines = lines_above[segment.lower];
    return *std::find_if(lines.begin(), lines.end(),
                         [&](std::size_t l) { return ways[l][1] == segment.upper; });
  }

 private:
  using SharedSlots = std::map<std::tuple<std::size_t, std::size_t, std::size_t>,
                               std::size_t>;  // by trunk, row and group
  /// The row of each level. A level without nodes gets none, and a row is added between two levels
  /// whose lines have texts.
  static Indices rows_of_levels(const BoxProblem& problem, const Levels& levels) {
    Indices rows(static_cast<std::size_t>(*std::max_element(levels.begin(), levels.end())) + 1);
    for (const std::ptrdiff_t level : levels) rows[static_cast<std::size_t>(level)] = 1;
    for (const BoxProblem::Line& line : problem.lines) {
      const auto lower = static_cast<std::size_t>(levels[line.ends.lower]);
      std::size_t upper = static_cast<std::size_t>(levels[line.ends.upper]), next = lower + 1;
      while (rows[next] == 0) ++next;
      if (next == upper && needs_slot(line.text)) rows[upper] = 2;
    }
    for (std::size_t level = 1; level < rows.size(); ++level) rows[level] += rows[level - 1];
    for (std::size_t& row : rows) row = (std::max)(row, std::size_t{1}) - 1;
    return rows;
  }

  std::size_t add(Item item) {
    rows[item.row].push_back(items.size());
    items.push_back(std::move(item));
    return items.size() - 1;
  }

  void join(std::size_t lower, std::size_t upper) {
    items[lower].above.push_back(upper);
    items[upper].below.push_back(lower);
  }

  /// The group that holds a line's slot. A line stays in the frames of its ends as far as those
  /// reach, so that it leaves them upright.
  std::size_t group_of_slot(const BoxProblem& problem, Edge ends, std::size_t row) const {
    const auto innermost = [&](std::size_t v) {
      std::size_t g = items[v].group;
      while (g != no_index && !frames[g].spans(row)) g = problem.groups[g].parent;
      return g;
    };
    std::size_t low = innermost(ends.lower);
    const std::size_t high = innermost(ends.upper);
    if (lies_within(problem, high, low) && !lies_within(problem, items[ends.lower].group, high) &&
        (high == no_index || frames[high].lowest > items[ends.lower].row)) {
      return high;
    }
    if (lies_within(problem, low, high) &&
        (low == no_index || frames[low].highest < items[ends.upper].row)) {
      return low;
    }
    // The line must cross the side of a frame anyway, so it takes no room within it.
    while (!lies_within(problem, high, low)) low = problem.groups[low].parent;
    return low;
  }

  void add_line(const BoxProblem& problem, std::size_t l, std::size_t trunk, SharedSlots& shared) {
    const Edge ends = problem.lines[l].ends;
    const std::size_t first = items[ends.lower].row + 1, last = items[ends.upper].row;
    std::size_t text_row = needs_slot(problem.lines[l].text) ? (first + last - 1) / 2 : no_index;
    // A row of texts has more room than one of nodes.
    if (text_row != no_index && has_nodes(text_row) && text_row + 1 < last &&
        !has_nodes(text_row + 1)) {
      ++text_row;
    }
    lines_above[ends.lower].push_back(l);
    Indices& way = ways.emplace_back(1, ends.lower);
    for (std::size_t row = first; row < last; ++row) {
      const std::size_t group = group_of_slot(problem, ends, row);
      way.push_back(problem.has_combs
                        ? shared.try_emplace({trunk, row, group}, items.size()).first->second
                        : items.size());
      if (way.back() == items.size()) {
        add({row == text_row ? Item::Kind::text : Item::Kind::slot, l, row, group});
      }
    }
    way.push_back(ends.upper);
    for (std::size_t i = 1; i < way.size(); ++i) {
      const Indices& joined = items[way[i - 1]].above;
      if (!problem.has_combs || std::count(joined.begin(), joined.end(), way[i]) == 0) {
        join(way[i - 1], way[i]);
      }
    }
  }

  bool has_nodes(std::size_t row) const {
    return !rows[row].empty() && items[rows[row].front()].kind == Item::Kind::node;
  }

  void add_sides(std::size_t g, std::size_t parent) {
    frames[g].first_side = items.size();
    for (std::size_t row = frames[g].lowest; row <= frames[g].highest; ++row) {
      for (const Item::Kind kind : {Item::Kind::left_side, Item::Kind::right_side}) {
        const std::size_t side = add({kind, g, row, parent});
        if (row > frames[g].lowest) join(side - 2, side);
      }
    }
  }
};

}  // namespace hasse::detail
