#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "hasse/layout/dimdraw.hpp"
#include "hasse/layout/freese.hpp"
#include "hasse/layout/layered.hpp"
#include "hasse/layout/redraw.hpp"

// Runs all algorithms, and ranks their drawings.

namespace hasse {

struct Candidate {
  std::string name;
  Drawing<2> drawing;
  Readability figures;
};

/// The drawings of `own_redraw`, freese(), layered() and dimdraw(), and the last three refined,
/// best score first. Those three compete unrefined only if no rows, heights or pins are demanded.
/// After a cancellation there are fewer, but at least one.
template <std::invocable<const Order&, const Options&> Redraw>
std::vector<Candidate> candidates(const Order& order, const Options& options, Redraw own_redraw) {
  using namespace detail;
  if (options.additive) {
    throw std::invalid_argument("additive must be off except in redraw() and refine()");
  }
  const Problem refining(order, options, {.splits = false});
  // The rivals draw without what they cannot keep, and leave the scales to the exit that follows.
  Options plain = options;
  plain.heights = Heights::automatic;
  plain.constraints.heights.clear();
  plain.constraints.pins.clear();
  plain.horizontal_scale = plain.vertical_scale = 1;

  constexpr std::size_t most_candidates = 7;
  const Run run(options);
  std::vector<Candidate> all;
  std::map<std::string, bool> has_converged;
  const auto add = [&](const std::string& name, const auto& draw) {
    Outcome outcome;
    Options own = run.share(all.size(), all.size() + 1, most_candidates).steer(options);
    own.outcome = &outcome;
    const Drawing<2> drawing = draw(own);
    all.push_back({name, drawing, measure(order, drawing)});
    has_converged[name] = outcome.converged;
  };
  add("redraw", [&](const Options& own) { return own_redraw(order, own); });
  for (const auto& [name, draw] :
       {std::pair{"freese", &freese}, {"layered", &layered}, {"dimdraw", &dimdraw}}) {
    if (!run.goes_on()) break;
    const Drawing<2> drawing =
        draw(order, run.share(all.size(), all.size() + 1, most_candidates).steer(plain));
    if (!refining.demands_heights()) {
      add(name, [&](const Options& own) { return deliver<2>(refining, {drawing}, Run(own)); });
    }
    add(std::string(name) + ", refined",
        [&](const Options& own) { return refined(refining, drawing, Run(own)); });
  }
  std::stable_sort(all.begin(), all.end(), [](const Candidate& a, const Candidate& b) {
    return a.figures.score > b.figures.score;
  });
  run.end(has_converged[all.front().name]);
  return all;
}

/// The same, with redraw<D>().
template <int D = 5>
std::vector<Candidate> candidates(const Order& order, const Options& options = {}) {
  return candidates(order, options,
                    [](const Order& of, const Options& own) { return redraw<D>(of, own); });
}

/// The first of candidates(). It never scores below redraw<D>() with the same options.
template <int D = 5>
Drawing<2> best(const Order& order, const Options& options = {}) {
  return candidates<D>(order, options).front().drawing;
}

}  // namespace hasse
