#pragma once

#include <algorithm>

#include "hasse/layout/best.hpp"
#include "hasse/layout/refine-inl.hpp"
#include "hasse/support/definition.hpp"

// The definitions of best.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION std::vector<Candidate> ranked_candidates(const Order& order,
                                                          const Options& options,
                                                          const Redraw& own_redraw) {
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
      add(name, [&](const Options& own) { return deliver(refining, {drawing}, Run(own)); });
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

}  // namespace detail

}  // namespace hasse
