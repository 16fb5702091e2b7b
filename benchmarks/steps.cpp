// One iteration of each published step: the fast loops against the tests' scalar oracle.

#include <benchmark/benchmark.h>

#include <chrono>

#include "hasse/steps/line_step.hpp"
#include "hasse/steps/node_step.hpp"
#include "support/drawings.hpp"
#include "support/families.hpp"
#include "support/oracle.hpp"

namespace {

using hasse::Drawing;

/// The first random concept lattice with at least so many elements.
hasse::Order lattice_of(std::size_t size) {
  for (std::size_t objects = 10;; ++objects) {
    hasse::Order order = families::random_lattice(objects, 20, 0.35, 1);
    if (order.size() >= size) return order;
  }
}

template <std::invocable Work>
double seconds_for(Work work) {
  const auto start = std::chrono::steady_clock::now();
  for (int repeat = 0; repeat < 20; ++repeat) work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The two take turns, so that both meet the same machine. Each also moves the drawing, by nothing.
template <int D, bool IsLineStep>
void against_oracle(benchmark::State& state) {
  const hasse::Order order = lattice_of(static_cast<std::size_t>(state.range(0)));
  hasse::Options options = hasse::Options::paper();
  options.threads = static_cast<std::size_t>(state.range(1));
  // What a step meets in earnest: a drawing that a node step has settled.
  Drawing<D> drawing = random_drawing<D>(order, options);
  hasse::NodeStep{}(order, drawing, options);
  const Drawing<D> no_moves(order.size());
  const hasse::detail::Protection protection(order, {});
  Drawing<D> forces(order.size());
  const std::conditional_t<IsLineStep, hasse::LineForces, hasse::NodeForces> fast(order, options);
  const auto plain = IsLineStep ? oracle::line_forces<D> : oracle::node_forces<D>;
  const auto move = [&] {
    benchmark::DoNotOptimize(forces.matrix().data());
    protection.move(drawing.matrix().data(), no_moves.matrix().data(), D, 0.1);
  };
  double fast_seconds = 0;
  double oracle_seconds = 0;
  for ([[maybe_unused]] const auto turn : state) {
    fast_seconds += seconds_for([&] {
      fast(drawing, forces);
      move();
    });
    oracle_seconds += seconds_for([&] {
      plain(order, drawing, options, forces);
      move();
    });
  }
  state.counters["elements"] = static_cast<double>(order.size());
  state.counters["speed_up"] = oracle_seconds / fast_seconds;
}

}  // namespace

int main(int count, char** words) {
  for (const auto& [name, run] : {std::pair{"node/2D", &against_oracle<2, false>},
                                  {"node/5D", &against_oracle<5, false>},
                                  {"line/2D", &against_oracle<2, true>},
                                  {"line/5D", &against_oracle<5, true>}}) {
    benchmark::RegisterBenchmark(name, run)
        ->ArgNames({"size", "threads"})
        ->Args({160, 1})
        ->Args({500, 1})
        ->Args({500, 2})
        ->UseRealTime();
  }
  benchmark::Initialize(&count, words);
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
