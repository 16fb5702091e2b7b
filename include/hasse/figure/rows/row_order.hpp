// The sequence of the items in each row, and the moves that keep every group together.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "hasse/figure/rows/layers.hpp"

namespace hasse::detail {

/// A group's items stand between its sides, and groups have one sequence in all rows, so that their
/// frames can be rectangles. The layers must outlive it.
class RowOrder {
 public:
  /// Two lines that cross cost the square of the first, and a line that crosses a frame's side the
  /// product of both.
  static constexpr std::int64_t line_weight = 4, side_weight = 1;

  /// Sorts all rows by a key for each item, and one for each group.
  RowOrder(const Layers& layers, std::vector<double> keys, std::vector<double> group_keys)
      : layers_(&layers),
        rows_(layers.rows),
        places_(layers.items.size()),
        keys_(std::move(keys)),
        group_keys_(std::move(group_keys)),
        is_settled_(rows_.size()) {
    for (std::size_t r = 0; r < rows_.size(); ++r) sort_row(r);
  }

  const std::vector<Indices>& rows() const { return rows_; }
  std::size_t place(std::size_t item) const { return places_[item]; }

  /// Returns the work done since the last call, in pairs of segments compared.
  std::size_t take_work() { return std::exchange(work_, 0); }

  /// The cost of the crossings between a row and the next.
  std::int64_t crossing_cost(std::size_t r) const {
    // A Fenwick tree of the weights that end further right.
    std::vector<std::int64_t> tree(rows_[r + 1].size() + 1);
    std::int64_t cost = 0, total = 0;
    for (const std::size_t i : rows_[r]) {
      const std::int64_t weight = weight_of(i);
      for (const std::size_t upper : item(i).above) {
        std::int64_t further = total;
        for (std::size_t k = places_[upper] + 1; k > 0; k &= k - 1) further -= tree[k];
        cost += weight * further;
      }
      for (const std::size_t upper : item(i).above) {
        total += weight;
        for (std::size_t k = places_[upper] + 1; k < tree.size(); k += k & (~k + 1)) {
          tree[k] += weight;
        }
      }
    }
    return cost;
  }

  std::int64_t crossing_cost() const {
    std::int64_t cost = 0;
    for (std::size_t r = 0; r + 1 < rows_.size(); ++r) cost += crossing_cost(r);
    return cost;
  }

  /// Sorts a row by the mean place of each item's neighbours, on one side or on both.
  void follow(std::size_t r, bool from_below, bool from_above) {
    double last = 0;
    for (const std::size_t i : rows_[r]) {
      double sum = 0, count = 0;
      const auto add = [&](const Indices& neighbours) {
        for (const std::size_t other : neighbours) {
          sum += (static_cast<double>(places_[other]) + 0.5) /
                 static_cast<double>(rows_[item(other).row].size());
          ++count;
        }
      };
      if (from_below) add(item(i).below);
      if (from_above) add(item(i).above);
      last = count > 0 ? sum / count : last;
      keys_[i] = last + 1e-9 * static_cast<double>(places_[i]);
    }
    work_ += 4 * rows_[r].size();
    sort_row(r);
  }

  /// Sorts the rows above and below this one by their neighbours, outwards from it.
  void sweep_from(std::size_t first) {
    for (std::size_t r = first + 1; r < rows_.size(); ++r) follow(r, true, false);
    for (std::size_t r = first; r-- > 0;) follow(r, false, true);
  }

  /// Gives a row this sequence, as far as its groups allow. With `moves_groups`, those take it to
  /// all rows.
  void impose(std::size_t r, const Indices& sequence, bool moves_groups) {
    Indices groups;
    std::vector<double> taken;
    for (const std::size_t i : sequence) {
      if (!moves_groups || item(i).kind != Kind::left_side) continue;
      groups.push_back(item(i).owner);
      taken.push_back(group_keys_[item(i).owner]);
    }
    std::sort(taken.begin(), taken.end());
    for (std::size_t k = 0; k < groups.size(); ++k) group_keys_[groups[k]] = taken[k];
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (row != r && groups.size() < 2) continue;
      double key = 0;
      for (const std::size_t i : row == r ? sequence : rows_[row]) keys_[i] = ++key;
      sort_row(row);
    }
  }

  /// Moves each item, and each group as a whole, to its best place in its row, until none gains or
  /// the work is spent.
  void sift(std::size_t most_work) {
    for (bool goes_on = true; std::exchange(goes_on, false) && work_ < most_work;) {
      for (std::size_t r = 0; r < rows_.size(); ++r) {
        if (is_settled_[r]) continue;
        is_settled_[r] = true;
        if (sift_stretch(r, 0, rows_[r].size())) unsettle(r);
        goes_on = true;
      }
    }
  }

 private:
  using Kind = Layers::Item::Kind;

  /// An item, or all of a group in one row.
  struct Unit {
    std::size_t begin, end;  // in the row
    std::size_t group;
    std::size_t first_below = 0, first_above = 0, last = 0;  // in ends_
  };

  struct End {
    std::int32_t place, weight;
  };

  const Layers::Item& item(std::size_t i) const { return layers_->items[i]; }
  std::int64_t weight_of(std::size_t i) const {
    return item(i).is_side() ? side_weight : line_weight;
  }

  void unsettle(std::size_t r) {
    for (std::size_t nearby = r > 0 ? r - 1 : 0; nearby <= r + 1 && nearby < rows_.size();
         ++nearby) {
      is_settled_[nearby] = false;
    }
  }

  void sort_row(std::size_t r) {
    Indices row = rows_[r];
    sort_by_key(row, keys_);
    if (!layers_->frames.empty()) {
      Indices grouped;
      std::stable_sort(row.begin(), row.end(),
                       [&](std::size_t a, std::size_t b) { return item(a).group < item(b).group; });
      append_group(row, no_index, grouped);
      row = std::move(grouped);
    }
    if (row != rows_[r]) unsettle(r);
    rows_[r] = std::move(row);
    for (std::size_t k = 0; k < rows_[r].size(); ++k) places_[rows_[r][k]] = k;
  }

  /// Appends the items of a group to a row, in the sequence of their keys. Returns their mean key.
  /// `sorted` has the row's items by their groups, and within those by their keys.
  double append_group(const Indices& sorted, std::size_t group, Indices& row) const {
    std::vector<Indices> units;
    std::vector<double> keys, group_keys;
    Indices groups;
    for (auto at = std::partition_point(sorted.begin(), sorted.end(),
                                        [&](std::size_t i) { return item(i).group < group; });
         at != sorted.end() && item(*at).group == group; ++at) {
      const std::size_t i = *at;
      if (item(i).kind == Kind::right_side) continue;
      Indices& unit = units.emplace_back(1, i);
      keys.push_back(keys_[i]);
      group_keys.push_back(0);
      if (!item(i).is_side()) continue;
      const double inner = append_group(sorted, item(i).owner, unit);
      keys.back() = unit.size() > 1 ? inner : (keys_[i] + keys_[i + 1]) / 2;
      unit.push_back(i + 1);
      group_keys.back() = group_keys_[item(i).owner];
      groups.push_back(units.size() - 1);
    }
    sort_by_key(groups, group_keys);
    double sum = 0;
    auto next_group = groups.begin();
    for (const std::size_t u : sorted_by_key(keys)) {
      const Indices& unit = units[units[u].size() > 1 ? *next_group++ : u];
      row.insert(row.end(), unit.begin(), unit.end());
      sum += keys[u] / static_cast<double>(units.size());
    }
    return sum;
  }

  std::vector<Unit> units_of(const Indices& row, std::size_t begin, std::size_t end) {
    std::vector<Unit> units;
    units.reserve(end - begin);
    ends_.clear();
    for (std::size_t k = begin; k < end; k = units.back().end) {
      const bool is_group = item(row[k]).is_side();
      Unit unit{k, (is_group ? places_[row[k] + 1] : k) + 1,
                is_group ? item(row[k]).owner : no_index};
      const auto add_ends = [&](Indices Layers::Item::*side) {
        for (std::size_t m = unit.begin; m < unit.end; ++m) {
          for (const std::size_t other : item(row[m]).*side) {
            ends_.push_back({static_cast<std::int32_t>(places_[other]),
                             static_cast<std::int32_t>(weight_of(other))});
          }
        }
        return ends_.size();
      };
      unit.first_below = ends_.size();
      unit.first_above = add_ends(&Layers::Item::below);
      unit.last = add_ends(&Layers::Item::above);
      units.push_back(unit);
    }
    return units;
  }

  /// What it costs if `left` goes to the right of `right`.
  std::int64_t cost_of_swap(const Unit& left, const Unit& right) {
    std::int64_t cost = 0;
    const auto compare = [&](std::size_t a, std::size_t a_end, std::size_t b_begin,
                             std::size_t b_end) {
      work_ += (a_end - a) * (b_end - b_begin) + 1;
      for (; a < a_end; ++a) {
        for (std::size_t b = b_begin; b < b_end; ++b) {
          cost += std::int64_t{std::clamp(ends_[b].place - ends_[a].place, -1, 1)} *
                  ends_[a].weight * ends_[b].weight;
        }
      }
    };
    compare(left.first_below, left.first_above, right.first_below, right.first_above);
    compare(left.first_above, left.last, right.first_above, right.last);
    return cost;
  }

  /// Moves one unit to its best place nearby. Returns whether that has saved anything.
  bool sift_unit(std::vector<Unit>& units, std::size_t from) {
    constexpr std::ptrdiff_t furthest = 40;
    const Unit own = units[from];
    std::int64_t least = 0;
    auto best = units.begin() + static_cast<std::ptrdiff_t>(from);
    const auto start = best;
    for (const std::ptrdiff_t step : {1, -1}) {
      const std::ptrdiff_t room =
          (std::min)(furthest, step > 0 ? units.end() - start - 1 : start - units.begin());
      std::int64_t cost = 0;
      for (std::ptrdiff_t passed = 1; passed <= room; ++passed) {
        const auto other = start + step * passed;
        if (own.group != no_index && other->group != no_index) break;
        cost += step * cost_of_swap(own, *other);
        if (cost < least) best = other;
        least = (std::min)(least, cost);
      }
    }
    if (best > start) std::rotate(start, start + 1, best + 1);
    if (best < start) std::rotate(best, start, start + 1);
    return least < 0;
  }

  bool sift_stretch(std::size_t r, std::size_t begin, std::size_t end) {
    Indices& row = rows_[r];
    std::vector<Unit> units = units_of(row, begin, end);
    bool has_gained = false;
    for (std::size_t u = 0; u < units.size(); ++u) has_gained = sift_unit(units, u) || has_gained;
    const Indices before = has_gained ? row : Indices();
    std::size_t k = begin;
    for (const Unit& unit : units) {
      const std::size_t first = k;
      k += unit.end - unit.begin;
      for (std::size_t m = first; m < k && !before.empty(); ++m) {
        places_[row[m] = before[unit.begin + m - first]] = m;
      }
      if (unit.group != no_index) has_gained = sift_stretch(r, first + 1, k - 1) || has_gained;
    }
    return has_gained;
  }

  const Layers* layers_;
  std::vector<Indices> rows_;
  Indices places_;
  std::vector<double> keys_, group_keys_;
  std::vector<bool> is_settled_;  // whether sifting a row is known to gain nothing
  std::vector<End> ends_;
  std::size_t work_ = 0;
};

}  // namespace hasse::detail
