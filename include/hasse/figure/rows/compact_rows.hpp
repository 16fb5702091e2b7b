// The Place stage for names as nodes: compact rows. It tries ever stronger means until the figure
// fits its page.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "hasse/figure/rows/pieces.hpp"
#include "hasse/figure/rows/row_choice.hpp"
#include "hasse/figure/rows/row_fit.hpp"
#include "hasse/figure/rows/untangle.hpp"

namespace hasse::detail {

/// What may be done to a piece, beside breaking its names.
struct Means {
  /// The last leaves a margin, for where the estimate of the size was too hopeful.
  enum class Shifts { none, within_levels, to_new_levels, with_margin };
  Shifts shifts = Shifts::none;
  bool splits_rows = false;
};

/// One piece in one direction, by the mildest means that make it fit. The piece must outlive it.
class PieceInRows {
 public:
  PieceInRows(const BoxPiece& piece, Direction direction)
      : problem_(&piece.problem), wishes_(&piece.wishes), direction_(direction) {
    // No means gains more than this.
    constexpr double hopeless = 5;
    using Shifts = Means::Shifts;
    // Split rows of bare names read well, but those of boxes look like brickwork, and come late.
    const Means split{Shifts::none, true}, deepen{Shifts::to_new_levels};
    for (const Means means : {Means(),
                              {Shifts::within_levels},
                              is_bare() ? split : deepen,
                              is_bare() ? deepen : Means{Shifts::with_margin},
                              is_bare() ? Means{Shifts::with_margin} : split,
                              {Shifts::to_new_levels, true}}) {
      attempt(means);
      if (excess() <= 1 || excess() > hopeless) break;
    }
  }

  double excess() const { return best_ ? best_->excess : beyond_all; }

  /// By how many levels the lines have grown, or as bad as that.
  double strain() const {
    constexpr double of_brickwork = 0.5;
    const Layers& layers = best().rows.layers;
    const double longer = static_cast<double>(layers.items.size()) -
                          static_cast<double>(Layers(*problem_, wishes_->levels).items.size());
    return (std::max)(0.0, longer) +
           (is_split() && !is_bare() ? of_brickwork * static_cast<double>(layers.ways.size()) : 0);
  }

  bool is_split() const { return best().rows.is_split(); }

  Placement placed(double generosity) {
    Trial& trial = best_.value();  // NOLINT(bugprone-unchecked-optional-access)
    if (!trial.is_untangled) untangle(trial);
    if (trial.places.empty()) {
      keep_mirror(trial);
      const double width = turned(direction_, page()).width * (std::max)(1.0, trial.excess);
      add_air(trial.rows, width, is_bare() && problem_->lines.size() > problem_->nodes.size());
      trial.places = Across(trial.rows).places(width);
    }
    return Bands(trial.rows).placed(trial.places, generosity);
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

  void attempt(Means means) {
    // What the start's sequence takes is a fair guess at what a better one will.
    constexpr double promising = 1.3, noticed = 1.02;
    constexpr std::size_t most_moved = 300;
    const bool may_move = !wishes_->keeps_levels && problem_->nodes.size() <= most_moved;
    if ((means.shifts != Means::Shifts::none && !may_move) ||
        (means.splits_rows && !wishes_->splits_rows)) {
      return;
    }
    if (means.shifts == Means::Shifts::with_margin && excess() > promising) return;
    Trial trial = start(may_move ? levels_for(means) : wishes_->levels, means.splits_rows);
    const bool depends_on_sequence = !problem_->groups.empty() || means.splits_rows;
    if (trial.excess <= (depends_on_sequence ? promising : 1)) untangle(trial);
    if (trial.excess <= 1 || noticed * trial.excess < excess()) best_ = std::move(trial);
  }

  /// Places that are made level may take a little more than was planned.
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

  Levels levels_for(Means means) const {
    constexpr double gain_by_splitting = 1.5, doubt = 0.95;
    if (means.shifts == Means::Shifts::none && problem_->groups.empty()) return wishes_->levels;
    SizedRows rows{problem_, direction_, Layers(*problem_, wishes_->levels)};
    if (best_) rows.choices = best_->rows.choices;
    Boxes sizes;
    for (std::size_t v = 0; v < rows.choices.size(); ++v) {
      sizes.push_back(rows.is_sideways() ? rows.size(v) : problem_->nodes[v].sizes.back());
    }
    Size room = means.shifts == Means::Shifts::none ? Size{beyond_all, beyond_all}
                                                    : turned(direction_, page());
    room.width *= means.splits_rows                            ? gain_by_splitting
                  : means.shifts == Means::Shifts::with_margin ? doubt * doubt
                  : problem_->groups.empty()                   ? 1
                                                               : doubt;
    const std::ptrdiff_t extra =
        means.shifts >= Means::Shifts::to_new_levels ? std::ssize(sizes) : 0;
    return RowChoice(*problem_, *wishes_, sizes, room).improved(wishes_->levels, extra);
  }

  /// The rows of a ranked order are centred, even where its lines have no mirror.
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
  Placement placement;
  double strain = 0;  ///< What fitting has cost, in longer lines for each line.
  double excess = 0;
  bool is_split = false;  ///< Some row is two half-rows.
};

/// All pieces in one direction. The first two arguments must outlive it.
class FigureInRows {
 public:
  FigureInRows(const BoxProblem& whole, const std::vector<BoxPiece>& pieces, Direction direction)
      : whole_(&whole), pieces_(&pieces) {
    for (const BoxPiece& piece : pieces) rows_.emplace_back(piece, direction);
  }

  /// Of the worst piece.
  double excess() const {
    double worst = 0;
    for (const PieceInRows& piece : rows_) worst = (std::max)(worst, piece.excess());
    return worst;
  }

  /// With gaps as high as they want to be, as far as they leave the figure no larger than it must
  /// be.
  PlacedRows placed() {
    constexpr int halvings = 5;
    constexpr double strain_of_low_gaps = 0.7;
    const auto excess_of = [&](const Placement& placement) {
      return detail::excess(bounds_of(placement), whole_->page);
    };
    PlacedRows rows{with(1)};
    const double allowed = excess_of(rows.placement) > 1 ? (std::max)(1.0, excess_of(with(0))) : 1;
    if (excess_of(rows.placement) > allowed) {
      Interval generosity{0, 1};
      for (int i = 0; i < halvings; ++i) {
        (excess_of(with(generosity.middle())) > allowed ? generosity.high : generosity.low) =
            generosity.middle();
      }
      rows = {with(generosity.low), strain_of_low_gaps * (1 - generosity.low)};
    }
    rows.excess = excess_of(rows.placement);
    for (const PieceInRows& piece : rows_) {
      rows.is_split = rows.is_split || piece.is_split();
      rows.strain += piece.strain() / static_cast<double>(whole_->lines.size() + 1);
    }
    return rows;
  }

 private:
  Placement with(double generosity) {
    std::vector<Placement> placements;
    placements.reserve(rows_.size());
    for (PieceInRows& piece : rows_) placements.push_back(piece.placed(generosity));
    return packed(*whole_, *pieces_, placements);
  }

  const BoxProblem* whole_;
  const std::vector<BoxPiece>* pieces_;
  std::vector<PieceInRows> rows_;
};

/// Needs at least one node. No two boxes overlap, and every way rises and is free.
inline PlacedRows compact_rows(const BoxProblem& problem, const RowWishes& wishes) {
  // What turning must save, of strain if the figure fits both ways, and of excess if it fits
  // neither.
  const double strain_of_turning = wishes.direction == Direction::up ? 0.2 : 0.8,
               worth_turning = 1.5;
  const std::vector<BoxPiece> pieces = pieces_of(problem, wishes);
  FigureInRows figure(problem, pieces, wishes.direction);
  if (!wishes.other_direction) return figure.placed();
  std::optional<PlacedRows> own;
  if (figure.excess() <= 1) own = figure.placed();
  if (own && own->excess <= 1 && own->strain <= strain_of_turning) return *own;
  FigureInRows turned(problem, pieces, *wishes.other_direction);
  if (turned.excess() <= 1) {
    PlacedRows other = turned.placed();
    if (other.excess <= 1 &&
        (!own || own->excess > 1 || other.strain + strain_of_turning < own->strain)) {
      return other;
    }
  }
  if (own) return *own;
  return (figure.excess() > worth_turning * turned.excess() ? turned : figure).placed();
}

}  // namespace hasse::detail
