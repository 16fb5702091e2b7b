#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "hasse/io/scene/spatial_index.hpp"
#include "hasse/io/scene/text_layout.hpp"
#include "hasse/order/order.hpp"
#include "hasse/support/finite.hpp"

namespace hasse::detail {

/// One way to break a label into lines. Sizes are in pixels.
struct TextBlock {
  Names lines;
  double width = 0, height = 0;
  double cost = 0;
};

struct LabelRequest {
  enum class Place { above, below, beside };
  std::size_t element = 0;
  Label::Kind kind = Label::Kind::name;
  Place place = Place::beside;
  std::vector<TextBlock> blocks;
};

/// Puts each label where it costs least. It never overlaps a dot or another label; lines through
/// it, distance from its dot, and nearness to a foreign dot all cost.
class LabelPlacer {
 public:
  static constexpr double leader_cost = 4;

  LabelPlacer(const std::vector<Point>& dots, double radius, const std::vector<Edge>& lines,
              const std::vector<LabelRequest>& requests)
      : dots_(dots),
        radius_(radius),
        lines_(lines),
        requests_(requests),
        spots_(requests.size()),
        dot_index_(bounds(), dots.size()),
        line_index_(bounds(), lines.size()),
        label_index_(bounds(), requests.size()) {
    for (std::size_t v = 0; v < dots.size(); ++v) dot_index_.insert(v, around(dots[v], radius));
    // In a thicket of lines there is no free place to look for.
    for (std::size_t e = 0; e < lines.size() && lines.size() <= 3000; ++e) {
      line_index_.insert(e, dots[lines[e].lower], dots[lines[e].upper]);
    }
    std::vector<double> smallness;
    for (const LabelRequest& request : requests) {
      smallness.push_back(-request.blocks.front().width * request.blocks.front().height);
    }
    const Indices turns = sorted_by_key(smallness);
    for (const std::size_t i : turns) put(i, best_spot(i));
    for (int round = 0; round < 2 && requests.size() <= 400; ++round) {
      for (const std::size_t i : turns) make_way_for(i);
    }
  }

  double cost() const {
    double sum = 0;
    for (const Spot& spot : spots_) sum += spot.cost;
    return sum;
  }

  std::vector<Label> labels() const {
    std::vector<Label> all;
    for (std::size_t i = 0; i < spots_.size(); ++i) {
      const Spot& spot = spots_[i];
      all.push_back({requests_[i].element, requests_[i].kind, requests_[i].blocks[spot.block].lines,
                     spot.box, spot.align, spot.has_leader});
    }
    return all;
  }

 private:
  using Place = LabelRequest::Place;
  static constexpr double clearance = 1.5;
  static constexpr double label_gap = 5;  // sideways, or two labels would read as one

  struct Spot {
    Rectangle box = {};
    std::size_t block = 0;
    Label::Align align = Label::Align::centre;
    bool has_leader = false;
    double cost = beyond_all;
  };

  Rectangle bounds() const {
    Rectangle all = around(dots_.front(), 0);
    for (const Point dot : dots_) all = enclosing(all, around(dot, 0));
    return all.grown(400);
  }

  Point dot_of(std::size_t i) const { return dots_[requests_[i].element]; }
  /// With its leader.
  Rectangle reach_of(std::size_t i) const {
    return spots_[i].has_leader ? enclosing(spots_[i].box, around(dot_of(i), 0)) : spots_[i].box;
  }
  static Rectangle with_gap(const Rectangle& box) {
    return {box.left - label_gap, box.top - 1, box.right + label_gap, box.bottom + 1};
  }

  void put(std::size_t i, const Spot& spot) {
    spots_[i] = spot;
    label_index_.insert(i, reach_of(i));
  }
  void lift(std::size_t i) { label_index_.erase(i, reach_of(i)); }

  /// Lets a label choose before its neighbours, and keeps the result if all are better off
  /// together.
  void make_way_for(std::size_t i) {
    Indices group{i};
    if (spots_[i].cost > 0.8) {
      label_index_.nearby(around(dot_of(i), 40), [&](std::size_t other) {
        if (other != i && spots_[other].box.overlaps(around(dot_of(i), 40))) group.push_back(other);
      });
    }
    std::vector<Spot> before;
    double gain = 0;
    for (const std::size_t member : group) {
      before.push_back(spots_[member]);
      lift(member);
    }
    for (const std::size_t member : group) {
      gain += spots_[member].cost;
      put(member, best_spot(member));
      gain -= spots_[member].cost;
    }
    for (std::size_t k = 0; k < group.size() && gain < 0; ++k) {
      lift(group[k]);
      put(group[k], before[k]);
    }
  }

  /// Turns are in sixteenths of a circle, anticlockwise from the right.
  static double turn_cost(Place place, int turn) {
    if (place == Place::beside) {
      return (turn % 8 == 0 ? 0 : turn % 4 == 0 ? 0.1 : 0.2) + (turn > 4 && turn < 12 ? 0.05 : 0);
    }
    const int off = std::abs((place == Place::above ? turn : (16 - turn) % 16) - 4);
    return off > 4 ? beyond_all : off == 4 ? 0.9 : 0.1 * off;
  }

  Spot spot_at(std::size_t i, std::size_t block, int turn, double gap) const {
    const TextBlock& text = requests_[i].blocks[block];
    const double angle = turn * std::numbers::pi / 8;
    const Point touch{dot_of(i).x + (radius_ + gap) * std::cos(angle),
                      dot_of(i).y - (radius_ + gap) * std::sin(angle)};
    const Label::Align align = turn % 8 == 4           ? Label::Align::centre
                               : turn > 4 && turn < 12 ? Label::Align::right
                                                       : Label::Align::left;
    const double left = touch.x - (align == Label::Align::centre  ? text.width / 2
                                   : align == Label::Align::right ? text.width
                                                                  : 0);
    double top = touch.y - (turn % 8 == 0 ? text.height / 2 : turn < 8 ? text.height : 0);
    // Level with the dot, a concept's label still leans to its own side.
    if (turn % 8 == 0 && requests_[i].place != Place::beside) {
      top = touch.y - (requests_[i].place == Place::above ? text.height - 4 : 4);
    }
    return {{left, top, left + text.width, top + text.height},
            block,
            align,
            gap > 10,
            text.cost + turn_cost(requests_[i].place, turn) + gap / 15};
  }

  /// Adds what the spot's surroundings cost, giving up once that passes `bound`.
  void weigh(std::size_t i, Spot& spot, double bound) {
    const Point dot = dot_of(i);
    const Point nearest = spot.box.nearest_to(dot);
    const double own_distance = distance(nearest, dot);
    const Rectangle reach = spot.has_leader ? enclosing(spot.box, around(dot, 0)) : spot.box;
    spot.cost += spot.has_leader ? leader_cost : 0;
    if (spot.cost >= bound) return;
    label_index_.nearby(with_gap(reach), [&](std::size_t other) {
      const Spot& placed = spots_[other];
      if (with_gap(spot.box).overlaps(placed.box)) spot.cost = beyond_all;
      if (spot.box.grown(7).overlaps(placed.box) && requests_[other].kind == requests_[i].kind) {
        spot.cost += 0.7;
      }
      if (spot.has_leader && passes_through(dot, nearest, placed.box)) spot.cost += 2;
      if (placed.has_leader &&
          passes_through(dot_of(other), placed.box.nearest_to(dot_of(other)), spot.box)) {
        spot.cost += 2;
      }
    });
    if (spot.cost >= bound) return;
    dot_index_.nearby(spot.box.grown(30), [&](std::size_t v) {
      if (around(dots_[v], radius_ + clearance).overlaps(spot.box) && v != requests_[i].element) {
        spot.cost = beyond_all;
      }
      const double doubt = own_distance + 12 - distance(spot.box.nearest_to(dots_[v]), dots_[v]);
      if (v != requests_[i].element && !spot.has_leader && doubt > 0) spot.cost += doubt / 4;
    });
    if (spot.cost >= bound) return;
    double crossed = 0;
    line_index_.nearby(spot.box, [&](std::size_t e) {
      if (passes_through(dots_[lines_[e].lower], dots_[lines_[e].upper], spot.box.grown(-1))) {
        ++crossed;
      }
    });
    // Fewer lines are always better, but no number of them is worth a leader.
    spot.cost += (std::min)(1.4 * crossed, leader_cost - 3 / (crossed + 1));
  }

  Spot best_spot(std::size_t i) {
    Spot best;
    // The rings widen until one has room, as it must beyond all else.
    for (double gap = 3; gap / 15 + (gap > 10 ? leader_cost : 0) < best.cost; gap = gap * 1.3 + 4) {
      for (std::size_t block = 0; block < requests_[i].blocks.size(); ++block) {
        for (int turn = 0; turn < 16; ++turn) {
          Spot spot = spot_at(i, block, turn, gap);
          // The corner of a box is nearer to the dot's square than to the dot.
          if (around(dot_of(i), radius_ + 0.5).overlaps(spot.box)) {
            spot = spot_at(i, block, turn, gap + 0.42 * radius_);
          }
          weigh(i, spot, best.cost);
          if (spot.cost < best.cost) best = spot;
        }
      }
    }
    return best;
  }

  const std::vector<Point>& dots_;
  double radius_;
  const std::vector<Edge>& lines_;
  const std::vector<LabelRequest>& requests_;
  std::vector<Spot> spots_;
  SpatialIndex dot_index_, line_index_, label_index_;
};

}  // namespace hasse::detail
