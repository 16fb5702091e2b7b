#pragma once

#include <array>
#include <cmath>

#include "hasse/figure/label/line_set.hpp"
#include "hasse/geometry/box_index.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/support/finite.hpp"

// The spots where a label may stand, and what each costs for all but the other labels. Lengths are
// in the scene's units. A line through a label costs about 8.

namespace hasse::detail {

struct Spot {
  std::size_t block = 0;
  Bearing bearing = {};
  Rectangle box = {};
  Label::Align align = Label::Align::centre;
  bool has_leader = false;
  double cost = beyond_all;
  bool is_struck = false;
};

class LabelSpots {
 public:
  static constexpr double leader_from = 16, longest_leader = 90;
  static constexpr double struck_cost = 8;
  /// With more lines than this, every spot has one through it, so lines are ignored.
  static constexpr std::size_t lines_everywhere = 3000;

  LabelSpots(Obstacles obstacles, const std::vector<LabelRequest>& requests)
      : obstacles_(std::move(obstacles)),
        requests_(requests),
        marks_(bounds(), obstacles_.marks.size()),
        near_lines_(requests.size()) {
    for (std::size_t m = 0; m < obstacles_.marks.size(); ++m) {
      marks_.insert(m, around(obstacles_.marks[m], 0));
    }
    if (obstacles_.lines.size() > lines_everywhere) obstacles_.lines.clear();
  }

  const Obstacles& obstacles() const { return obstacles_; }
  Point mark_of(std::size_t i) const { return obstacles_.marks[requests_[i].mark]; }

  /// The area in which nearly all labels will lie.
  Rectangle bounds() const {
    Rectangle all = around(obstacles_.marks.front(), 0);
    for (const Point mark : obstacles_.marks) all = enclosing(all, around(mark, 0));
    return all.grown(longest_leader);
  }

  /// The bearings all round a dot at these gaps, cheapest first. There are `slides` steps from a
  /// corner to the middle of a side.
  static std::vector<Bearing> bearings(LabelRequest::Place place, int slides,
                                       std::span<const double> gaps) {
    constexpr double cost_per_unit = 1.0 / 15;
    std::vector<Bearing> all;
    const auto add = [&](double across, double down) {
      const double cost = side_cost(place, across, down);
      for (const double gap : cost < beyond_all ? gaps : gaps.first(0)) {
        all.push_back({across, down, gap,
                       cost + cost_per_unit * gap + (gap > leader_from ? leader_cost : 0)});
      }
    };
    for (int i = -slides; i <= slides; ++i) {
      for (const double side : {-1.0, 1.0}) {
        add(static_cast<double>(i) / slides, side);
        if (std::abs(i) < slides) add(side, static_cast<double>(i) / slides);
      }
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const Bearing& a, const Bearing& b) { return a.cost < b.cost; });
    return all;
  }

  /// The box of a text that stands at a bearing from a dot of this radius.
  static Rectangle box_at(Point mark, double radius, const TextBlock& text,
                          const Bearing& bearing) {
    const double reach = radius + bearing.gap;
    const bool is_corner = std::abs(bearing.across * bearing.down) == 1;
    // A corner can come nearer along both axes, as far as the dot's square allows.
    const double aside = is_corner ? (std::max)(radius + 0.6, reach * 0.72) : reach;
    const auto offset = [aside](double part, double length) {
      return part * (length / 2 + (std::abs(part) == 1 ? aside : 0));
    };
    return centred(
        {mark.x + offset(bearing.across, text.width), mark.y + offset(bearing.down, text.height)},
        text.width, text.height);
  }

  /// The spot of label `i` at a bearing. Its cost so far is only that of its line breaks and its
  /// bearing.
  Spot spot_at(std::size_t i, std::size_t block, const Bearing& bearing) const {
    const TextBlock& text = requests_[i].blocks[block];
    const Label::Align align = bearing.across > 0.5    ? Label::Align::left
                               : bearing.across < -0.5 ? Label::Align::right
                                                       : Label::Align::centre;
    return {block,
            bearing,
            box_at(mark_of(i), obstacles_.radius, text, bearing),
            align,
            bearing.gap > leader_from,
            text.cost + bearing.cost};
  }

  /// Adds what the page, the lines and the dots cost. It may stop once the cost comes to `bound`.
  void weigh(std::size_t i, Spot& spot, double bound = beyond_all) {
    const Rectangle& box = spot.box;
    const auto& page = obstacles_.page;
    if ((page && (box.left < page->left || box.right > page->right || box.top < page->top ||
                  box.bottom > page->bottom)) ||
        std::any_of(obstacles_.boxes.begin(), obstacles_.boxes.end(),
                    [&](const Rectangle& other) { return other.grown(1).overlaps(box); })) {
      spot.cost = beyond_all;
      return;
    }
    weigh_lines(i, spot, bound);
    if (spot.cost < bound) weigh_marks(i, spot);
  }

  /// The spot that a user has chosen. It costs nothing, whatever lies there.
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
    return {static_cast<std::size_t>(block - blocks.begin()),
            {},
            box,
            box.left > mark.x    ? Label::Align::left
            : box.right < mark.x ? Label::Align::right
                                 : Label::Align::centre,
            distance(box.nearest_to(mark), mark) > obstacles_.radius + leader_from,
            0};
  }

 private:
  static constexpr double leader_cost = 1.5;

  /// What it costs to stand on this side of the dot. A name prefers the right. A concept's label
  /// must keep to its own side, above or below.
  static double side_cost(LabelRequest::Place place, double across, double down) {
    if (place == LabelRequest::Place::beside) {
      const double slide = (std::min)(std::abs(across), std::abs(down));
      return (std::abs(down) == 1 ? 0.1 : 0) + 0.15 * slide + (across < 0 ? 0.05 : 0);
    }
    const double towards = place == LabelRequest::Place::above ? -down : down;
    return towards <= 0 ? beyond_all : 0.25 * std::abs(across) + 0.9 * (1 - towards);
  }

  const LineSet& lines_near(std::size_t i) {
    std::optional<LineSet>& lines = near_lines_[i];
    if (lines) return *lines;
    double width = 0, height = 0;
    for (const TextBlock& text : requests_[i].blocks) {
      width = (std::max)(width, text.width);
      height = (std::max)(height, text.height);
    }
    return lines.emplace(
        obstacles_.lines,
        centred(mark_of(i), 2 * width, 2 * height).grown(obstacles_.radius + longest_leader + 1));
  }

  /// A line that only grazes the letters leaves them legible, and so costs less.
  void weigh_lines(std::size_t i, Spot& spot, double bound) {
    constexpr double clearance = 0.8, touch = 0.2, grazed_cost = 4;
    constexpr std::array costs{grazed_cost, struck_cost, struck_cost + 0.6,
                               struck_cost + 1};  // Further lines add little to the first.
    const auto lines_within = [&](double margin, int enough) {
      int count = 0;
      for (const Rectangle& ink : requests_[i].blocks[spot.block].inks) {
        count += lines_near(i).count_through(ink_within(spot.box, spot.align, ink).grown(margin),
                                             enough - count);
      }
      return static_cast<std::size_t>(count);
    };
    if (lines_within(clearance, 1) == 0) return;
    spot.is_struck = true;
    const int enough = spot.cost + struck_cost < bound ? costs.size() - 1 : 1;
    spot.cost += costs.at(spot.cost + grazed_cost < bound ? lines_within(touch, enough) : 0);
  }

  /// A label covers no dot. One that is as near to a foreign dot as to its own needs a leader.
  void weigh_marks(std::size_t i, Spot& spot) {
    constexpr double clearance = 1, shortest_leader = 6, doubt_margin = 10;
    constexpr double doubt_cost = 1.5, passed_dot_cost = 3;
    const TextBlock& text = requests_[i].blocks[spot.block];
    const auto gap_to = [&](Point point) {
      double gap = beyond_all;
      for (const Rectangle& ink : text.inks) {
        gap = (std::min)(gap,
                         distance(ink_within(spot.box, spot.align, ink).nearest_to(point), point));
      }
      return gap;
    };
    const Point mark = mark_of(i);
    const double own = gap_to(mark);
    double lead = doubt_margin;  // How much nearer its own dot is than any other.
    bool covers = false, passes = false;
    const Rectangle area = spot.bearing.gap > longest_leader ? spot.box.grown(doubt_margin)
                           : spot.has_leader
                               ? enclosing(spot.box, around(mark, 0)).grown(doubt_margin)
                               : spot.box.grown(own + doubt_margin);
    marks_.for_each_meeting(area, [&](std::size_t m) {
      const Point other = obstacles_.marks[m];
      if (m == requests_[i].mark || covers) return;
      const Rectangle dot = around(other, obstacles_.radius + clearance);
      covers = dot.overlaps(spot.box);
      passes = passes || passes_through(mark, spot.box.nearest_to(mark), dot);
      lead = (std::min)(lead, gap_to(other) - own);
    });
    if (lead < text.uncertainty && !spot.has_leader) {
      spot.has_leader = true;
      spot.cost += leader_cost;
      covers = covers || spot.bearing.gap < shortest_leader;
    }
    spot.cost +=
        doubt_cost * (spot.has_leader ? 0.5 : 1) * (1 - (std::max)(lead, 0.0) / doubt_margin) +
        (passes && spot.has_leader ? passed_dot_cost : 0);
    if (covers) spot.cost = beyond_all;
  }

  Obstacles obstacles_;
  const std::vector<LabelRequest>& requests_;
  BoxIndex marks_;
  std::vector<std::optional<LineSet>> near_lines_;  // of each label, once it has asked
};

}  // namespace hasse::detail
