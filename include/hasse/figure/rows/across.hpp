// Finds the places of the items along their rows. Lengths are in a scene's units, and upright.
#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/rows/sized_rows.hpp"
#include "hasse/figure/rows/springs.hpp"
#include "hasse/support/finite.hpp"

namespace hasse::detail {

/// Each item has a place, except that each side of a frame has one for all its rows. Three more
/// places stand for the edges of the page and its axis. The rows must outlive it.
class Across {
 public:
  explicit Across(const SizedRows& rows)
      : rows_(rows), layers_(rows.layers), left_(layers_.items.size()), right_(left_ + 1) {
    for (const Indices& row : layers_.rows) {
      gaps_.push_back({left_, place_of(row.front()), rows.width(row.front()) / 2});
      for (std::size_t k = 1; k < row.size(); ++k) {
        gaps_.push_back(
            {place_of(row[k - 1]), place_of(row[k]), least_distance(row[k - 1], row[k])});
      }
      gaps_.push_back({place_of(row.back()), right_, rows.width(row.back()) / 2});
    }
    for (std::size_t g = 0; g < layers_.frames.size() && !rows.is_sideways(); ++g) {
      make_room_for_title(g);
    }
    const Separation separation(right_ + 1, gaps_);
    before_ = separation.room_before();
    after_ = separation.room_after();
  }

  double least_width() const { return before_[right_]; }

  /// The least width of the widest run of items that holds this one.
  double least_width_at(std::size_t item) const { return before_[item] + after_[item]; }

  /// The place of each item. They stay within the width `room` if they can.
  std::vector<double> places(double room) const {
    const double width = (std::max)(room, least_width() + 0.01);
    std::vector<double> x(right_ + 2, width / 2);
    x[left_] = 0;
    for (std::size_t i = 0; i < left_; ++i) x[i] = (before_[i] + width - after_[i]) / 2;
    x[right_] = width;
    if (!layers_.has_many_sides()) relax_springs(x, gaps_, springs(), {left_, right_, right_ + 1});
    x.resize(left_);
    for (std::size_t i = 0; i < left_; ++i) x[i] = x[place_of(i)];
    return x;
  }

  /// Multiplies the distances between places by a factor, as far as the gaps allow.
  std::vector<double> scaled(std::vector<double> x, double factor) const {
    for (double& place : x) place *= factor;
    if (factor >= 1) return x;
    x.insert(x.end(), {-beyond_all, beyond_all});
    Separation(x.size(), gaps_).part(x, std::vector<double>(x.size(), 1));
    x.resize(left_);
    for (std::size_t i = 0; i < left_; ++i) x[i] = x[place_of(i)];
    return x;
  }

 private:
  using Kind = Layers::Item::Kind;

  /// The gap between a line and what it passes.
  static constexpr double berth = 5.5;
  /// The strength of the spring that stands a link of a chain upright.
  static constexpr double firmness = 2.5;

  const Layers::Item& item(std::size_t i) const { return layers_.items[i]; }

  std::size_t place_of(std::size_t i) const {
    if (!item(i).is_side()) return i;
    return layers_.frames[item(i).owner].first_side + (item(i).kind == Kind::right_side ? 1 : 0);
  }

  double least_distance(std::size_t a, std::size_t b) const {
    const double node_gap = rows_.is_sideways() ? 5.5 : 7, one = rows_.width(a) / 2,
                 other = rows_.width(b) / 2;
    // Nodes in different halves of a split row may overlap sideways, as long as their lines can
    // pass.
    if (rows_.half(a) != rows_.half(b) && rows_.half(a) != SizedRows::Half::both &&
        rows_.half(b) != SizedRows::Half::both) {
      return (std::max)(one, other) + rows_.padding[item(a).row] +
             (rows_.problem->nodes[a].shape == Shape::text ? node_gap / 2 : berth);
    }
    const double title = rows_.is_sideways() && item(a).kind == Kind::left_side
                             ? rows_.problem->groups[item(a).owner].title.height
                             : 0;
    const double gap = item(a).is_side() || item(b).is_side() ? frame_padding
                       : item(a).is_slot() || item(b).is_slot()
                           ? berth + (std::min)(berth, rows_.padding[item(a).row]) / 3
                           : node_gap + rows_.padding[item(a).row];
    return one + title + gap + other;
  }

  /// Lines pass the top of a frame upright. The title gets the first space between them that is
  /// about wide enough, or else the widest.
  void make_room_for_title(std::size_t g) {
    constexpr double port_spread = 6;
    const double title = rows_.problem->groups[g].title.width;
    const std::size_t left = layers_.frames[g].left_side(layers_.frames[g].highest);
    const Indices& row = layers_.rows[layers_.frames[g].highest];
    const auto clearance = [&](std::size_t i) {
      return title_padding + (item(i).above.size() > 1 ? port_spread : 0);
    };
    Separation::Gap best{};
    double least_lack = beyond_all, space = 0;
    std::size_t post = left;
    for (auto at = std::find(row.begin(), row.end(), left); *at != left + 1 && title > 0; ++at) {
      const std::size_t next = *(at + 1);
      space += least_distance(*at, next);
      if (next != left + 1 && item(next).above.empty()) continue;
      const double needed = clearance(post) + title + clearance(next) + 1;
      if (const double lack = needed - space - (post == left ? title / 2 : 0);
          lack < least_lack && least_lack > 0) {
        least_lack = lack;
        best = {place_of(post), place_of(next), needed};
      }
      post = next;
      space = 0;
    }
    if (title > 0) gaps_.push_back(best);
  }

  /// Adds a spring that centres an item on its neighbours above or below, or on those of them in
  /// its group. The spring is stronger if they have no other neighbour, so a chain stands upright.
  void centre(std::size_t i, Indices Layers::Item::*side, Indices Layers::Item::*back,
              std::vector<Spring>& all) const {
    Indices fan = item(i).*side;
    const auto is_foreign = [&](std::size_t other) { return item(other).group != item(i).group; };
    if (item(i).group != no_index && !std::all_of(fan.begin(), fan.end(), is_foreign)) {
      std::erase_if(fan, is_foreign);
    }
    if (fan.empty()) return;
    const auto by_place = [&](std::size_t a, std::size_t b) { return before_[a] < before_[b]; };
    const auto [first, last] = std::minmax_element(fan.begin(), fan.end(), by_place);
    const auto own = std::count_if(
        fan.begin(), fan.end(), [&](std::size_t other) { return (item(other).*back).size() == 1; });
    const double share = static_cast<double>(own) / static_cast<double>(fan.size());
    // Half of a chain's firmness comes from its other end, and a slot leans towards its ends.
    const bool leans = fan.size() == 1 && item(i).is_slot() != item(fan.front()).is_slot();
    if (own > 0 && !leans) {
      all.push_back({i, *first, *last, 0, firmness * share * share * (fan.size() == 1 ? 0.5 : 1)});
    }
  }

  std::vector<Spring> springs() const {
    constexpr double line = 1.0 / 50, upright = 0.4, straight = 1.2, frame = 1.5, mirror = 12,
                     member = line / 8, straight_at_text = 5;
    std::vector<Spring> all;
    for (std::size_t i = 0; i < left_; ++i) {
      const Layers::Item& own = item(i);
      if (own.is_side()) continue;
      for (const std::size_t upper : own.above) all.push_back({i, upper, upper, line, upright});
      centre(i, &Layers::Item::above, &Layers::Item::below, all);
      centre(i, &Layers::Item::below, &Layers::Item::above, all);
      if (!rows_.mirror.empty() && i <= rows_.mirror[i]) {
        all.push_back({right_ + 1, i, rows_.mirror[i], line, mirror});
      }
      if (own.is_slot() && rows_.problem->has_combs) {
        // A trunk runs upright.
        for (const std::size_t upper : own.above) {
          if (item(upper).is_slot()) all.push_back({i, upper, upper, line, firmness});
        }
      } else if (own.is_slot()) {
        // The router may skip a bare slot, but must bend a line whose text stands aside.
        all.push_back({i, own.below.front(), own.above.front(), 0,
                       own.kind == Kind::text ? straight_at_text : straight});
      }
      if (own.is_slot() || own.group == no_index) continue;
      all.push_back({i, layers_.frames[own.group].first_side,
                     layers_.frames[own.group].first_side + 1, member});
    }
    // A chain stays upright where it skips rows, too.
    for (const Indices& way : layers_.ways) {
      const std::size_t lower = way.front(), upper = way.back();
      if (way.size() > 2 && item(lower).above.size() == 1 && item(upper).below.size() == 1) {
        all.push_back({lower, upper, upper, 0, firmness});
      }
    }
    for (const Layers::Frame& own : layers_.frames) {
      all.push_back({own.first_side, own.first_side + 1, own.first_side + 1, 0, frame});
    }
    return all;
  }

  const SizedRows& rows_;
  const Layers& layers_;
  std::size_t left_, right_;
  std::vector<Separation::Gap> gaps_;
  std::vector<double> before_, after_;
};

}  // namespace hasse::detail
