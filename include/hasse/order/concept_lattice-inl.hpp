#pragma once

#include <cmath>

#include "hasse/order/bounds.hpp"
#include "hasse/order/close_by_one.hpp"
#include "hasse/order/concept_lattice.hpp"
#include "hasse/support/definition.hpp"

// The definitions of concept_lattice.hpp.

namespace hasse {

namespace detail {

HASSE_DEFINITION Indices inherited_labels(const Order& order, const std::vector<Concept>& concepts,
                                          std::size_t element, Side side, Indices Concept::*kind) {
  checked(order.size() - 1, concepts.size());
  Indices labels = concepts[checked(element, concepts.size())].*kind;
  for_each_bit(beyond(order, element, side), [&](std::size_t other) {
    const Indices& more = concepts[other].*kind;
    if (!more.empty()) labels.insert(labels.end(), more.begin(), more.end());
  });
  std::sort(labels.begin(), labels.end());
  labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
  return labels;
}

HASSE_DEFINITION Indices merged(const std::vector<Indices>& groups, const Indices& chosen) {
  Indices all;
  for (const std::size_t i : chosen) all.insert(all.end(), groups[i].begin(), groups[i].end());
  std::sort(all.begin(), all.end());
  return all;
}

HASSE_DEFINITION std::vector<Indices> reduced_labels(const Order& order,
                                                     const std::vector<Indices>& full, Side from) {
  std::vector<Indices> reduced = full;
  for (auto [giver, heir] : order.covers()) {
    if (from == Side::above) std::swap(giver, heir);
    const Indices& inherited = full[giver];
    std::erase_if(reduced[heir], [&](std::size_t label) {
      return std::binary_search(inherited.begin(), inherited.end(), label);
    });
  }
  return reduced;
}

HASSE_DEFINITION std::vector<Concept> reduced_concepts(const Order& order,
                                                       const std::vector<Indices>& extents,
                                                       const std::vector<Indices>& intents,
                                                       bool is_dual) {
  const auto objects = reduced_labels(order, extents, is_dual ? Side::above : Side::below);
  const auto attributes = reduced_labels(order, intents, is_dual ? Side::below : Side::above);
  std::vector<Concept> concepts;
  for (std::size_t v = 0; v < order.size(); ++v) concepts.push_back({objects[v], attributes[v]});
  return concepts;
}

HASSE_DEFINITION std::size_t least_extent(const Context& context, double min_support) {
  if (!(min_support >= 0 && min_support <= 1)) {
    throw std::invalid_argument("min_support must lie between 0 and 1");
  }
  // The factor keeps 0.07 * 100 from rounding up to 8.
  return static_cast<std::size_t>(
      std::ceil(min_support * static_cast<double>(context.objects().size()) * (1 - 1e-12)));
}

HASSE_DEFINITION Poset<Concept> find_concepts(const Context& context, std::size_t min_objects,
                                              std::size_t max_elements) {
  const ClarifiedContext clarified = clarify(context, min_objects, max_elements);
  CloseByOne search(clarified, min_objects, max_elements);

  std::vector<Concept> concepts(search.size());
  std::vector<Edge> covers;
  search.for_each_concept([&](std::size_t id, const Indices& lower, const Indices& rows) {
    for (const std::size_t other : lower) covers.push_back({other, id});
    concepts[id].objects = merged(clarified.objects, rows);
  });
  Order order(search.size(), covers);
  for (std::size_t id = 0; id < order.size(); ++id) {
    Indices own;
    for (std::size_t w = 0; w < search.intent(id).size(); ++w) {
      Word columns = search.intent(id)[w];
      for (const std::size_t upper : order.upper_covers(id)) columns &= ~search.intent(upper)[w];
      for_each_bit(columns, w * word_bits, [&](std::size_t c) { own.push_back(c); });
    }
    concepts[id].attributes = merged(clarified.attributes, own);
  }
  return {std::move(concepts), std::move(order)};
}

}  // namespace detail

HASSE_DEFINITION std::vector<std::size_t> ConceptLattice::extent(std::size_t element) const {
  return detail::inherited_labels(*this, elements(), element,
                                  is_dual_ ? detail::Side::above : detail::Side::below,
                                  &Concept::objects);
}

HASSE_DEFINITION std::vector<std::size_t> ConceptLattice::intent(std::size_t element) const {
  return detail::inherited_labels(*this, elements(), element,
                                  is_dual_ ? detail::Side::below : detail::Side::above,
                                  &Concept::attributes);
}

HASSE_DEFINITION ConceptLattice ConceptLattice::dual() const {
  ConceptLattice turned = *this;
  static_cast<Poset&>(turned) = Poset::dual();
  turned.is_dual_ = !is_dual_;
  return turned;
}

}  // namespace hasse
