// The frames of groups, and the places of their titles, on the page.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "hasse/figure/boxes/box_problem.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/finite.hpp"

namespace hasse::detail {

/// Whether each frame holds just its members, and meets no frame but those that it is nested with.
inline bool are_exact(const BoxProblem& problem, const std::vector<Rectangle>& boxes,
                      const std::vector<Rectangle>& frames) {
  for (std::size_t g = 0; g < frames.size(); ++g) {
    for (std::size_t v = 0; v < boxes.size(); ++v) {
      if (boxes[v].overlaps(frames[g]) != lies_within(problem, problem.nodes[v].group, g)) {
        return false;
      }
    }
    for (std::size_t outer = 0; outer < g; ++outer) {
      if (frames[outer].overlaps(frames[g]) != lies_within(problem, g, outer)) return false;
    }
  }
  return true;
}

/// The frames round boxes that were placed without them, or none if they would not be exact.
inline std::vector<Rectangle> frames_around(const BoxProblem& problem,
                                            const std::vector<Rectangle>& boxes) {
  std::vector<std::optional<Rectangle>> contents(problem.groups.size());
  const auto add = [&](std::size_t group, const Rectangle& box) {
    if (group != no_index) contents[group] = enclosing(contents[group].value_or(box), box);
  };
  for (std::size_t v = 0; v < boxes.size(); ++v) add(problem.nodes[v].group, boxes[v]);
  std::vector<Rectangle> frames(contents.size());
  for (std::size_t g = frames.size(); g-- > 0;) {
    const auto& [parent, title] = problem.groups[g];
    Rectangle& frame = frames[g] = contents[g].value_or(Rectangle()).grown(frame_padding);
    frame.top -= title.height;
    // A frame that is too narrow for its title grows to both sides, or as far as it must to one.
    const double lacking = (std::max)(0.0, title.width + 2 * title_padding - frame.width());
    double room_left = lacking, room_right = lacking;
    const auto avoid = [&](const Rectangle& other) {
      if (other.top >= frame.bottom || other.bottom <= frame.top) return;
      if (other.right <= frame.left) {
        room_left = within(frame.left - other.right - 1, 0.0, room_left);
      }
      if (other.left >= frame.right) {
        room_right = within(other.left - frame.right - 1, 0.0, room_right);
      }
    };
    std::for_each(boxes.begin(), boxes.end(), avoid);
    std::for_each(frames.begin() + static_cast<std::ptrdiff_t>(g) + 1, frames.end(), avoid);
    const double to_left = most(lacking - room_right, least(lacking / 2, room_left));
    frame.left -= to_left;
    frame.right += lacking - to_left;
    add(parent, frame);
  }
  return are_exact(problem, boxes, frames) ? frames : std::vector<Rectangle>();
}

/// Chooses a title's place along the top of its frame. The fewest lines pass it; among such places,
/// the fewest would if they were straight; and of those it is the leftmost.
inline Rectangle title_place(const Rectangle& frame, Size title,
                             const std::vector<Polyline>& lines) {
  constexpr double step = 0.5, clearance = 3.5;
  const Rectangle strip{frame.left + title_padding, frame.top + title_padding / 2,
                        frame.right - title_padding, frame.top + title_padding / 2 + title.height};
  std::vector<Polyline> ways, chords;
  for (const Polyline& line : lines) {
    if (!passes_through(line, strip.grown(clearance))) continue;
    ways.push_back(line);
    chords.push_back({line.front(), line.back()});
  }
  const auto passing = [](const std::vector<Polyline>& some, const Rectangle& place) {
    return std::count_if(some.begin(), some.end(), [&](const Polyline& line) {
      return passes_through(
          line, {place.left - clearance, place.top, place.right + clearance, place.bottom});
    });
  };
  Rectangle best{strip.left, strip.top, strip.left + title.width, strip.bottom};
  std::pair fewest{passing(ways, best), passing(chords, best)};
  for (Rectangle place = best; place.right <= strip.right && fewest.first + fewest.second > 0;
       place = shifted(place, {step, 0})) {
    const std::pair counts{passing(ways, place), passing(chords, place)};
    if (counts < fewest) best = place;
    fewest = (std::min)(fewest, counts);
  }
  return best;
}

}  // namespace hasse::detail
