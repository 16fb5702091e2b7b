#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "hasse/order/close_by_one.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/order/poset.hpp"

// A context's concepts as a poset, with reduced labels.

namespace hasse {

/// A concept's reduced labels, as ascending indices into the context's names.
struct Concept {
  std::vector<std::size_t> objects;     ///< Those that no lower concept holds.
  std::vector<std::size_t> attributes;  ///< Those that no higher concept has.
  friend bool operator==(const Concept&, const Concept&) = default;
};

struct LatticeOptions {
  /// Keeps the concepts that hold at least this share of the objects: an iceberg lattice.
  double min_support = 0;
  /// One concept more throws TooManyConcepts. An order takes size² / 4 bytes.
  std::size_t max_elements = 20'000;
};

namespace detail {

/// The labels of an element and of all on one side of it, ascending and each once.
inline Indices inherited_labels(const Order& order, const std::vector<Concept>& concepts,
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

inline Indices merged(const std::vector<Indices>& groups, const Indices& chosen) {
  Indices all;
  for (const std::size_t i : chosen) all.insert(all.end(), groups[i].begin(), groups[i].end());
  std::sort(all.begin(), all.end());
  return all;
}

/// Leaves of each element's sorted labels those that no cover on the side `from` has.
inline std::vector<Indices> reduced_labels(const Order& order, const std::vector<Indices>& full,
                                           Side from) {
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

/// The concepts of an order whose extents grow upwards, unless it `is_dual`.
inline std::vector<Concept> reduced_concepts(const Order& order,
                                             const std::vector<Indices>& extents,
                                             const std::vector<Indices>& intents,
                                             bool is_dual = false) {
  const auto objects = reduced_labels(order, extents, is_dual ? Side::above : Side::below);
  const auto attributes = reduced_labels(order, intents, is_dual ? Side::below : Side::above);
  std::vector<Concept> concepts;
  for (std::size_t v = 0; v < order.size(); ++v) concepts.push_back({objects[v], attributes[v]});
  return concepts;
}

/// The number of objects that a share of them asks for.
inline std::size_t least_extent(const Context& context, double min_support) {
  if (!(min_support >= 0 && min_support <= 1)) {
    throw std::invalid_argument("min_support must lie between 0 and 1");
  }
  // The factor keeps 0.07 * 100 from rounding up to 8.
  return static_cast<std::size_t>(
      std::ceil(min_support * static_cast<double>(context.objects().size()) * (1 - 1e-12)));
}

inline Poset<Concept> find_concepts(const Context& context, std::size_t min_objects,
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

/// The concepts of a context, ordered by extent. Element 0 is the top.
class ConceptLattice : public Poset<Concept> {
 public:
  explicit ConceptLattice(const Context& context, const LatticeOptions& options = {})
      : Poset(detail::find_concepts(context, detail::least_extent(context, options.min_support),
                                    options.max_elements)),
        objects_(context.objects()),
        attributes_(context.attributes()) {}

  const std::vector<std::string>& objects() const { return objects_; }
  const std::vector<std::string>& attributes() const { return attributes_; }

  /// All objects of a concept, as indices into objects().
  std::vector<std::size_t> extent(std::size_t element) const {
    return detail::inherited_labels(*this, elements(), element,
                                    is_dual_ ? detail::Side::above : detail::Side::below,
                                    &Concept::objects);
  }

  /// All attributes of a concept, as indices into attributes().
  std::vector<std::size_t> intent(std::size_t element) const {
    return detail::inherited_labels(*this, elements(), element,
                                    is_dual_ ? detail::Side::below : detail::Side::above,
                                    &Concept::attributes);
  }

  /// The same concepts, with extents that grow downwards.
  ConceptLattice dual() const {
    ConceptLattice turned = *this;
    static_cast<Poset&>(turned) = Poset::dual();
    turned.is_dual_ = !is_dual_;
    return turned;
  }
  bool is_dual() const { return is_dual_; }

 private:
  bool is_dual_ = false;
  std::vector<std::string> objects_;
  std::vector<std::string> attributes_;
};

}  // namespace hasse
