#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/room.hpp"
#include "hasse/io/scene/label_texts.hpp"
#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/scene_type.hpp"
#include "hasse/io/scene/strokes.hpp"

// Labels that stand in a box in place of a dot. Lengths are in the scene's units.

namespace hasse::detail {

/// Rows have more height to spare than width, so a narrow block is taken unless it breaks much.
/// Sideways they have more width.
inline const TextBlock& compact_block(const LabelRequest& request, const SceneOptions& options) {
  const double units_per_cost = options.sideways ? 200 : 90;
  return *std::min_element(
      request.blocks.begin(), request.blocks.end(), [&](const TextBlock& a, const TextBlock& b) {
        return a.width + units_per_cost * a.cost < b.width + units_per_cost * b.cost;
      });
}

/// The size of each element's labels, one above the other.
inline Boxes text_sizes(std::size_t size, const std::vector<LabelRequest>& requests,
                        const SceneOptions& options) {
  Boxes sizes(size);
  for (const LabelRequest& request : requests) {
    const TextBlock& text = compact_block(request, options);
    Constraints::Box& own = sizes[request.element];
    own = {(std::max)(own.width, text.width), own.height + text.height};
  }
  return sizes;
}

/// The same with a box round it. One without a text is small.
inline Boxes box_sizes(std::size_t size, const std::vector<LabelRequest>& requests,
                       const SceneOptions& options) {
  constexpr double padding_across = 8, padding_up = 5, least = 10;
  Boxes sizes = text_sizes(size, requests, options);
  for (auto& [width, height] : sizes) {
    width = (std::max)(least, width + padding_across);
    height = (std::max)(least, height + padding_up);
  }
  return sizes;
}

/// The same with room round it, as the drawing sees it.
inline Boxes spaced_boxes(Boxes sizes, const SceneOptions& options) {
  const double gap_in_row = 5, gap_between_rows = options.sideways ? 24 : 12;
  for (Constraints::Box& box : sizes) {
    box = turned(options, box);
    box = {box.width + gap_in_row, box.height + gap_between_rows};
  }
  return sizes;
}

inline std::vector<Label> labels_in_boxes(const std::vector<Point>& centres,
                                          std::vector<LabelRequest> requests,
                                          const SceneOptions& options) {
  const Boxes sizes = text_sizes(centres.size(), requests, options);
  std::vector<double> used(centres.size());
  std::stable_partition(requests.begin(), requests.end(), [](const LabelRequest& request) {
    return request.place != LabelRequest::Place::below;
  });
  std::vector<Label> labels;
  for (const LabelRequest& request : requests) {
    const std::size_t v = request.element;
    const TextBlock& text = compact_block(request, options);
    const Point centre{centres[v].x,
                       centres[v].y - sizes[v].height / 2 + used[v] + text.height / 2};
    labels.push_back({v, request.kind, text.lines, centred(centre, text.width, text.height)});
    used[v] += text.height;
  }
  return labels;
}

}  // namespace hasse::detail
