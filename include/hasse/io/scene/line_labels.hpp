#pragma once

#include "hasse/io/scene/label_texts.hpp"
#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/scene_type.hpp"

// A text on a line is the label of a mark on that line. These marks follow the dots, in the
// sequence of Diagram::line_styles. Lengths are in the scene's units.

namespace hasse::detail {

inline std::vector<LabelRequest> line_requests(const Diagram& diagram,
                                               const SceneOptions& options) {
  std::vector<LabelRequest> requests;
  for (std::size_t i = 0; i < diagram.line_styles.size() && options.labels != Labels::none; ++i) {
    const LineStyle& line = diagram.line_styles[i];
    if (line.text.empty()) continue;
    std::vector<TextBlock> blocks = text_blocks({line.text}, options);
    if (blocks.empty()) blocks.push_back(text_block({""}, false));
    requests.push_back({.element = line.ends.lower,
                        .kind = Label::Kind::line,
                        .blocks = blocks,
                        .mark = diagram.order.size() + requests.size(),
                        .line = i});
  }
  return requests;
}

/// Each is near the middle of its line, but away from other lines, which might seem to own the
/// text.
inline void add_line_marks(const Scene& scene, const std::vector<Scene::Stroke>& strokes,
                           Obstacles& obstacles) {
  constexpr double enough = 24, cost_of_share = 30;
  constexpr std::size_t most_weighed = 600;
  if (scene.options.labels == Labels::none) return;
  std::vector<const Scene::Stroke*> owners(scene.diagram.line_styles.size());
  for (const Scene::Stroke& stroke : strokes) {
    if (stroke.styled != nullptr && !stroke.styled->text.empty()) {
      owners[static_cast<std::size_t>(stroke.styled - scene.diagram.line_styles.data())] = &stroke;
    }
  }
  std::erase(owners, nullptr);
  for (const Scene::Stroke* own : owners) {
    Point best;
    double best_room = -beyond_all;
    for (const double share : {0.5, 0.6, 0.4, 0.7, 0.3}) {
      const Point mark{std::lerp(own->from.x, own->to.x, share),
                       std::lerp(own->from.y, own->to.y, share)};
      double room = enough;
      for (std::size_t e = 0;
           e < strokes.size() && strokes.size() <= most_weighed && room > best_room; ++e) {
        if (&strokes[e] != own) {
          room = (std::min)(room, distance_to_line(mark, strokes[e].from, strokes[e].to));
        }
      }
      room -= cost_of_share * std::abs(share - 0.5);
      if (room > best_room) best = mark;
      best_room = (std::max)(best_room, room);
    }
    obstacles.marks.push_back(best);
  }
}

}  // namespace hasse::detail
