// Routes lines between boxes. A line is straight where nothing blocks it, and else bends round what
// does. No node moves.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/figure/boxes/detour.hpp"
#include "hasse/figure/boxes/frames.hpp"
#include "hasse/figure/boxes/ports.hpp"
#include "hasse/geometry/box_index.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// Turns the ways of a placement into smooth paths. The arguments of its constructor must outlive
/// it.
class Router {
 public:
  Router(const BoxProblem& problem, const BoxPlacement& placement)
      : problem_(problem), placement_(placement), obstacles_(std::vector<Rectangle>()) {
    for (const Rectangle& box : placement.boxes) boxes_.push_back(upright(box));
  }

  Routes routes() && {
    lay_ways();
    const BoxIndex nodes(boxes_);
    routes_.are_combs = problem_.has_combs;
    for (const bool at_lower_ends : {true, false}) {
      if (!problem_.has_combs) spread_ports(problem_, boxes_, nodes, at_lower_ends, ways_);
    }
    if (placement_.ways.empty()) seek_ways(nodes);
    for (Polyline& way : ways_) drop_idle_points(way);
    find_obstacles();
    for (std::size_t l = 0; l < ways_.size() && !routes_.titles.empty(); ++l) pass_titles(l);
    if (!problem_.has_combs) straighten();
    for (std::size_t l = 0; l < ways_.size(); ++l) routes_.paths.push_back(finished(l));
    return std::move(routes_);
  }

 private:
  /// The least gap between a line and a box that it passes.
  static constexpr double clearance = 2;

  Rectangle upright(const Rectangle& box) const { return to_upright(placement_.direction, box); }

  /// Whether short cuts must not add crossings. Among very many lines, one more is not noticed.
  bool watches_crossings() const { return ways_.size() <= 600; }

  void straighten() {
    // A short cut may have to wait for that of a neighbour.
    for (int pass = 0; pass < (watches_crossings() ? 2 : 1); ++pass) {
      for (std::size_t l = 0; l < ways_.size(); ++l) cut_short(l);
    }
    for (std::size_t l = 0; l < ways_.size() && watches_crossings(); ++l) slide_ports(l);
  }

  void lay_ways() {
    for (std::size_t l = 0; l < problem_.lines.size(); ++l) {
      const auto [lower, upper] = problem_.lines[l].ends;
      Polyline& way = ways_.emplace_back(between_ports(boxes_[lower], boxes_[upper]));
      // Lines aim at the centre of a dot.
      if (!shows_name(problem_.nodes[lower].shape)) way.front() = centre_of(boxes_[lower]);
      if (!shows_name(problem_.nodes[upper].shape)) way.back() = centre_of(boxes_[upper]);
      if (placement_.ways.empty()) continue;
      for (const Point point : placement_.ways[l]) {
        way.insert(way.end() - 1, to_upright(placement_.direction, point));
      }
      if (!problem_.has_combs) continue;
      // The combs have chosen the ports.
      if (shows_name(problem_.nodes[lower].shape)) way.front().x = way[1].x;
      if (shows_name(problem_.nodes[upper].shape)) way.back().x = way[way.size() - 2].x;
    }
  }

  void seek_ways(const BoxIndex& index) {
    for (std::size_t l = 0; l < ways_.size(); ++l) {
      const auto is_in_way = [&](std::size_t v) { return is_foreign(l, v); };
      Polyline way = detour(ways_[l].front(), ways_[l].back(), index, is_in_way);
      // If a neighbour blocks the port, the line may leave by the side of its box.
      const Rectangle &lower = boxes_[problem_.lines[l].ends.lower],
                      &upper = boxes_[problem_.lines[l].ends.upper];
      if (way.empty()) {
        way =
            outside_of(lower, upper, detour(centre_of(lower), centre_of(upper), index, is_in_way));
      }
      if (way.empty()) ++routes_.blocked;
      if (!way.empty()) ways_[l] = way;
    }
  }

  /// Leads a line round the titles, where no place along a frame was free of it.
  void pass_titles(std::size_t line) {
    Polyline& way = ways_[line];
    const auto is_struck = [&](const Rectangle& title) {
      return title.width() > 0 && passes_through(way, upright(title));
    };
    if (std::none_of(routes_.titles.begin(), routes_.titles.end(), is_struck)) return;
    const Polyline other = detour(way.front(), way.back(), obstacles_,
                                  [&](std::size_t i) { return is_foreign(line, i); });
    if (!other.empty()) way = other;
  }

  static void drop_idle_points(Polyline& way) {
    constexpr double unseen = 0.01;
    Polyline kept{way.front()};
    for (std::size_t i = 1; i + 1 < way.size(); ++i) {
      if (distance_to_line(way[i], kept.back(), way[i + 1]) > unseen) kept.push_back(way[i]);
    }
    kept.push_back(way.back());
    way = std::move(kept);
  }

  /// Places the titles, and indexes what lines must avoid: the nodes, the titles and the room for
  /// texts.
  void find_obstacles() {
    std::vector<Rectangle> all = boxes_;
    std::vector<Polyline> on_page = placement_.frames.empty() ? std::vector<Polyline>() : ways_;
    for (Polyline& way : on_page) {
      for (Point& point : way) point = to_page(placement_.direction, point);
    }
    for (std::size_t g = 0; g < placement_.frames.size(); ++g) {
      const Size title = problem_.groups[g].title;
      routes_.titles.push_back(title_place(placement_.frames[g], title, on_page));
      if (title.width > 0) all.push_back(upright(routes_.titles.back()));
      // Ways bend right on a frame, and must count as crossing it there.
      const auto [left, top, right, bottom] = upright(placement_.frames[g]).grown(-clearance / 4);
      rims_.push_back({{left, top}, {right, top}, {right, bottom}, {left, bottom}, {left, top}});
    }
    own_texts_.assign(ways_.size(), no_index);
    for (std::size_t l = 0; l < placement_.texts.size(); ++l) {
      if (const auto& text = placement_.texts[l]) {
        own_texts_[l] = all.size();
        all.push_back(upright(*text));
      }
    }
    obstacles_ = BoxIndex(all);
  }

  bool is_foreign(std::size_t line, std::size_t obstacle) const {
    const Edge ends = problem_.lines[line].ends;
    return obstacle != ends.lower && obstacle != ends.upper &&
           (own_texts_.empty() || obstacle != own_texts_[line]);
  }

  bool is_free(std::size_t line, Point from, Point to, double margin) const {
    return obstacles_.met_by(from, to, margin,
                             [&](std::size_t i) { return is_foreign(line, i); }) == no_index;
  }

  bool leaves_its_text(std::size_t line, Point from, Point to) const {
    constexpr double tolerance = 4;
    if (own_texts_[line] == no_index) return false;
    const Point centre = centre_of(obstacles_[own_texts_[line]]);
    return to.y < centre.y && centre.y < from.y &&
           std::abs(between(from, to, (centre.y - from.y) / (to.y - from.y)).x - centre.x) >
               tolerance;
  }

  /// Whether two rising stretches lie on each other for more than a touch.
  static bool run_together(Point from, Point to, Point other_from, Point other_to) {
    constexpr double touch = 4, same = 1;
    const double low = least(from.y, other_from.y), high = most(to.y, other_to.y);
    if (low - high < touch) return false;
    const auto is_on_other = [&](double y) {
      return distance_to_line(between(from, to, (y - from.y) / (to.y - from.y)), other_from,
                              other_to) < same;
    };
    return is_on_other(low) && is_on_other(high);
  }

  /// Counts how often a stretch of a line crosses other lines and frames. Grazing the bend of
  /// another line counts too.
  std::size_t meetings(std::size_t line, Point from, Point to) const {
    constexpr double grazing = 2;
    std::size_t count = 0;
    const Rectangle span = spanning(from, to).grown(2 * grazing);
    const auto meet = [&](const Polyline& other) {
      for (std::size_t i = 1; i < other.size(); ++i) {
        if (!span.overlaps(spanning(other[i - 1], other[i]))) continue;
        const bool is_bend =
            i + 1 < other.size() && other[i].y < from.y - grazing && other[i].y > to.y + grazing;
        if (lines_cross(from, to, other[i - 1], other[i]) ||
            run_together(from, to, other[i - 1], other[i]) ||
            (is_bend && distance_to_line(other[i], from, to) < grazing)) {
          ++count;
        }
      }
    };
    for (std::size_t other = 0; other < ways_.size(); ++other) {
      if (other != line) meet(ways_[other]);
    }
    for (const Polyline& rim : rims_) meet(rim);
    return count;
  }

  /// The prefix sums of meetings() along a line, one for each of its points. They are empty unless
  /// watches_crossings().
  Indices meetings_so_far(std::size_t line) const {
    if (!watches_crossings()) return {};
    const Polyline& way = ways_[line];
    Indices sums{0};
    for (std::size_t i = 1; i < way.size(); ++i) {
      sums.push_back(sums.back() + meetings(line, way[i - 1], way[i]));
    }
    return sums;
  }

  bool may_skip(std::size_t line, std::size_t from, std::size_t to, const Indices& met) const {
    const Polyline& way = ways_[line];
    if (leaves_its_text(line, way[from], way[to]) ||
        !is_free(line, way[from], way[to], clearance)) {
      return false;
    }
    return met.empty() || meetings(line, way[from], way[to]) <= met[to] - met[from];
  }

  void cut_short(std::size_t line) {
    constexpr std::size_t most_skipped = 8;
    Polyline& way = ways_[line];
    if (way.size() == 2) return;
    const Indices met = meetings_so_far(line);
    const std::size_t last = way.size() - 1;
    Indices kept{0};
    if (last > most_skipped + 1 && may_skip(line, 0, last, met)) kept.push_back(last);
    while (kept.back() < last) {
      const std::size_t from = kept.back();
      std::size_t to = (std::min)(last, from + most_skipped + 1);
      while (to > from + 1 && !may_skip(line, from, to, met)) --to;
      kept.push_back(to);
    }
    way = items_at(way, kept);
  }

  /// Moves the ends of a bent line along its boxes, if that lets it run straight.
  void slide_ports(std::size_t line) {
    constexpr double from_corner = 5;
    Polyline& way = ways_[line];
    if (way.size() == 2 || own_texts_[line] != no_index) return;
    const auto slid = [&](Point port, std::size_t v, double share) {
      const Rectangle& box = boxes_[v];
      const double end = share < 0 ? box.left + from_corner : box.right - from_corner;
      return is_rectangular(problem_.nodes[v].shape) ? between(port, {end, port.y}, std::abs(share))
                                                     : port;
    };
    const std::size_t before = meetings_so_far(line).back();
    const Edge ends = problem_.lines[line].ends;
    for (const double reach : {0.5, 1.0}) {
      for (const auto [low, high] :
           {Point{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}, {1, 1}, {-1, -1}}) {
        const Point from = slid(way.front(), ends.lower, reach * low),
                    to = slid(way.back(), ends.upper, reach * high);
        if (!is_free(line, from, to, clearance) || meetings(line, from, to) > before) continue;
        way = {from, to};
        return;
      }
    }
  }

  std::size_t rims_crossed(const Polyline& points) const {
    std::size_t count = 0;
    for (const Polyline& rim : rims_) {
      for (std::size_t i = 1; i < points.size(); ++i) {
        for (std::size_t k = 1; k < rim.size(); ++k) {
          count += lines_cross(points[i - 1], points[i], rim[k - 1], rim[k]) ? 1U : 0U;
        }
      }
    }
    return count;
  }

  /// Appends a bend to the path, rounded as widely as the boxes and the frames allow.
  void round_bend(std::size_t line, std::size_t at, Path& path) const {
    const double widest = problem_.has_combs ? 5 : 45;
    constexpr double narrowest = 1, shrinking = 0.65, head = 6;
    const Polyline& way = ways_[line];
    const Point corner = way[at];
    // A stretch between two bends is shared, and one at an end leaves room for an arrowhead.
    const auto towards = [&](std::size_t next, double reach) {
      const double length = distance(corner, way[next]);
      const bool is_end = next == 0 || next + 1 == way.size();
      return between(
          corner, way[next],
          (std::min)(reach, (std::max)(length / 2, is_end ? length - head : 0)) / length);
    };
    for (double reach = widest; reach > narrowest; reach *= shrinking) {
      Path bend{towards(at - 1, reach)};
      turn_to(bend, corner, towards(at + 1, reach));
      const Polyline points = flattened(bend);
      std::size_t free = 1;
      while (free < points.size() && is_free(line, points[free - 1], points[free], clearance / 2)) {
        ++free;
      }
      if (free < points.size() ||
          rims_crossed(points) > rims_crossed({points.front(), corner, points.back()})) {
        continue;
      }
      if (distance(path.back(), bend.front()) > 1e-6) line_to(path, bend.front());
      path.insert(path.end(), bend.begin() + 1, bend.end());
      return;
    }
    line_to(path, corner);
  }

  Path finished(std::size_t line) {
    Polyline& way = ways_[line];
    const auto meet_outline = [&](std::size_t v, Point port, Point next) {
      const Shape shape = problem_.nodes[v].shape;
      const Direction direction = placement_.direction;
      if (shape == Shape::point) {
        return between(port, next,
                       (std::min)(0.5, boxes_[v].width() / 2 / (distance(port, next) + 1e-9)));
      }
      return to_upright(direction,
                        onto_outline(shape, placement_.boxes[v], to_page(direction, port)));
    };
    // An outline lies within its box. The port stays as a bend if the line would else cut a node.
    for (const std::size_t v : {problem_.lines[line].ends.lower, problem_.lines[line].ends.upper}) {
      const Point end = meet_outline(v, way[0], way[1]);
      if (is_free(line, end, way[1], 0) || !is_free(line, way[0], way[1], 0)) {
        way.erase(way.begin());
      }
      way.insert(way.begin(), end);
      std::reverse(way.begin(), way.end());
    }
    Path path = way;
    if (way.size() > 2) {
      path.resize(1);
      for (std::size_t at = 1; at + 1 < way.size(); ++at) round_bend(line, at, path);
      line_to(path, way.back());
    }
    for (Point& point : path) point = to_page(placement_.direction, point);
    return path;
  }

  const BoxProblem& problem_;
  const BoxPlacement& placement_;
  // These are upright.
  std::vector<Rectangle> boxes_;
  std::vector<Polyline> ways_, rims_;
  BoxIndex obstacles_;
  Indices own_texts_;  // for each line, among the obstacles
  Routes routes_;
};

inline Routes route_boxes(const BoxProblem& problem, const BoxPlacement& placement) {
  return Router(problem, placement).routes();
}

}  // namespace hasse::detail
