#pragma once

#include <algorithm>
#include <vector>

#include "hasse/figure/label/label_spots.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/support/random.hpp"

// Chooses a spot for each label, so that all together cost little.

namespace hasse::detail {

/// No label overlaps a dot or another label, and no two leaders on a page cross. On a page a label
/// may find no spot, and stays unplaced. Without a page it goes as far from its dot as it must.
class LabelPlacer {
 public:
  /// With more labels than this, each takes the first good spot, since no arrangement would be
  /// perfect.
  static constexpr std::size_t many_labels = 400;

  /// Gives each label its spot among `chosen`, if that is free, and then each other in turn its
  /// cheapest. The requests must outlive it.
  LabelPlacer(Obstacles obstacles, const std::vector<LabelRequest>& requests,
              const std::vector<SpotChoice>& chosen)
      : requests_(requests),
        spots_(std::move(obstacles), requests),
        index_(spots_.bounds(), requests.size()),
        placed_(requests.size()),
        known_(requests.size()) {
    std::vector<double> smallness;
    for (const LabelRequest& request : requests) {
      const TextBlock& text = request.blocks.front();
      smallness.push_back(request.fixed ? -beyond_all : -text.width * text.height);
    }
    turns_ = sorted_by_key(smallness);
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      Spot spot = spots_.spot_at(i, chosen[i].block, chosen[i].bearing);
      spots_.weigh(i, spot);
      if (!is_unplaced(spot) && cost_of_meeting(i, spot) < beyond_all) put(i, spot);
    }
    for (const std::size_t i : turns_) {
      if (is_unplaced(placed_[i])) put(i, best_spot(i));
    }
  }

  double cost() const { return cost_; }

  std::size_t unplaced() const {
    return static_cast<std::size_t>(std::count_if(placed_.begin(), placed_.end(), is_unplaced));
  }
  /// Whether a line comes near some label, or it stands off from its dot.
  bool is_flawed() const {
    return std::any_of(placed_.begin(), placed_.end(),
                       [](const Spot& spot) { return spot.cost > flawed_from; });
  }

  /// The labels that a line strikes, or that need a leader.
  std::size_t misplaced() const {
    return static_cast<std::size_t>(
        std::count_if(placed_.begin(), placed_.end(), [](const Spot& spot) {
          return spot.has_leader || spot.cost >= LabelSpots::struck_cost / 2;
        }));
  }

  std::size_t struck() const {
    return static_cast<std::size_t>(std::count_if(placed_.begin(), placed_.end(),
                                                  [](const Spot& spot) { return spot.is_struck; }));
  }

  /// Lets each label with a poor spot take a better one from other labels, which then look for
  /// another. In early rounds the change may raise the cost a little.
  void improve(int rounds) {
    constexpr double content_below = 0.7, first_tolerance = 1.5;
    Random random(1);
    for (int round = 1; round <= rounds && is_thorough(); ++round) {
      for (const std::size_t i : turns_) {
        if (placed_[i].cost > content_below) {
          displace(i, first_tolerance * (rounds - round) / rounds, random);
        }
      }
    }
    for (std::size_t turn = 0; turn < turns_.size() && is_thorough() && rounds > 0; ++turn) {
      lift(turns_[turn]);
      put(turns_[turn], best_spot(turns_[turn]));
    }
  }

  /// The labels in their spots. Every label must have one.
  std::vector<Label> labels() const {
    std::vector<Label> all;
    for (std::size_t i = 0; i < placed_.size(); ++i) {
      const Spot& spot = placed_[i];
      const LabelRequest& request = requests_[i];
      all.push_back(
          {request.element, request.kind, request.blocks[spot.block].lines, spot.box, spot.align,
           spot.has_leader,
           request.mark == request.element ? std::nullopt : std::optional(spots_.mark_of(i))});
    }
    return all;
  }

 private:
  using Changes = std::vector<std::pair<std::size_t, Spot>>;

  static constexpr double flawed_from = 2.2, unplaced_cost = 40,
                          struck_by_leader_cost = LabelSpots::struck_cost;
  /// Two labels side by side would read as one if they were nearer than `label_gap`.
  static constexpr double label_gap = 5, crowded_within = 7;

  /// The cached result of LabelSpots::weigh() for one spot.
  struct Known {
    float cost = 0;  // A lower bound, unless it is exact.
    bool is_exact = false, has_leader = false, is_struck = false;
  };

  bool is_thorough() const { return requests_.size() <= many_labels; }
  static bool is_unplaced(const Spot& spot) { return spot.cost >= beyond_all; }

  const std::vector<Bearing>& bearings_of(std::size_t i) const {
    using Place = LabelRequest::Place;
    static constexpr std::array gaps{2.0,  6.0,  11.0, LabelSpots::leader_from,   23.0, 31.0,
                                     41.0, 53.0, 68.0, LabelSpots::longest_leader};
    const auto for_each_place = [](int slides) {
      return std::array{LabelSpots::bearings(Place::above, slides, gaps),
                        LabelSpots::bearings(Place::below, slides, gaps),
                        LabelSpots::bearings(Place::beside, slides, gaps)};
    };
    static const auto fine = for_each_place(4), coarse = for_each_place(1);
    return (is_thorough() ? fine : coarse).at(static_cast<std::size_t>(requests_[i].place));
  }

  /// The bounds of a label together with its leader.
  Rectangle reach_of(std::size_t i, const Spot& spot) const {
    return spot.has_leader && is_thorough() ? enclosing(spot.box, around(spots_.mark_of(i), 0))
                                            : spot.box;
  }

  void put(std::size_t i, const Spot& spot) {
    placed_[i] = spot;
    cost_ += full_cost(i);
    if (!is_unplaced(spot)) index_.insert(i, reach_of(i, spot));
  }
  Spot lift(std::size_t i) {
    if (!is_unplaced(placed_[i])) index_.erase(i);
    cost_ -= full_cost(i);
    return placed_[i];
  }
  /// What a label costs in its spot, among the others. It must not be in the index.
  double full_cost(std::size_t i) {
    if (is_unplaced(placed_[i])) return unplaced_cost;
    return requests_[i].fixed
               ? 0
               : placed_[i].cost + (std::min)(unplaced_cost, cost_of_meeting(i, placed_[i]));
  }

  double cost_of_pair(std::size_t i, const Spot& spot, std::size_t other) const {
    constexpr double crowded_cost = 0.5;
    const Spot& placed = placed_[other];
    const Rectangle& box = spot.box;
    if (Rectangle{box.left - label_gap, box.top, box.right + label_gap, box.bottom}
            .grown(0.1)
            .overlaps(placed.box)) {
      return beyond_all;
    }
    double cost =
        box.grown(crowded_within).overlaps(placed.box) && requests_[other].kind == requests_[i].kind
            ? crowded_cost
            : 0;
    if (!is_thorough() || !(spot.has_leader || placed.has_leader)) return cost;
    const Point mark = spots_.mark_of(i), other_mark = spots_.mark_of(other);
    const Point end = box.nearest_to(mark), other_end = placed.box.nearest_to(other_mark);
    if (spot.has_leader && passes_through(mark, end, placed.box)) cost += struck_by_leader_cost;
    if (placed.has_leader && passes_through(other_mark, other_end, box)) {
      cost += struck_by_leader_cost;
    }
    if (spot.has_leader && placed.has_leader && lines_cross(mark, end, other_mark, other_end)) {
      // Without a page there must be a spot, whatever it costs.
      return spots_.obstacles().page ? beyond_all : cost + unplaced_cost / 2;
    }
    return cost;
  }

  /// What a spot costs among the labels that are placed. Those that forbid it go to `blockers`, if
  /// that is given, and do not count.
  double cost_of_meeting(std::size_t i, const Spot& spot, Indices* blockers = nullptr) {
    double cost = 0;
    index_.for_each_meeting(reach_of(i, spot).grown(crowded_within), [&](std::size_t other) {
      const double own = cost < beyond_all ? cost_of_pair(i, spot, other) : 0;
      if (blockers != nullptr && own >= struck_by_leader_cost) return blockers->push_back(other);
      cost += own;
    });
    return cost;
  }

  /// Visits the spots that cost less than `bound` by themselves. The visitor may lower it.
  template <std::invocable<const Spot&> Visit>
  void for_each_spot(std::size_t i, const double& bound, Visit visit) {
    const std::vector<TextBlock>& blocks = requests_[i].blocks;
    const std::vector<Bearing>& bearings = bearings_of(i);
    known_[i].resize(blocks.size() * bearings.size());
    for (std::size_t block = 0; block < blocks.size(); ++block) {
      for (std::size_t b = 0; b < bearings.size() && blocks[block].cost + bearings[b].cost < bound;
           ++b) {
        Known& known = known_[i][block * bearings.size() + b];
        if (known.cost >= (std::min)(bound, unplaced_cost)) continue;
        Spot spot = spots_.spot_at(i, block, bearings[b]);
        if (!known.is_exact) {
          spots_.weigh(i, spot, bound);
          known = {static_cast<float>((std::min)(spot.cost, unplaced_cost)), spot.cost < bound,
                   spot.has_leader, spot.is_struck};
        }
        spot.cost = known.cost;
        spot.has_leader = known.has_leader;
        spot.is_struck = known.is_struck;
        if (known.is_exact && spot.cost < (std::min)(bound, unplaced_cost)) visit(spot);
      }
    }
    if (!is_thorough()) known_[i] = {};
  }

  /// The cheapest spot for a label that is not in the index. The label stays unplaced if none costs
  /// less than `bound`.
  Spot best_spot(std::size_t i, double bound = beyond_all) {
    if (const auto& place = requests_[i].fixed) return spots_.fixed_spot(i, *place);
    Spot best;
    const auto consider = [&](const Spot& spot) {
      const double cost = spot.cost + cost_of_meeting(i, spot);
      if (cost >= bound) return;
      bound = cost;
      best = spot;
    };
    for_each_spot(i, bound, consider);
    // Without a page, the search goes ever further from the dot, where there must be room in the
    // end.
    for (std::array gap{LabelSpots::longest_leader};
         bound >= beyond_all && !spots_.obstacles().page;) {
      gap.front() *= 1.25;
      for (const Bearing& bearing : LabelSpots::bearings(requests_[i].place, 2, gap)) {
        Spot spot = spots_.spot_at(i, 0, bearing);
        spots_.weigh(i, spot, bound);
        if (spot.cost < bound) consider(spot);
      }
    }
    return best;
  }

  void displace(std::size_t i, double tolerance, Random& random) {
    const std::size_t most_blockers = is_unplaced(placed_[i]) ? 4 : 2;
    constexpr double blocker_cost = 0.5, luck = 2.5;
    const double cost_before = cost_;
    Changes changes{{i, lift(i)}};
    const double own_before = cost_before - cost_;
    Spot wanted;
    Indices evicted, blockers;
    double bound = own_before + luck;
    for_each_spot(i, bound, [&](const Spot& spot) {
      const double chance = random.uniform(0, luck);
      if (spot.cost >= own_before || spot.cost + chance >= bound) return;
      blockers.clear();
      const double cost = spot.cost + cost_of_meeting(i, spot, &blockers);
      const double felt = cost + chance + blocker_cost * static_cast<double>(blockers.size());
      const auto is_fixed = [&](std::size_t other) { return requests_[other].fixed.has_value(); };
      if (cost >= own_before || felt >= bound || blockers.size() > most_blockers ||
          std::any_of(blockers.begin(), blockers.end(), is_fixed)) {
        return;
      }
      bound = felt;
      wanted = spot;
      evicted = blockers;
    });
    if (is_unplaced(wanted)) return put(i, changes.front().second);
    for (const std::size_t other : evicted) changes.emplace_back(other, lift(other));
    put(i, wanted);
    for (const std::size_t other : evicted) {
      put(other, best_spot(other, cost_before + tolerance - cost_));
    }
    const bool are_placed = spots_.obstacles().page || unplaced() == 0;
    if (cost_ < cost_before + tolerance && are_placed) return;
    for (const auto& change : changes) lift(change.first);
    for (const auto& [label, old] : changes) put(label, old);
  }

  const std::vector<LabelRequest>& requests_;
  LabelSpots spots_;
  BoxIndex index_;  // of the labels that are placed
  std::vector<Spot> placed_;
  std::vector<std::vector<Known>> known_;  // for each label, block and bearing
  Indices turns_;
  double cost_ = 0;
};

}  // namespace hasse::detail
