#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "hasse/io/scene/spatial_index.hpp"
#include "hasse/io/scene/text_layout.hpp"
#include "hasse/support/finite.hpp"
#include "hasse/support/indices.hpp"

// Finds a place for each label.

namespace hasse::detail {

/// One way to break a label into lines. Sizes are in pixels.
struct TextBlock {
  Names lines;
  std::vector<double> widths = {};
  double width = 0, height = 0;
  double cost = 0;
  std::vector<bool> descends = {};  ///< Whether a line reaches below its baseline.
};

struct LabelRequest {
  enum class Place { above, below, beside };
  std::size_t element = 0;
  Label::Kind kind = Label::Kind::name;
  Place place = Place::beside;
  std::vector<TextBlock> blocks;
  std::size_t mark = element;  ///< The dot that it belongs to.
  std::optional<LabelPlace> fixed = {};
};

/// What labels must avoid.
struct Obstacles {
  struct Line {
    Point from, to;
  };
  std::vector<Point> marks;
  double radius = 0;
  std::vector<Line> lines = {};
};

/// Puts each label where it costs least. It never overlaps a dot or another label; lines through
/// it, distance from its dot, and nearness to a foreign dot all cost.
class LabelPlacer {
 public:
  /// Among more labels or lines, there is no perfect place to look for; and among still more lines,
  /// no place without one.
  static constexpr std::size_t many_labels = 400, many_lines = 400, lines_everywhere = 3000;

  LabelPlacer(const Obstacles& obstacles, const std::vector<LabelRequest>& requests)
      : obstacles_(obstacles),
        requests_(requests),
        is_thorough_(requests.size() <= many_labels),
        spots_(requests.size()),
        mark_index_(bounds(), obstacles.marks.size()),
        line_index_(bounds(), obstacles.lines.size()),
        label_index_(bounds(), requests.size()) {
    for (std::size_t m = 0; m < obstacles.marks.size(); ++m) {
      mark_index_.insert(m, around(obstacles.marks[m], obstacles.radius));
    }
    for (std::size_t e = 0;
         e < obstacles.lines.size() && obstacles.lines.size() <= lines_everywhere; ++e) {
      line_index_.insert(e, obstacles.lines[e].from, obstacles.lines[e].to);
    }
    std::vector<double> smallness;
    for (const LabelRequest& request : requests) {
      smallness.push_back(request.fixed
                              ? -beyond_all
                              : -request.blocks.front().width * request.blocks.front().height);
    }
    const Indices turns = sorted_by_key(smallness);
    for (const std::size_t i : turns) put(i, best_spot(i));
    for (int round = 0; round < 2 && is_thorough_ && obstacles.lines.size() <= many_lines;
         ++round) {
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
      const LabelRequest& request = requests_[i];
      all.push_back({request.element, request.kind, request.blocks[spot.block].lines, spot.box,
                     spot.align, spot.has_leader,
                     request.mark == request.element ? std::nullopt : std::optional(mark_of(i))});
    }
    return all;
  }

 private:
  using Place = LabelRequest::Place;

  // Lengths, in pixels.
  static constexpr double least_gap = 2, clearance = 1.5;
  static constexpr double label_gap = 5;  // sideways, or two labels would read as one
  static constexpr double leader_from = 16;
  static constexpr double doubt_margin = 10;  // by which its own dot should be the nearest
  static constexpr double neighbourhood = 40;
  // Costs.
  static constexpr double per_pixel = 1.0 / 15;
  static constexpr double leader_cost = 1.5, struck_cost = 4, astray_cost = 30, doubt_cost = 1.5;
  static constexpr double crossed_leader_cost = 2, crowded_cost = 0.7, content_below = 0.8;

  struct Spot {
    Rectangle box = {};
    std::size_t block = 0;
    Label::Align align = Label::Align::centre;
    bool has_leader = false;
    double cost = beyond_all;
  };

  /// Where a box stands. Each part is -1 or 1 for wholly to one side of the dot, and in between
  /// slides the box past it. Upwards is -1.
  struct Bearing {
    double across, down;
  };

  static std::vector<Bearing> bearings(int slides) {
    std::vector<Bearing> all;
    for (int i = -slides; i <= slides; ++i) {
      for (const double side : {-1.0, 1.0}) {
        all.push_back({static_cast<double>(i) / slides, side});
        if (std::abs(i) < slides) all.push_back({side, static_cast<double>(i) / slides});
      }
    }
    return all;
  }

  Rectangle bounds() const {
    constexpr double margin = 400;
    Rectangle all = around(obstacles_.marks.front(), 0);
    for (const Point mark : obstacles_.marks) all = enclosing(all, around(mark, 0));
    return all.grown(margin);
  }

  Point mark_of(std::size_t i) const { return obstacles_.marks[requests_[i].mark]; }
  /// With its leader.
  Rectangle reach_of(std::size_t i, const Spot& spot) const {
    return spot.has_leader && is_thorough_ ? enclosing(spot.box, around(mark_of(i), 0)) : spot.box;
  }
  static Rectangle with_gap(const Rectangle& box) {
    return {box.left - label_gap, box.top - 1, box.right + label_gap, box.bottom + 1};
  }

  void put(std::size_t i, const Spot& spot) {
    spots_[i] = spot;
    label_index_.insert(i, reach_of(i, spot));
  }
  void lift(std::size_t i) { label_index_.erase(i, reach_of(i, spots_[i])); }

  /// Lets a label choose before its neighbours, and keeps the result if all are better off
  /// together.
  void make_way_for(std::size_t i) {
    if (spots_[i].cost < content_below) return;
    Indices group{i};
    const Rectangle area = around(mark_of(i), neighbourhood);
    label_index_.nearby(area, [&](std::size_t other) {
      if (other != i && !requests_[other].fixed && spots_[other].box.overlaps(area)) {
        group.push_back(other);
      }
    });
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

  /// A name likes the right side. A concept's label keeps to its own, above or below.
  static double bearing_cost(Place place, Bearing bearing) {
    if (place == Place::beside) {
      const double slide = (std::min)(std::abs(bearing.across), std::abs(bearing.down));
      return (std::abs(bearing.down) == 1 ? 0.1 : 0) + 0.15 * slide +
             (bearing.across < 0 ? 0.05 : 0);
    }
    const double towards = place == Place::above ? -bearing.down : bearing.down;
    return towards <= 0 ? beyond_all : 0.25 * std::abs(bearing.across) + 0.9 * (1 - towards);
  }

  Spot spot_at(std::size_t i, std::size_t block, Bearing bearing, double gap) const {
    const TextBlock& text = requests_[i].blocks[block];
    const double reach = obstacles_.radius + gap;
    const bool is_corner = std::abs(bearing.across * bearing.down) == 1;
    // A corner can come nearer along both axes, as far as the dot's square allows.
    const double aside = is_corner ? (std::max)(obstacles_.radius + 0.6, reach * 0.72) : reach;
    const Point centre{
        mark_of(i).x +
            bearing.across * (text.width / 2 + (std::abs(bearing.across) == 1 ? aside : 0)),
        mark_of(i).y +
            bearing.down * (text.height / 2 + (std::abs(bearing.down) == 1 ? aside : 0))};
    const Label::Align align = bearing.across > 0.5    ? Label::Align::left
                               : bearing.across < -0.5 ? Label::Align::right
                                                       : Label::Align::centre;
    const bool has_leader = gap > leader_from;
    return {centred(centre, text.width, text.height), block, align, has_leader,
            text.cost + bearing_cost(requests_[i].place, bearing) + per_pixel * gap +
                (has_leader ? leader_cost : 0)};
  }

  /// What the letters of one line cover, or a little more.
  Rectangle ink(std::size_t i, const Spot& spot, std::size_t line) const {
    const TextBlock& text = requests_[i].blocks[spot.block];
    const double leading = text.height / static_cast<double>(text.lines.size());
    const double left = spot.box.left + indent_share(spot.align) * (text.width - text.widths[line]);
    const double top = spot.box.top + leading * static_cast<double>(line);
    constexpr double ascender = 0.13, baseline = 0.83;  // from the top, with a little air
    return {left - 0.5, top + ascender * leading, left + text.widths[line] + 0.5,
            top + (text.descends[line] ? 1 : baseline) * leading};
  }

  void weigh_labels(std::size_t i, Spot& spot) {
    const Point mark = mark_of(i);
    label_index_.nearby(with_gap(reach_of(i, spot)), [&](std::size_t other) {
      const Spot& placed = spots_[other];
      if (with_gap(spot.box).overlaps(placed.box)) spot.cost = beyond_all;
      if (spot.box.grown(7).overlaps(placed.box) && requests_[other].kind == requests_[i].kind) {
        spot.cost += crowded_cost;
      }
      if (!is_thorough_) return;
      if (spot.has_leader && passes_through(mark, spot.box.nearest_to(mark), placed.box)) {
        spot.cost += crossed_leader_cost;
      }
      if (placed.has_leader &&
          passes_through(mark_of(other), placed.box.nearest_to(mark_of(other)), spot.box)) {
        spot.cost += crossed_leader_cost;
      }
    });
  }

  void weigh_marks(std::size_t i, Spot& spot) {
    const auto gap_to = [&](Point point) {
      double gap = beyond_all;
      for (std::size_t line = 0; line < requests_[i].blocks[spot.block].lines.size(); ++line) {
        gap = (std::min)(gap, distance(ink(i, spot, line).nearest_to(point), point));
      }
      return gap;
    };
    // Small letters and spaces leave part of the ink's box empty.
    constexpr double uncertainty = 3;
    const double own = gap_to(mark_of(i));
    double worst = 0;
    mark_index_.nearby(
        spot.box.grown((std::min)(own + doubt_margin, is_thorough_ ? beyond_all : neighbourhood)),
        [&](std::size_t m) {
          if (m == requests_[i].mark) return;
          if (around(obstacles_.marks[m], obstacles_.radius + clearance).overlaps(spot.box)) {
            spot.cost = beyond_all;
          }
          const double lead = gap_to(obstacles_.marks[m]) - own;
          worst = (std::max)(worst, doubt_cost * (1 - (std::max)(lead, 0.0) / doubt_margin) +
                                        (lead < uncertainty && is_thorough_ ? astray_cost : 0));
        });
    spot.cost += worst;
  }

  void weigh_lines(std::size_t i, Spot& spot) {
    double crossed = 0;
    line_index_.nearby(spot.box.grown(1), [&](std::size_t e) {
      const auto& [from, to] = obstacles_.lines[e];
      bool strikes = false;
      if (!passes_through(from, to, spot.box.grown(0.5))) return;
      for (std::size_t line = 0; line < requests_[i].blocks[spot.block].lines.size(); ++line) {
        strikes = strikes || passes_through(from, to, ink(i, spot, line));
      }
      crossed += strikes ? 1 : 0;
    });
    // The first line does most of the harm.
    if (crossed > 0) spot.cost += struck_cost + 2 - 2 / std::sqrt(crossed);
  }

  Spot fixed_spot(std::size_t i, const LabelPlace& place) const {
    const std::vector<TextBlock>& blocks = requests_[i].blocks;
    const auto block =
        std::min_element(blocks.begin(), blocks.end(), [&](const TextBlock& a, const TextBlock& b) {
          return std::abs(a.width - place.width) < std::abs(b.width - place.width);
        });
    const Point mark = mark_of(i);
    const Rectangle box = centred(
        {mark.x + place.offset.x + block->width / 2, mark.y + place.offset.y + block->height / 2},
        block->width, block->height);
    return {box, static_cast<std::size_t>(block - blocks.begin()),
            box.left > mark.x    ? Label::Align::left
            : box.right < mark.x ? Label::Align::right
                                 : Label::Align::centre,
            distance(box.nearest_to(mark), mark) > obstacles_.radius + leader_from, 0};
  }

  Spot best_spot(std::size_t i) {
    if (const auto& place = requests_[i].fixed) return fixed_spot(i, *place);
    Spot best;
    // The rings widen until one has room, as it must beyond all else.
    for (double gap = least_gap;
         per_pixel * gap + (gap > leader_from ? leader_cost : 0) < best.cost; gap = gap * 1.2 + 3) {
      for (std::size_t block = 0; block < requests_[i].blocks.size(); ++block) {
        for (const Bearing bearing : bearings_) {
          Spot spot = spot_at(i, block, bearing, gap);
          if (spot.cost < best.cost) weigh_lines(i, spot);
          if (spot.cost < best.cost) weigh_labels(i, spot);
          if (spot.cost < best.cost) weigh_marks(i, spot);
          if (spot.cost < best.cost) best = spot;
        }
      }
    }
    return best;
  }

  const Obstacles& obstacles_;
  const std::vector<LabelRequest>& requests_;
  const bool is_thorough_;
  const std::vector<Bearing> bearings_ =
      bearings(is_thorough_ && obstacles_.lines.size() <= many_lines ? 4 : 2);
  std::vector<Spot> spots_;
  SpatialIndex mark_index_, line_index_, label_index_;
};

}  // namespace hasse::detail
