// Where the frames, the ghosts and the lines of a nested diagram lie on the page.
#pragma once

#include <vector>

#include "hasse/geometry/direction.hpp"
#include "hasse/model/scene.hpp"

namespace hasse::detail {

/// Where the pair of an outer and an inner element stands.
inline Point pair_point(const Nesting& nesting, const Projection& projection, std::size_t outer,
                        std::size_t inner) {
  return projection(nesting.outer.drawing.x(outer) + nesting.inner.drawing.x(inner),
                    nesting.outer.drawing.y(outer) + nesting.inner.drawing.y(inner));
}

/// The concept of each pair, or no_index. The pairs are numbered by their outer element first.
inline Indices concepts_of_pairs(const Nesting& nesting) {
  const std::size_t inner_size = nesting.inner.order.size();
  Indices concepts(nesting.outer.order.size() * inner_size, no_index);
  for (std::size_t v = 0; v < nesting.outer.element_of.size(); ++v) {
    concepts.at(nesting.outer.element_of[v] * inner_size + nesting.inner.element_of.at(v)) = v;
  }
  return concepts;
}

/// The frame of each outer element.
inline std::vector<Rectangle> nested_frames(const Nesting& nesting, const Projection& projection) {
  require_same_size(nesting.outer.order, nesting.outer.drawing);
  require_same_size(nesting.inner.order, nesting.inner.drawing);
  const Frame upright(nesting.inner.drawing);
  const Size frame = turned(projection.direction, {upright.width, upright.height});
  std::vector<Rectangle> frames;
  for (const Point centre : projection.of(nesting.outer.drawing)) {
    frames.push_back(
        centred(centre, projection.scale * frame.width, projection.scale * frame.height));
  }
  return frames;
}

/// The places of the pairs that are no concept.
inline std::vector<Point> nested_ghosts(const Nesting& nesting, const Projection& projection) {
  const Indices concepts = concepts_of_pairs(nesting);
  const std::size_t inner_size = nesting.inner.order.size();
  std::vector<Point> ghosts;
  for (std::size_t pair = 0; pair < concepts.size(); ++pair) {
    if (concepts[pair] == no_index) {
      ghosts.push_back(pair_point(nesting, projection, pair / inner_size, pair % inner_size));
    }
  }
  return ghosts;
}

inline std::vector<Scene::Stroke> nested_strokes(const Nesting& nesting,
                                                 const Projection& projection) {
  using Kind = Scene::Stroke::Kind;
  const std::vector<Rectangle> frames = nested_frames(nesting, projection);
  std::vector<Scene::Stroke> strokes;
  for (const auto [a, b] : nesting.outer.order.covers()) {
    strokes.push_back({exit_towards(frames[a], centre_of(frames[b])),
                       exit_towards(frames[b], centre_of(frames[a])), std::nullopt, Kind::outer});
  }
  const Indices concepts = concepts_of_pairs(nesting);
  for (std::size_t outer = 0; outer < nesting.outer.order.size(); ++outer) {
    for (const auto [a, b] : nesting.inner.order.covers()) {
      const Edge ends{concepts[outer * nesting.inner.order.size() + a],
                      concepts[outer * nesting.inner.order.size() + b]};
      const bool is_real = ends.lower != no_index && ends.upper != no_index;
      strokes.push_back(
          {pair_point(nesting, projection, outer, a), pair_point(nesting, projection, outer, b),
           is_real ? std::optional(ends) : std::nullopt, is_real ? Kind::plain : Kind::faint});
    }
  }
  return strokes;
}

}  // namespace hasse::detail
