#pragma once

#include <algorithm>

#include "hasse/order/order.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/support/random.hpp"

// The definitions of order.hpp.

namespace hasse {

HASSE_DEFINITION std::vector<std::size_t> Order::random_linear_extension(std::uint64_t seed) const {
  detail::Random random(seed);
  detail::Indices waiting(size());
  detail::Indices ready;
  detail::Indices extension;
  for (std::size_t v = 0; v < size(); ++v) {
    waiting[v] = lower_[v].size();
    if (waiting[v] == 0) ready.push_back(v);
  }
  while (!ready.empty()) {
    std::swap(ready[random.below(ready.size())], ready.back());
    extension.push_back(ready.back());
    ready.pop_back();
    for (const std::size_t next : upper_[extension.back()]) {
      if (--waiting[next] == 0) ready.push_back(next);
    }
  }
  return extension;
}

HASSE_DEFINITION Order Order::dual() const {
  std::vector<Edge> turned = covers_;
  for (Edge& edge : turned) std::swap(edge.lower, edge.upper);
  return {size(), turned};
}

HASSE_DEFINITION void Order::close(std::size_t count) {
  sort_topologically(count);
  close_upwards();
  below_ = square_of(count);
  lower_.resize(count);
  height_.resize(count);
  for (std::size_t v = 0; v < count; ++v) {
    for (const std::size_t upper : upper_[v]) {
      covers_.push_back({v, upper});
      lower_[upper].push_back(v);
    }
  }
  for (const std::size_t v : extension_) {
    for (const std::size_t lower : lower_[v]) {
      below_->set(v, lower);
      detail::unite(below_->row(v), below_->row(lower));
      height_[v] = (std::max)(height_[v], height_[lower] + 1);
    }
    longest_ = (std::max)(longest_, height_[v]);
  }
}

HASSE_DEFINITION void Order::sort_topologically(std::size_t count) {
  detail::Indices waiting(count);
  for (std::size_t v = 0; v < count; ++v) {
    detail::for_each_bit(above_->row(v), [&](std::size_t next) { ++waiting[next]; });
  }
  for (std::size_t v = 0; v < count; ++v) {
    if (waiting[v] == 0) extension_.push_back(v);
  }
  for (std::size_t i = 0; i < extension_.size(); ++i) {
    detail::for_each_bit(above_->row(extension_[i]), [&](std::size_t next) {
      if (--waiting[next] == 0) extension_.push_back(next);
    });
  }
  if (extension_.size() < count) {
    throw CycleError(find_cycle(waiting), [](std::size_t v) { return std::to_string(v); });
  }
}

HASSE_DEFINITION detail::Indices Order::find_cycle(const detail::Indices& waiting) const {
  detail::Indices previous(waiting.size());
  std::size_t inside = 0;
  for (std::size_t v = waiting.size(); v-- > 0;) {
    if (waiting[v] == 0) continue;
    inside = v;
    detail::for_each_bit(above_->row(v), [&](std::size_t next) { previous[next] = v; });
  }
  for (std::size_t step = 0; step < waiting.size(); ++step) inside = previous[inside];
  detail::Indices cycle{inside};
  while (previous[cycle.back()] != inside) cycle.push_back(previous[cycle.back()]);
  std::reverse(cycle.begin(), cycle.end());
  std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
  return cycle;
}

HASSE_DEFINITION void Order::close_upwards() {
  const detail::Indices position = detail::positions_in(extension_);
  upper_.resize(size());
  depth_.resize(size());
  std::vector<detail::Word> successors(detail::words_for(size()));
  for (std::size_t i = size(); i-- > 0;) {
    const std::size_t v = extension_[i];
    std::fill(successors.begin(), successors.end(), 0);
    detail::for_each_bit(above_->row(v), [&](std::size_t next) {
      successors[position[next] / detail::word_bits] |= detail::bit_mask(position[next]);
    });
    std::fill(above_->row(v).begin(), above_->row(v).end(), 0);
    detail::for_each_bit(successors, [&](std::size_t at) {
      const std::size_t next = extension_[at];
      if (above_->test(v, next)) return;
      upper_[v].push_back(next);
      above_->set(v, next);
      detail::unite(above_->row(v), above(next));
      depth_[v] = (std::max)(depth_[v], depth_[next] + 1);
    });
    std::sort(upper_[v].begin(), upper_[v].end());
  }
}

}  // namespace hasse
