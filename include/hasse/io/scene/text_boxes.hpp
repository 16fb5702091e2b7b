#pragma once

#include <algorithm>
#include <vector>

#include "hasse/geometry/room.hpp"
#include "hasse/io/scene/label_texts.hpp"

// Labels that stand in a box in place of a dot.

namespace hasse::detail {

/// Rows have more height to spare than width, so a narrow block is taken unless it breaks much.
inline const TextBlock& compact_block(const LabelRequest& request) {
  constexpr double pixels_per_cost = 100;
  return *std::min_element(
      request.blocks.begin(), request.blocks.end(), [](const TextBlock& a, const TextBlock& b) {
        return a.width + pixels_per_cost * a.cost < b.width + pixels_per_cost * b.cost;
      });
}

/// The size in pixels of each element's labels, one above the other.
inline Boxes text_sizes(std::size_t size, const std::vector<LabelRequest>& requests) {
  Boxes sizes(size);
  for (const LabelRequest& request : requests) {
    Constraints::Box& own = sizes[request.element];
    own = {(std::max)(own.width, compact_block(request).width),
           own.height + compact_block(request).height};
  }
  return sizes;
}

/// The same with a box round it. One without a text is small.
inline Boxes box_sizes(std::size_t size, const std::vector<LabelRequest>& requests) {
  constexpr double padding_across = 10, padding_up = 5, least = 10;
  Boxes sizes = text_sizes(size, requests);
  for (auto& [width, height] : sizes) {
    width = (std::max)(least, width + padding_across);
    height = (std::max)(least, height + padding_up);
  }
  return sizes;
}

inline std::vector<Label> labels_in_boxes(const std::vector<Point>& centres,
                                          std::vector<LabelRequest> requests) {
  const Boxes sizes = text_sizes(centres.size(), requests);
  std::vector<double> used(centres.size());
  std::stable_partition(requests.begin(), requests.end(), [](const LabelRequest& request) {
    return request.place != LabelRequest::Place::below;
  });
  std::vector<Label> labels;
  for (const LabelRequest& request : requests) {
    const std::size_t v = request.element;
    const TextBlock& text = compact_block(request);
    const Point centre{centres[v].x,
                       centres[v].y - sizes[v].height / 2 + used[v] + text.height / 2};
    labels.push_back({v, request.kind, text.lines, centred(centre, text.width, text.height)});
    used[v] += text.height;
  }
  return labels;
}

}  // namespace hasse::detail
