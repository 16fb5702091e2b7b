#pragma once

#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

#include "hasse/order/context.hpp"
#include "hasse/support/bit_matrix.hpp"
#include "hasse/support/indices.hpp"
#include "hasse/support/random.hpp"

// The smaller context in which concepts are sought.

namespace hasse::detail {

struct HashWords {
  template <std::unsigned_integral T>
  std::size_t operator()(const std::vector<T>& words) const {
    std::uint64_t hash = words.size();
    for (const T word : words) hash = (std::rotl(hash, 23) ^ word) * 0x9e3779b97f4a7c15U;
    return scramble(hash);
  }
};

/// A context without rare attributes, and with equal rows and equal columns merged.
struct ClarifiedContext {
  std::vector<Indices> objects;     // of each row
  std::vector<Indices> attributes;  // of each column
  BitMatrix crosses;

  /// For each column, those that all its rows have.
  BitMatrix column_intents() const {
    const std::size_t columns = attributes.size();
    BitMatrix intents(columns, columns);
    for (std::size_t c = 0; c < columns; ++c) intents.set(0, c);
    for (std::size_t c = 1; c < columns; ++c) unite(intents.row(c), intents.row(0));
    for (std::size_t r = 0; r < objects.size(); ++r) {
      for_each_bit(crosses.row(r),
                   [&](std::size_t c) { intersect(intents.row(c), crosses.row(r)); });
    }
    return intents;
  }
};

/// Groups the attributes that at least `min_objects` objects have by their extent.
inline std::vector<Indices> frequent_columns(const Context& context, std::size_t min_objects) {
  // Partition refinement: each row splits every group into those it has and the rest.
  const std::size_t count = context.attributes().size();
  Indices support(count);
  Indices group(count);
  Indices members{count};
  Indices hits(1);
  Indices split(1, no_index);
  Indices touched;
  for (std::size_t g = 0; g < context.objects().size(); ++g) {
    for (const std::size_t m : context.row(g)) {
      ++support[m];
      if (hits[group[m]]++ == 0) touched.push_back(group[m]);
    }
    for (const std::size_t old : touched) {
      split[old] = old;
      if (hits[old] < members[old]) {
        split[old] = members.size();
        members[old] -= hits[old];
        members.push_back(hits[old]);
        hits.push_back(0);
        split.push_back(no_index);
      }
      hits[old] = 0;
    }
    for (const std::size_t m : context.row(g)) group[m] = split[group[m]];
    touched.clear();
  }
  std::vector<Indices> columns;
  Indices column_of(members.size(), no_index);
  for (std::size_t m = 0; m < count; ++m) {
    if (support[m] < min_objects) continue;
    if (column_of[group[m]] == no_index) {
      column_of[group[m]] = columns.size();
      columns.emplace_back();
    }
    columns[column_of[group[m]]].push_back(m);
  }
  return columns;
}

/// Distinct columns, and in a whole lattice distinct rows, are distinct concepts. So most contexts
/// past the limit are refused here, before the bit matrix is allocated.
inline ClarifiedContext clarify(const Context& context, std::size_t min_objects,
                                std::size_t max_concepts) {
  ClarifiedContext clarified;
  clarified.attributes = frequent_columns(context, min_objects);
  if (clarified.attributes.size() > max_concepts) throw TooManyConcepts(max_concepts);
  Indices column_of(context.attributes().size(), no_index);
  for (std::size_t c = 0; c < clarified.attributes.size(); ++c) {
    column_of[clarified.attributes[c].front()] = c;
  }
  std::unordered_map<Indices, std::size_t, HashWords> rows;
  Indices row;
  for (std::size_t g = 0; g < context.objects().size(); ++g) {
    row.clear();
    for (const std::size_t m : context.row(g)) {
      if (column_of[m] != no_index) row.push_back(column_of[m]);
    }
    const auto [found, is_new] = rows.try_emplace(row, rows.size());
    if (is_new) clarified.objects.emplace_back();
    clarified.objects[found->second].push_back(g);
    if (min_objects <= 1 && rows.size() > max_concepts) throw TooManyConcepts(max_concepts);
  }
  clarified.crosses = BitMatrix(rows.size(), clarified.attributes.size());
  for (const auto& [columns, r] : rows) {
    for (const std::size_t c : columns) clarified.crosses.set(r, c);
  }
  return clarified;
}

}  // namespace hasse::detail
