#pragma once

#include <string>
#include <vector>

#include "hasse/order/context.hpp"
#include "hasse/order/lattice.hpp"
#include "hasse/order/neighbours.hpp"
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
Indices inherited_labels(const Order& order, const std::vector<Concept>& concepts,
                         std::size_t element, Side side, Indices Concept::*kind);

Indices merged(const std::vector<Indices>& groups, const Indices& chosen);

/// Leaves of each element's sorted labels those that no cover on the side `from` has.
std::vector<Indices> reduced_labels(const Order& order, const std::vector<Indices>& full,
                                    Side from);

/// The concepts of an order whose extents grow upwards, unless it `is_dual`.
std::vector<Concept> reduced_concepts(const Order& order, const std::vector<Indices>& extents,
                                      const std::vector<Indices>& intents, bool is_dual = false);

/// The number of objects that a share of them asks for.
std::size_t least_extent(const Context& context, double min_support);

Poset<Concept> find_concepts(const Context& context, std::size_t min_objects,
                             std::size_t max_elements);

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
  std::vector<std::size_t> extent(std::size_t element) const;

  /// All attributes of a concept, as indices into attributes().
  std::vector<std::size_t> intent(std::size_t element) const;

  /// The same concepts, with extents that grow downwards.
  ConceptLattice dual() const;
  bool is_dual() const { return is_dual_; }

 private:
  bool is_dual_ = false;
  std::vector<std::string> objects_;
  std::vector<std::string> attributes_;
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/order/concept_lattice-inl.hpp"
#endif
