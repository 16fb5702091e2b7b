#pragma once

// Families of orders, for the tests and the benchmarks.

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "hasse/order/concept_lattice.hpp"
#include "hasse/support/random.hpp"

namespace families {

using hasse::Edge;
using hasse::Order;
using hasse::detail::Indices;
using hasse::detail::Random;

struct Named {
  std::string name;
  Order order;
};

/// All states that `successors` reaches from `first`, each below its successors.
template <std::invocable<const Indices&> Successors>
Order explore(const Indices& first, Successors successors) {
  std::vector<Indices> states{first};
  std::map<Indices, std::size_t> index{{first, 0}};
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (const Indices& next : successors(Indices(states[i]))) {
      const auto [found, is_new] = index.try_emplace(next, states.size());
      if (is_new) states.push_back(next);
      edges.push_back({i, found->second});
    }
  }
  return {states.size(), edges};
}

/// Chains with so many elements each. These are also the divisor lattices.
inline Order chain_product(const Indices& lengths) {
  return explore(Indices(lengths.size()), [&](const Indices& state) {
    std::vector<Indices> next;
    for (std::size_t k = 0; k < state.size(); ++k) {
      if (state[k] + 1 < lengths[k]) ++next.emplace_back(state)[k];
    }
    return next;
  });
}

inline Order chain(std::size_t size) { return chain_product({size}); }
inline Order antichain(std::size_t size) { return {size, std::vector<Edge>{}}; }
inline Order boolean(std::size_t atoms) { return chain_product(Indices(atoms, 2)); }
inline Order pentagon() { return {5, {{0, 1}, {1, 2}, {2, 4}, {0, 3}, {3, 4}}}; }

/// One level between a bottom and a top.
inline Order diamond(std::size_t width) {
  return {width + 2, [=](std::size_t a, std::size_t b) { return a == 0 || b == width + 1; }};
}

inline Order fence(std::size_t size) {
  return {size,
          [](std::size_t a, std::size_t b) { return a % 2 == 0 && (b == a + 1 || b + 1 == a); }};
}

inline Order crown(std::size_t half) {
  return {2 * half, [=](std::size_t a, std::size_t b) {
            return a < half && (b == a + half || b == (a + 1) % half + half);
          }};
}

/// A state gives each item the least member of its block.
inline Order partitions(std::size_t items) {
  return explore(hasse::detail::first_indices(items), [](const Indices& blocks) {
    std::vector<Indices> next;
    for (std::size_t b = 0; b < blocks.size(); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        if (blocks[a] != a || blocks[b] != b) continue;
        Indices& merged = next.emplace_back(blocks);
        std::replace(merged.begin(), merged.end(), b, a);
      }
    }
    return next;
  });
}

inline Order weak_order(std::size_t items) {
  return explore(hasse::detail::first_indices(items), [](const Indices& word) {
    std::vector<Indices> next;
    for (std::size_t i = 1; i < word.size(); ++i) {
      if (word[i - 1] > word[i]) continue;
      Indices& swapped = next.emplace_back(word);
      std::swap(swapped[i - 1], swapped[i]);
    }
    return next;
  });
}

/// A state gives the end of each bracket. A rotation extends one over the bracket that follows it.
inline Order tamari(std::size_t items) {
  return explore(hasse::detail::first_indices(items), [](const Indices& ends) {
    std::vector<Indices> next;
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const bool is_enclosed =
          std::count(ends.begin(), ends.begin() + static_cast<std::ptrdiff_t>(i), ends[i]) > 0;
      if (!is_enclosed && ends[i] + 1 < ends.size()) next.emplace_back(ends)[i] = ends[ends[i] + 1];
    }
    return next;
  });
}

/// The down-sets of an order, which form a distributive lattice.
inline Order ideals(const Order& base) {
  return explore(Indices(base.size()), [&](const Indices& has) {
    std::vector<Indices> next;
    for (std::size_t v = 0; v < base.size(); ++v) {
      const Indices& needed = base.lower_covers(v);
      if (has[v] == 0 &&
          std::all_of(needed.begin(), needed.end(), [&](std::size_t u) { return has[u] == 1; })) {
        next.emplace_back(has)[v] = 1;
      }
    }
    return next;
  });
}

/// The intervals of a chain, with the empty one as element 0.
inline Order intervals(std::size_t points) {
  std::vector<Edge> all{{1, 0}};
  for (std::size_t high = 0; high < points; ++high) {
    for (std::size_t low = 0; low <= high; ++low) all.push_back({low, high});
  }
  return {all.size(), [&](std::size_t a, std::size_t b) {
            return a == 0 ||
                   (b != 0 && all[b].lower <= all[a].lower && all[a].upper <= all[b].upper);
          }};
}

/// The partitions of the numbers up to `largest`, by their diagrams.
inline Order young(std::size_t largest) {
  return explore(Indices(largest), [=](const Indices& rows) {
    std::vector<Indices> next;
    for (std::size_t r = 0; r < largest && std::reduce(rows.begin(), rows.end()) < largest; ++r) {
      if (r == 0 || rows[r] < rows[r - 1]) ++next.emplace_back(rows)[r];
    }
    return next;
  });
}

/// The subspaces of the Fano plane.
inline Order fano() {
  return {16, [](std::size_t a, std::size_t b) {
            const std::size_t turn = (a + 14 - b) % 7;
            return a == 0 || b == 15 || (a < 8 && b >= 8 && (turn == 0 || turn == 1 || turn == 3));
          }};
}

/// Random points, each below those that are greater in every coordinate.
inline Order dominance(std::size_t size, std::size_t columns, std::uint64_t seed) {
  Random random(seed);
  std::vector<std::vector<double>> rows(size, std::vector<double>(columns));
  for (auto& row : rows) {
    for (double& value : row) value = random.uniform();
  }
  return {size, [&](std::size_t a, std::size_t b) {
            return std::equal(rows[a].begin(), rows[a].end(), rows[b].begin(), std::less<>());
          }};
}

inline Order free_distributive(std::size_t generators) { return ideals(boolean(generators)); }

/// Each pair at most `span` indices apart is related by chance. A short span gives a task graph.
inline Order random_order(std::size_t size, double density, std::uint64_t seed,
                          std::size_t span = 1000) {
  Random random(seed);
  return {size, [&](std::size_t a, std::size_t b) {
            return a < b && b - a <= span && random.chance(density);
          }};
}

/// Lines point away from the root with probability `upwards`.
inline Order random_tree(std::size_t size, double upwards, std::uint64_t seed) {
  Random random(seed);
  std::vector<Edge> edges;
  for (std::size_t v = 1; v < size; ++v) {
    const std::size_t parent = random.below(v);
    edges.push_back(random.chance(upwards) ? Edge{parent, v} : Edge{v, parent});
  }
  return {size, edges};
}

inline hasse::Context random_context(std::size_t objects, std::size_t attributes, double density,
                                     std::uint64_t seed) {
  const auto names = [](const std::string& prefix, std::size_t count) {
    std::vector<std::string> all;
    for (std::size_t i = 0; i < count; ++i) all.push_back(prefix + std::to_string(i));
    return all;
  };
  hasse::Context context(names("g", objects), names("m", attributes));
  Random random(seed);
  for (std::size_t cell = 0; cell < objects * attributes; ++cell) {
    if (random.chance(density)) context.set(cell / attributes, cell % attributes);
  }
  return context;
}

inline Order random_lattice(std::size_t objects, std::size_t attributes, double density,
                            std::uint64_t seed) {
  return hasse::ConceptLattice(random_context(objects, attributes, density, seed));
}

/// The completion of an order of dimension 2 has dimension 2, and so is planar.
inline Order random_planar_lattice(std::size_t points, std::uint64_t seed) {
  Indices rank = hasse::detail::first_indices(points);
  Random(seed).shuffle(rank);
  hasse::Context context = random_context(points, points, 0, 0);
  for (std::size_t a = 0; a < points; ++a) {
    for (std::size_t b = a; b < points; ++b) {
      if (rank[a] <= rank[b]) context.set(a, b);
    }
  }
  return hasse::ConceptLattice(context);
}

/// A mixed bag of up to 216 elements each.
inline std::vector<Named> assortment() {
  return {{"partitions-4", partitions(4)},
          {"partitions-5", partitions(5)},
          {"tamari-4", tamari(4)},
          {"tamari-5", tamari(5)},
          {"tamari-6", tamari(6)},
          {"weak-order-4", weak_order(4)},
          {"weak-order-5", weak_order(5)},
          {"divisors-360", chain_product({4, 3, 2})},
          {"divisors-5040", chain_product({5, 3, 2, 2})},
          {"divisors-55440", chain_product({5, 3, 2, 2, 2})},
          {"chains-6x6x6", chain_product({6, 6, 6})},
          {"boolean-6", boolean(6)},
          {"free-distributive-3", free_distributive(3)},
          {"free-distributive-4", free_distributive(4)},
          {"random-20", random_order(20, 0.2, 1)},
          {"random-50", random_order(50, 0.08, 2)},
          {"random-100", random_order(100, 0.04, 3)},
          {"scattered-40", random_order(40, 0.03, 4)},
          {"tasks-40", random_order(40, 0.3, 5, 7)},
          {"tasks-150", random_order(150, 0.2, 6, 12)},
          {"lattice-10x8", random_lattice(10, 8, 0.45, 7)},
          {"lattice-20x12", random_lattice(20, 12, 0.35, 8)},
          {"planar-12", random_planar_lattice(12, 9)},
          {"planar-30", random_planar_lattice(30, 10)},
          {"tree-40", random_tree(40, 1, 11)},
          {"mixed-tree-40", random_tree(40, 0.5, 12)},
          {"fence-21", fence(21)},
          {"crown-12", crown(6)},
          {"diamond-50", diamond(50)},
          {"pentagon", pentagon()}};
}

}  // namespace families
