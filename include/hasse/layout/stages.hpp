#pragma once

#include <concepts>

#include "hasse/steps/finish_step.hpp"
#include "hasse/steps/line_step.hpp"
#include "hasse/steps/node_step.hpp"
#include "hasse/steps/reducers.hpp"
#include "hasse/steps/start.hpp"

// The parts of redraw() that a caller can replace.

namespace hasse {

/// Fills a drawing of the order's size, so that its lines rise.
template <class T, int D>
concept Start = std::invocable < const T&,
        const Order&, Drawing<D>
&, const Options& > ;

/// Improves a drawing, and keeps its lines rising.
template <class T, int D>
concept Step = requires(const T& step, const Order& order, Drawing<D>& drawing,
                        const Options& options) {
  { step(order, drawing, options) } -> std::convertible_to<StepResult>;
};

/// Takes a drawing from D dimensions to D - 1, and keeps its lines rising.
template <class T, int D>
concept Reducer = requires(const T& reduce, const Drawing<D>& drawing) {
  { reduce(drawing) } -> std::same_as<Drawing<D - 1>>;
};

/// A step that does nothing, to leave one out.
struct SkipStep {
  template <int D>
  StepResult operator()(const Order&, Drawing<D>&, const Options&) const {
    return {.converged = true};
  }
};

/// The parts that redraw() composes. Replace any: `Stages{}.with_reducer(DropReducer{})`.
/// With several threads, they are called from several at once.
template <std::copy_constructible StartType = RandomStart,
          std::copy_constructible NodeType = NodeStep, std::copy_constructible LineType = LineStep,
          std::copy_constructible ReducerType = PcaReducer, Step<2> FinishType = FinishStep>
struct Stages {
  StartType start = {};
  NodeType node_step = {};
  LineType line_step = {};
  ReducerType reducer = {};
  FinishType finish_step = {};

  template <std::copy_constructible T>
  Stages<T, NodeType, LineType, ReducerType, FinishType> with_start(T other) const {
    return {other, node_step, line_step, reducer, finish_step};
  }
  template <std::copy_constructible T>
  Stages<StartType, T, LineType, ReducerType, FinishType> with_node_step(T other) const {
    return {start, other, line_step, reducer, finish_step};
  }
  template <std::copy_constructible T>
  Stages<StartType, NodeType, T, ReducerType, FinishType> with_line_step(T other) const {
    return {start, node_step, other, reducer, finish_step};
  }
  template <std::copy_constructible T>
  Stages<StartType, NodeType, LineType, T, FinishType> with_reducer(T other) const {
    return {start, node_step, line_step, other, finish_step};
  }
  template <Step<2> T>
  Stages<StartType, NodeType, LineType, ReducerType, T> with_finish_step(T other) const {
    return {start, node_step, line_step, reducer, other};
  }
};

/// Stages that work in dimension D.
template <class T, int D>
concept StagesFor = Start<decltype(T::start), D> && Step<decltype(T::node_step), D> &&
    Step<decltype(T::line_step), D> && Step<decltype(T::finish_step), 2>;

}  // namespace hasse
