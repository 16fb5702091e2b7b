#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/measure/label_texts.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/model/scene.hpp"
#include "hasse/model/strokes.hpp"

// A nested diagram's labels belong to three kinds of marks, numbered in turn: its dots, its ghosts,
// and the top of each frame.

namespace hasse::detail {

inline void add_nested_obstacles(const Diagram& diagram, const Nesting& nesting,
                                 const Projection& projection, Obstacles& obstacles) {
  for (const Point ghost : nested_ghosts(nesting, projection)) obstacles.marks.push_back(ghost);
  for (const auto [left, top, right, bottom] : nested_frames(nesting, projection)) {
    obstacles.marks.push_back({(left + right) / 2, diagram.flipped ? bottom : top});
    obstacles.lines.insert(obstacles.lines.end(), {{{left, top}, {right, top}},
                                                   {{left, bottom}, {right, bottom}},
                                                   {{left, top}, {left, bottom}},
                                                   {{right, top}, {right, bottom}}});
  }
}

/// Objects stand at their concepts, outer attributes at their frames, and inner ones in the top
/// frame.
inline std::vector<LabelRequest> nested_requests(const Diagram& diagram, const Nesting& nesting,
                                                 const SceneOptions& options) {
  std::vector<LabelRequest> requests = label_requests(diagram, options);
  if (options.labels == Labels::none) return requests;
  std::erase_if(requests, [](const LabelRequest& request) {
    return request.kind == Label::Kind::attributes;
  });
  Indices concept_of(diagram.attributes.size());
  for (std::size_t v = 0; v < diagram.concepts.size(); ++v) {
    for (const std::size_t m : diagram.concepts[v].attributes) concept_of[m] = v;
  }
  const auto add = [&](const Indices& attributes, std::size_t mark) {
    if (attributes.empty()) return;
    LabelRequest request{concept_of.at(attributes.front()), Label::Kind::attributes,
                         diagram.flipped ? LabelRequest::Place::below : LabelRequest::Place::above,
                         text_blocks(items_at(diagram.attributes, attributes), options), mark};
    if (!request.blocks.empty()) requests.push_back(request);
  };
  const Indices& upwards = nesting.outer.order.linear_extension();
  const std::size_t top = diagram.flipped ? upwards.front() : upwards.back();
  const Indices concepts = concepts_of_pairs(nesting);
  const std::size_t inner_size = nesting.inner.order.size();
  std::size_t next_mark = diagram.order.size();
  for (std::size_t pair = 0; pair < concepts.size(); ++pair) {
    const std::size_t mark = concepts[pair] == no_index ? next_mark++ : concepts[pair];
    if (pair / inner_size == top) add(nesting.inner.attributes.at(pair % inner_size), mark);
  }
  for (const Indices& attributes : nesting.outer.attributes) add(attributes, next_mark++);
  return requests;
}

}  // namespace hasse::detail
