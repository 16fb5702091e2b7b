// The heights of the rows, and of the gaps between them. Lengths are in a scene's units, and
// upright.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <functional>
#include <optional>
#include <vector>

#include "hasse/figure/rows/combs.hpp"
#include "hasse/support/extremes.hpp"

namespace hasse::detail {

/// A band is the strip of the page that one row takes, with its frames. The rows must outlive it.
class Bands {
 public:
  explicit Bands(const SizedRows& rows)
      : rows_(rows),
        layers_(rows.layers),
        bands_(layers_.rows.size()),
        margins_(layers_.frames.size()),
        places_(layers_.items.size()) {
    for (std::size_t r = 0; r < bands_.size(); ++r) {
      for (std::size_t k = 0; k < layers_.rows[r].size(); ++k) places_[layers_.rows[r][k]] = k;
      measure_band(r);
    }
    for (std::size_t g = margins_.size(); g-- > 0;) measure_frame(g);
    for (std::size_t r = 0; r + 1 < bands_.size(); ++r) {
      Band& band = bands_[r];
      if (rows.problem->has_combs) band.stems = stems(r);
      band.least_gap = most(least_gap(r), band.stems.below + band.stems.above);
    }
    if (margins_.empty() || !rows.is_sideways()) return;
    const std::vector<bool> is_crossed = crossed_sides();
    for (std::size_t g = 0; g < margins_.size(); ++g) make_room_for_title(g, is_crossed);
  }

  double least_height() const {
    double height = 0;
    for (const Band& band : bands_) height += band.below + band.depth + band.above + band.least_gap;
    return height;
  }

  /// Puts the items at the places `x`. Each gap gets a share of the height that its flattest lines
  /// and its crossings want at the places `unscaled`. The distances between the rows are then
  /// multiplied by `scale`, as far as the least gaps allow.
  BoxPlacement placed(const std::vector<double>& unscaled, const std::vector<double>& x,
                      double gap_share, double scale) const {
    std::vector<Combs> combs;
    for (std::size_t r = 0; r + 1 < bands_.size() && rows_.problem->has_combs; ++r) {
      combs.emplace_back(rows_, x, r);
    }
    std::vector<double> bottoms;
    double y = 0;
    for (std::size_t r = 0; r < bands_.size(); ++r) {
      const Band& band = bands_[r];
      bottoms.push_back(y - band.below);
      y -= band.below + band.depth + band.above + band.least_gap;
      if (r + 1 == bands_.size()) break;
      const Interval gap =
          combs.empty() ? Interval{band.least_gap, most(band.least_gap, wanted_gap(r, unscaled))}
                        : gap_for_tracks(r, combs[r].tracks());
      const double extra = gap.low - band.least_gap + gap_share * gap.length();
      const double pitch = (band.depth + bands_[r + 1].depth) / 2 + band.above +
                           bands_[r + 1].below + band.least_gap + extra;
      y -= (std::max)(gap.low - band.least_gap, extra + (scale - 1) * pitch);
    }
    const auto on_page = [&](const auto& upright) { return to_page(rows_.direction, upright); };
    BoxPlacement all{.direction = rows_.direction, .choices = rows_.choices};
    for (std::size_t v = 0; v < rows_.choices.size(); ++v) {
      all.boxes.push_back(on_page(box_of(v, x[v], bottoms[row_of(v)])));
    }
    for (std::size_t g = 0; g < margins_.size(); ++g) {
      const Layers::Frame& frame = layers_.frames[g];
      all.frames.push_back(on_page(
          Rectangle{x[frame.first_side],
                    bottoms[frame.highest] - bands_[frame.highest].depth - margins_[g].above,
                    x[frame.first_side + 1], bottoms[frame.lowest] + margins_[g].below}));
    }
    for (const Indices& items : layers_.ways) {
      Polyline& way = all.ways.emplace_back(way_through(items, x, bottoms, combs));
      for (Point& point : way) point = on_page(point);
      all.texts.emplace_back();
      for (const std::size_t i : items) {
        if (layers_.items[i].kind == Layers::Item::Kind::text) {
          all.texts.back() = on_page(box_of(i, x[i], bottoms[row_of(i)]));
        }
      }
    }
    return all;
  }

 private:
  using Half = SizedRows::Half;

  struct Margin {
    double below = 0, above = 0;
  };

  struct Band {
    double depth = 0;
    double whole = 0, lower = 0, upper = 0;  // the deepest node of each half
    double rectangle = 0;                    // the deepest rectangular node
    double below = 0, above = 0;             // The room for frames.
    double least_gap = 0;                    // The gap to the band above.
    Margin stems = {};                       // Of the combs in that gap.
  };

  std::size_t row_of(std::size_t item) const { return layers_.items[item].row; }
  bool has_nodes(std::size_t r) const { return bands_[r].whole + bands_[r].lower > 0; }

  void measure_band(std::size_t r) {
    Band& band = bands_[r];
    bool has_outlines = false;
    for (const std::size_t i : layers_.rows[r]) {
      band.depth = (std::max)(band.depth, rows_.size(i).height);
      if (i >= rows_.choices.size()) continue;
      double& half = rows_.half(i) == Half::both    ? band.whole
                     : rows_.half(i) == Half::lower ? band.lower
                                                    : band.upper;
      half = (std::max)(half, rows_.size(i).height);
      if (is_rectangular(rows_.problem->nodes[i].shape)) {
        band.rectangle = (std::max)(band.rectangle, rows_.size(i).height);
      }
      has_outlines = has_outlines || rows_.problem->nodes[i].shape != Shape::text;
    }
    if (band.lower > 0) {
      band.depth = (std::max)(band.depth, band.lower + band.upper + (has_outlines ? 8 : 5));
    }
  }

  /// Finds a frame's margins. Those of the frames within it must be known.
  void measure_frame(std::size_t g) {
    const auto& [parent, title] = rows_.problem->groups[g];
    const Layers::Frame& frame = layers_.frames[g];
    Margin& margin = margins_[g];
    margin.below += frame_padding;
    margin.above += frame_padding;
    // The title stands at the top of the page.
    if (rows_.direction == Direction::up) margin.above += title.height;
    if (rows_.direction == Direction::down) margin.below += title.height;
    const auto raise = [](double& room, double to) { room = (std::max)(room, to); };
    raise(bands_[frame.lowest].below, margin.below);
    raise(bands_[frame.highest].above, margin.above);
    if (parent == no_index) return;
    if (layers_.frames[parent].lowest == frame.lowest) raise(margins_[parent].below, margin.below);
    if (layers_.frames[parent].highest == frame.highest) {
      raise(margins_[parent].above, margin.above);
    }
  }

  /// The greatest `need` of any line that leaves a row upwards.
  template <std::invocable<const BoxProblem::Line&> Need>
  double most_above(std::size_t r, Need need) const {
    double most = 0;
    for (const std::size_t i : layers_.rows[r]) {
      if (i >= rows_.choices.size()) continue;
      for (const std::size_t l : layers_.lines_above[i]) {
        most = (std::max)(most, need(rows_.problem->lines[l]));
      }
    }
    return most;
  }

  /// The height of the texts without a slot, which stand in the gap above a row.
  double short_text(std::size_t r) const {
    return most_above(r, [&](const BoxProblem::Line& line) {
      return Layers::needs_slot(line.text) ? 0 : turned(rows_.direction, line.text).height;
    });
  }

  double least_gap(std::size_t r) const {
    constexpr double plain = 13, for_head = 7, between_frames = 10;
    const double heads = most_above(r, [&](const BoxProblem::Line& line) {
      return line.has_lower_head || line.has_upper_head ? for_head : 0;
    });
    double gap =
        plain + (std::max)(rows_.is_sideways() ? for_head : 0, heads + 1.5 * short_text(r));
    if (!has_nodes(r) || !has_nodes(r + 1)) gap *= 0.85;
    return (std::max)((std::min)(gap, between_frames),
                      gap - (bands_[r].above + bands_[r + 1].below) / 2);
  }

  double wanted_gap(std::size_t r, const std::vector<double>& x) const {
    constexpr double padding = 15, flattest = 0.3, per_root_of_crossings = 14, highest = 260;
    constexpr std::size_t most_compared = 300;
    std::vector<std::pair<double, double>> segments;
    double run = 0, crossings = 0;
    for (const std::size_t i : layers_.rows[r]) {
      for (const std::size_t upper :
           layers_.items[i].is_side() ? Indices() : layers_.items[i].above) {
        run = (std::max)(run, std::abs(x[upper] - x[i]));
        for (const auto& [from, to] : segments) crossings += from < x[i] && to > x[upper] ? 1 : 0;
        if (segments.size() < most_compared) segments.emplace_back(x[i], x[upper]);
      }
    }
    const double least = bands_[r].least_gap + (has_nodes(r) && has_nodes(r + 1) ? padding : 0);
    const double for_crossings =
        per_root_of_crossings * std::sqrt(crossings) * (short_text(r) > 0 ? 1.6 : 1);
    return (std::min)(highest, (std::max)({least, flattest * run, for_crossings}));
  }

  /// The room that the uprights of combs need below their buses and above them.
  Margin stems(std::size_t r) const {
    constexpr double plain = 7, with_head = 13;
    const auto stem = [&](bool BoxProblem::Line::*has_head) {
      for (const std::size_t i : layers_.rows[r]) {
        for (const std::size_t upper :
             layers_.items[i].is_side() ? Indices() : layers_.items[i].above) {
          if (rows_.problem->lines[layers_.line_of({i, upper})].*has_head) return with_head;
        }
      }
      return plain;
    };
    return {stem(&BoxProblem::Line::has_lower_head), stem(&BoxProblem::Line::has_upper_head)};
  }

  /// The least and the wanted height of a gap that holds combs.
  Interval gap_for_tracks(std::size_t r, std::size_t tracks) const {
    constexpr double least_pitch = 4, wanted_pitch = 11, padding = 10;
    const double least = bands_[r].least_gap, between = static_cast<double>(tracks - 1);
    return {least + least_pitch * between, least + padding + wanted_pitch * between};
  }

  /// The way of a line between its ports. It passes each band upright, so it meets nothing there.
  Polyline way_through(const Indices& items, const std::vector<double>& x,
                       const std::vector<double>& bottoms, const std::vector<Combs>& combs) const {
    Polyline way;
    for (std::size_t k = 1; k < items.size(); ++k) {
      const std::size_t r = row_of(items[k - 1]);
      const double low = bottoms[r] - bands_[r].depth - bands_[r].above,
                   high = bottoms[r + 1] + bands_[r + 1].below;
      if (combs.empty()) {
        way.insert(way.end(), {{x[items[k - 1]], low}, {x[items[k]], high}});
        continue;
      }
      const auto [from, to, track] = combs[r].course(items[k - 1], items[k]);
      const Margin& stem = bands_[r].stems;
      const double spare =
          (low - high - stem.below - stem.above) / static_cast<double>(combs[r].tracks());
      const double bus = low - stem.below - spare * (static_cast<double>(track) + 0.5);
      way.insert(way.end(), {{from, low}, {from, bus}, {to, bus}, {to, high}});
    }
    return way;
  }

  /// For each side of a frame, whether something crosses it on its way to the next row.
  std::vector<bool> crossed_sides() const {
    std::vector<bool> is_crossed(layers_.items.size());
    const auto scan = [&](auto first, auto last, auto is_beyond) {
      std::optional<std::size_t> furthest;
      for (; first != last; ++first) {
        for (const std::size_t upper : layers_.items[*first].above) {
          if (furthest && is_beyond(*furthest, places_[upper])) {
            is_crossed[*first] = true;
          } else {
            furthest = places_[upper];
          }
        }
      }
    };
    for (const Indices& row : layers_.rows) {
      scan(row.begin(), row.end(), std::greater<>());
      scan(row.rbegin(), row.rend(), std::less<>());
    }
    return is_crossed;
  }

  /// Sideways a title lies along the rows, and needs a stretch that no line crosses.
  void make_room_for_title(std::size_t g, const std::vector<bool>& is_crossed) {
    const Layers::Frame& frame = layers_.frames[g];
    double stretch = margins_[g].below, longest = 0;
    std::size_t best = frame.lowest;
    for (std::size_t r = frame.lowest; r <= frame.highest; ++r) {
      stretch += bands_[r].depth + (r == frame.highest ? margins_[g].above : bands_[r].above);
      if (stretch > longest) best = r;
      longest = (std::max)(longest, stretch);
      if (r < frame.highest) {
        stretch = bands_[r + 1].below +
                  (is_crossed[frame.left_side(r)] ? 0 : stretch + bands_[r].least_gap);
      }
    }
    bands_[best].depth +=
        (std::max)(0.0, rows_.problem->groups[g].title.width + 2 * title_padding + 1 - longest);
  }

  /// The box of an item. Sideways, the rectangles of a column get one length. In a row, those of
  /// nearly equal height get the same.
  Rectangle box_of(std::size_t i, double x, double bottom) const {
    const Band& band = bands_[row_of(i)];
    const Half half = rows_.half(i);
    const double deepest = half == Half::both    ? band.whole
                           : half == Half::lower ? band.lower
                                                 : band.upper;
    const double y = bottom - (half == Half::both    ? band.depth / 2
                               : half == Half::lower ? deepest / 2
                                                     : band.depth - deepest / 2);
    const double common = (std::min)(deepest, band.rectangle);
    const bool fills = !rows_.problem->keeps_sizes &&
                       (rows_.is_sideways() || 1.8 * rows_.size(i).height > common) &&
                       i < rows_.choices.size() && is_rectangular(rows_.problem->nodes[i].shape);
    return centred({x, y}, rows_.size(i).width, fills ? common : rows_.size(i).height);
  }

  const SizedRows& rows_;
  const Layers& layers_;
  std::vector<Band> bands_;
  std::vector<Margin> margins_;
  Indices places_;  // of each item in its row
};

}  // namespace hasse::detail
