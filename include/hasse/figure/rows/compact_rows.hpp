// Puts boxes in compact rows. It tries ever stronger remedies until the figure fits its page.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "hasse/figure/rows/pieces.hpp"
#include "hasse/figure/rows/row_choice.hpp"
#include "hasse/figure/rows/row_fit.hpp"
#include "hasse/figure/rows/untangle.hpp"

namespace hasse::detail {

/// What may be done to make a piece fit, beside breaking its names.
struct Remedy {
  /// How far nodes may move between levels. `with_margin` aims at a smaller page, for when the
  /// estimate of the size was too low.
  enum class Shifts { none, within_levels, to_new_levels, with_margin };
  Shifts shifts = Shifts::none;
  bool splits_rows = false;
};

/// Lays one piece out by the mildest remedy that makes it fit. The piece must outlive it.
class PieceInRows {
 public:
  PieceInRows(const BoxPiece& piece, Direction direction)
      : problem_(&piece.problem), wishes_(&piece.wishes), direction_(direction) {
    // Give up if the piece is over five times the page, since no remedy shrinks it so much.
    constexpr double hopeless = 5;
    using Shifts = Remedy::Shifts;
    // Split rows of bare names read well, but those of boxes look like brickwork, and come late.
    const Remedy split{Shifts::none, true}, deepen{Shifts::to_new_levels};
    for (const Remedy remedy : {Remedy(),
                                {Shifts::within_levels},
                                is_bare() ? split : deepen,
                                is_bare() ? deepen : Remedy{Shifts::with_margin},
                                is_bare() ? Remedy{Shifts::with_margin} : split,
                                {Shifts::to_new_levels, true}}) {
      attempt(remedy);
      if (excess() <= 1 || excess() > hopeless || !wishes_->squeezes) break;
    }
  }

  double excess() const { return best_ ? best_->excess : beyond_all; }

  /// What fitting has cost: by how many levels the lines have grown in all, and a like cost for
  /// split rows of boxes.
  double distortion() const {
    constexpr double of_brickwork = 0.5;
    const Layers& layers = best().rows.layers;
    const double longer = static_cast<double>(layers.items.size()) -
                          static_cast<double>(Layers(*problem_, wishes_->levels).items.size());
    return (std::max)(0.0, longer) +
           (is_split() && !is_bare() ? of_brickwork * static_cast<double>(layers.ways.size()) : 0);
  }

  bool is_split() const { return best().rows.is_split(); }

  /// `gap_share` is the share that the gaps between the rows get of what they want beyond the
  /// least.
  BoxPlacement placed(double gap_share, Scales scales) {
    Trial& trial = best_.value();  // NOLINT(bugprone-unchecked-optional-access)
    if (!trial.is_untangled) untangle(trial);
    if (trial.places.empty()) {
      keep_mirror(trial);
      constexpr double comfort = 1.15;
      const double least = (std::max)(1.0, trial.excess),
                   width = turned(direction_, page()).width *
                           (wishes_->squeezes ? least : comfort * least);
      add_padding(trial.rows, width, is_bare() && problem_->lines.size() > problem_->nodes.size());
      trial.places = Across(trial.rows).places(width);
    }
    return Bands(trial.rows)
        .placed(trial.places, Across(trial.rows).scaled(trial.places, scales.horizontal), gap_share,
                scales.vertical);
  }

 private:
  struct Trial {
    SizedRows rows;
    bool splits_rows = false;
    double excess = 0;
    bool is_untangled = false;
    std::vector<double> places = {};
  };

  const Trial& best() const { return best_.value(); }  // NOLINT(bugprone-unchecked-optional-access)

  bool is_bare() const {
    return std::all_of(problem_->nodes.begin(), problem_->nodes.end(),
                       [](const BoxProblem::Node& node) {
                         return node.shape == Shape::text || !shows_name(node.shape);
                       });
  }

  void attempt(Remedy remedy) {
    // The size of the rows in their first sequence is a fair estimate of their size once they are
    // untangled.
    constexpr double promising = 1.3, noticed = 1.02;
    constexpr std::size_t most_moved = 300;
    const bool may_move = !wishes_->keeps_levels && problem_->nodes.size() <= most_moved;
    if ((remedy.shifts != Remedy::Shifts::none && !may_move) ||
        (remedy.splits_rows && !wishes_->splits_rows)) {
      return;
    }
    if (remedy.shifts == Remedy::Shifts::with_margin && excess() > promising) return;
    Trial trial = start(may_move ? levels_for(remedy) : wishes_->levels, remedy.splits_rows);
    const bool depends_on_sequence = !problem_->groups.empty() || remedy.splits_rows;
    if (trial.excess <= (depends_on_sequence ? promising : 1)) untangle(trial);
    if (trial.excess <= 1 || noticed * trial.excess < excess()) best_ = std::move(trial);
  }

  /// The page, less a margin for places that are later moved into line.
  Size page() const { return {problem_->page.width - 3, problem_->page.height - 3}; }

  Trial start(const Levels& levels, bool splits_rows) const {
    Trial trial{{problem_, direction_, Layers(*problem_, levels)}, splits_rows};
    trial.rows.layers.rows = order_from(*problem_, trial.rows.layers, wishes_->start).rows();
    trial.excess = fit_rows(trial.rows, page(), splits_rows);
    return trial;
  }

  void untangle(Trial& trial) const {
    trial.rows.layers.rows = Untangler(*problem_, trial.rows.layers, *wishes_).rows();
    trial.excess = fit_rows(trial.rows, page(), trial.splits_rows);
    trial.is_untangled = true;
  }

  Levels levels_for(Remedy remedy) const {
    constexpr double gain_by_splitting = 1.5, doubt = 0.95;
    if (remedy.shifts == Remedy::Shifts::none && problem_->groups.empty()) return wishes_->levels;
    SizedRows rows{problem_, direction_, Layers(*problem_, wishes_->levels)};
    if (best_) rows.choices = best_->rows.choices;
    Boxes sizes;
    for (std::size_t v = 0; v < rows.choices.size(); ++v) {
      sizes.push_back(rows.is_sideways() ? rows.size(v) : problem_->nodes[v].sizes.back());
    }
    Size room = remedy.shifts == Remedy::Shifts::none ? Size{beyond_all, beyond_all}
                                                      : turned(direction_, page());
    room.width *= remedy.splits_rows                             ? gain_by_splitting
                  : remedy.shifts == Remedy::Shifts::with_margin ? doubt * doubt
                  : problem_->groups.empty()                     ? 1
                                                                 : doubt;
    const std::ptrdiff_t extra =
        remedy.shifts >= Remedy::Shifts::to_new_levels ? std::ssize(sizes) : 0;
    return RowChoice(*problem_, *wishes_, sizes, room).improved(wishes_->levels, extra);
  }

  /// Notes which items are to mirror each other. The rows of a ranked order are centred, even where
  /// its lines have no mirror.
  void keep_mirror(Trial& trial) const {
    SizedRows& rows = trial.rows;
    rows.mirror = mirror_of(rows.layers, rows.layers.rows, !wishes_->trusts_start);
    rows.evens_widths = !rows.mirror.empty() && !is_split();
    if (detail::excess(least_size(rows), page()) > (std::max)(1.0, trial.excess)) {
      rows.evens_widths = false;
    }
  }

  const BoxProblem* problem_;
  const RowWishes* wishes_;
  Direction direction_;
  std::optional<Trial> best_;
};

struct PlacedRows {
  BoxPlacement placement;
  double distortion =
      0;  ///< What fitting has cost. 1 is as bad as every line spanning one more row.
  bool is_split = false;  ///< Some row is two half-rows.
};

/// Fits all pieces of a problem, which has at least one node and must outlive it. In the result no
/// two boxes overlap, and every way rises and is free.
class FigureInRows {
 public:
  FigureInRows(const BoxProblem& whole, const RowWishes& wishes)
      : whole_(&whole),
        pieces_(pieces_of(whole, wishes)),
        scales_(wishes.scales),
        squeezes_(wishes.squeezes) {
    for (const BoxPiece& piece : pieces_) rows_.emplace_back(piece, wishes.direction);
  }
  FigureInRows(const FigureInRows&) = delete;
  FigureInRows& operator=(const FigureInRows&) = delete;

  /// The factor by which the worst piece is too large for the page, with its gaps at their least.
  double excess() const {
    double worst = 0;
    for (const PieceInRows& piece : rows_) worst = (std::max)(worst, piece.excess());
    return worst;
  }

  /// Places the pieces. The gaps between rows get the height that they want, as far as the page has
  /// room. Returns nothing if the figure is to be squeezed, and misses the page even so.
  std::optional<PlacedRows> placed() {
    constexpr int halvings = 5;
    constexpr double distortion_of_low_gaps = 0.7;
    const auto excess_of = [&](const BoxPlacement& placement) {
      return detail::excess(bounds_of(placement), whole_->page);
    };
    PlacedRows rows{with(1)};
    Interval gap_share{1, 1};
    if (squeezes_ && excess_of(rows.placement) > 1) {
      if (excess_of(with(0)) > 1) return std::nullopt;
      gap_share.low = 0;
      for (int i = 0; i < halvings; ++i) {
        (excess_of(with(gap_share.middle())) > 1 ? gap_share.high : gap_share.low) =
            gap_share.middle();
      }
    }
    if (gap_share.low < 1 || scales_ != Scales()) {
      rows = {with(gap_share.low, scales_), distortion_of_low_gaps * (1 - gap_share.low)};
    }
    for (const PieceInRows& piece : rows_) {
      rows.is_split = rows.is_split || piece.is_split();
      rows.distortion += piece.distortion() / static_cast<double>(whole_->lines.size() + 1);
    }
    return rows;
  }

 private:
  /// The pieces are packed without the scales, so that those never change which stands where.
  BoxPlacement with(double gap_share, Scales scales = {}) {
    std::vector<BoxPlacement> placements;
    for (PieceInRows& piece : rows_) placements.push_back(piece.placed(gap_share, {}));
    std::vector<Point> corners = corners_of_pieces(placements, whole_->page);
    Size growth;
    for (std::size_t p = 0; p < rows_.size() && scales != Scales(); ++p) {
      const Rectangle before = bounds_of(placements[p]),
                      after = bounds_of(placements[p] = rows_[p].placed(gap_share, scales));
      const Size asked = turned(placements[p].direction, {scales.horizontal, scales.vertical});
      growth = {(std::max)({growth.width, asked.width, after.width() / before.width()}),
                (std::max)({growth.height, asked.height, after.height() / before.height()})};
    }
    for (Point& corner : corners) {
      if (scales != Scales()) corner = {corner.x * growth.width, corner.y * growth.height};
    }
    return joined(*whole_, pieces_, placements, corners);
  }

  const BoxProblem* whole_;
  const std::vector<BoxPiece> pieces_;
  const Scales scales_;
  const bool squeezes_;
  std::vector<PieceInRows> rows_;
};

}  // namespace hasse::detail
