// The placer that settles dots and their labels together on the page. It gives up a drawing's
// tidiness for labels that can be read. Lengths are in a scene's units.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "hasse/figure/place/fixed_shape.hpp"
#include "hasse/figure/settle/page_annealer.hpp"
#include "hasse/order/polygons.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// Builds the problem of an upright figure. Its arguments must outlive it.
class PageProblemBuilder {
 public:
  PageProblemBuilder(const Canvas& canvas, const Drawing<2>& drawing, double radius)
      : canvas_(canvas), drawing_(drawing), order_(canvas.diagram.order) {
    const Size room = room_for_figure();
    problem = {static_cast<float>(room.width), static_cast<float>(room.height),
               static_cast<float>(radius), std::vector<PageProblem::Dot>(order_.size())};
    add_lines();
    for (const LabelRequest& request : canvas.requests) add_label(request);
    add_squares();
    is_possible = spread_dots();
  }

  PageProblem problem;
  std::vector<std::vector<SpotChoice>> spots;  ///< What each pose of each label stands for.
  bool is_possible = false;                    ///< The page is tall enough for every line to rise.

 private:
  /// The page, or a part of it if the dots and the texts need much less.
  Size room_for_figure() const {
    constexpr double area_per_dot = 8000, area_per_text = 6;
    double area = area_per_dot * static_cast<double>(order_.size());
    for (const LabelRequest& request : canvas_.requests) {
      area += area_per_text * request.blocks.front().width * request.blocks.front().height;
    }
    const Size page = canvas_.page;
    const double width = (std::min)(page.width, (std::max)(std::sqrt(area), area / page.height));
    return {std::floor(width), std::floor((std::min)(page.height, area / width))};
  }

  void add_lines() {
    for (const Scene::Stroke& stroke : canvas_.lines) {
      const Edge ends = stroke.ends.value_or(Edge());
      for (const std::size_t v : {ends.lower, ends.upper}) {
        problem.dots[v].lines.push_back(problem.lines.size());
      }
      problem.lines.push_back({ends, stroke.kind == Scene::Stroke::Kind::pale});
    }
  }

  void add_label(const LabelRequest& request) {
    constexpr std::array gaps{2.0};
    constexpr double cost_factor = 1.5;
    problem.dots[request.element].labels.push_back(problem.labels.size());
    std::vector<SpotChoice> all;
    for (std::size_t block = 0; block < request.blocks.size(); ++block) {
      for (const Bearing& bearing : LabelSpots::bearings(
               request.place, request.place == LabelRequest::Place::beside ? 2 : 4, gaps)) {
        all.push_back({block, bearing});
      }
    }
    // A move tries poses that follow each other, so they are shuffled.
    Indices turns = first_indices(all.size());
    random_.shuffle(turns);
    PageProblem::Label& label =
        problem.labels.emplace_back(PageProblem::Label{request.element, {}});
    for (const auto& [block, bearing] : spots.emplace_back(items_at(all, turns))) {
      const TextBlock& text = request.blocks[block];
      const Rectangle box =
          LabelSpots::box_at({}, problem.radius + placed_stroke / 2, text, bearing);
      const auto as_float = [](double value) { return static_cast<float>(value); };
      label.poses.push_back({as_float(centre_of(box).x), as_float(centre_of(box).y),
                             as_float(text.width / 2), as_float(text.height / 2),
                             as_float(distance({}, box.nearest_to({})) + text.uncertainty),
                             as_float(cost_factor * (text.cost + bearing.cost))});
    }
  }

  void add_squares() {
    for (const auto [bottom, left, right, top] : squares(order_)) {
      const auto has_pale_line = [&](std::size_t v) {
        return problem.lines[problem.dots[v].lines.front()].is_pale &&
               problem.lines[problem.dots[v].lines.back()].is_pale;
      };
      if (has_pale_line(bottom) || has_pale_line(top)) continue;
      problem.dots[bottom].squares.push_back({left, right, top});
      problem.dots[top].squares.push_back({left, right, bottom});
      problem.dots[left].squares.push_back({bottom, top, right});
      problem.dots[right].squares.push_back({bottom, top, left});
    }
  }

  /// Stretches the drawing over the room, and puts it on the grid. A bottom or a top stands on the
  /// axis. Returns whether all lines rise.
  bool spread_dots() {
    constexpr double side_margin = 30, cell_width = PageAnnealer::cell_width,
                     cell_height = PageAnnealer::cell_height;
    const Interval across = range_of(drawing_.axis(0)), up = range_of(drawing_.axis(1));
    // The highest and the lowest dots leave room for their labels.
    double above = PageProblem::rim, below = PageProblem::rim;
    for (const LabelRequest& request : canvas_.requests) {
      const double height = request.blocks.front().height + 2 * PageProblem::rim;
      if (drawing_.y(request.element) == up.high && request.place == LabelRequest::Place::above) {
        above = most(above, height);
      }
      if (drawing_.y(request.element) == up.low && request.place == LabelRequest::Place::below) {
        below = most(below, height);
      }
    }
    const double rows = std::floor((problem.height - above - below) / cell_height),
                 width = most(0.0, problem.width - 2 * side_margin);
    if (rows < static_cast<double>(order_.height()) || up.length() == 0) return false;
    std::vector<double> row(order_.size());
    for (const std::size_t v : order_.linear_extension()) {
      row[v] = (std::min)(std::round(rows * (drawing_.y(v) - up.low) / up.length()),
                          rows - static_cast<double>(order_.depth(v)));
      for (const std::size_t u : order_.lower_covers(v)) row[v] = (std::max)(row[v], row[u] + 1);
      PageProblem::Dot& dot = problem.dots[v];
      dot.is_fixed = (v == order_.linear_extension().front() && has_bottom(order_)) ||
                     (v == order_.linear_extension().back() && has_top(order_));
      const double aside = dot.is_fixed || across.length() == 0
                               ? 0
                               : width * (drawing_.x(v) - across.middle()) / across.length();
      dot.start = {std::round(problem.width / 2) + cell_width * std::round(aside / cell_width),
                   std::ceil(above) + cell_height * (rows - row[v])};
    }
    return true;
  }

  static constexpr double placed_stroke = 1;

  const Canvas& canvas_;
  const Drawing<2>& drawing_;
  const Order& order_;
  Random random_{1};
};

/// It gives up on a regular drawing, whose shape is worth more than its labels.
inline std::optional<Placement> place_settled(const Canvas& canvas, const Drawing<2>& given,
                                              double) {
  constexpr double scale = 64, radius = 4, moves_per_dot = 320, cost_of_crossing = 0.001;
  const Order& order = canvas.diagram.order;
  const Options& layout = canvas.view.options.layout;
  if (may_be_regular(order) && is_regular(order, given)) return std::nullopt;
  const double dot_radius = (std::max)(radius, DotScales::least_dot_radius(canvas));
  const PageProblemBuilder builder(canvas, given, dot_radius);
  if (!builder.is_possible) return std::nullopt;
  PageAnnealer annealer(builder.problem, layout.seed);
  annealer.run(moves_per_dot * (layout.effort == Effort::fast   ? 0.5
                                : layout.effort == Effort::high ? 12
                                                                : 1));

  Drawing<2> drawing(order.size());
  for (std::size_t v = 0; v < order.size(); ++v) {
    drawing.x(v) = annealer.place_of(v).x / scale;
    drawing.y(v) = (builder.problem.height - annealer.place_of(v).y) / scale;
  }
  if (!is_valid(order, drawing)) return std::nullopt;
  Placement placement{
      .drawing = drawing,
      .projection = {Direction::up, scale, {0, builder.problem.height}},
      .dot_radius = dot_radius,
      .stroke_width = light_stroke(order),
      .label_bounds = Rectangle{0, 0, builder.problem.width, builder.problem.height}};
  if (canvas.recipe.scales != Scales()) {
    placement = placed_with_scales(canvas, {drawing, {.scale = scale}},
                                   [&](const Drawing<2>& own) { return DotFit(canvas, own); });
  }
  const double added = static_cast<double>(count_crossings(order, drawing)) -
                       static_cast<double>(count_crossings(order, given));
  placement.distortion = cost_of_crossing * most(0.0, added);
  for (std::size_t k = 0; k < builder.spots.size(); ++k) {
    placement.spots.push_back(builder.spots[k][annealer.pose_of(k)]);
  }
  return placement;
}

}  // namespace hasse::detail
