#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "hasse/order/close_by_one.hpp"
#include "hasse/order/concept_lattice.hpp"

// Parts of a concept lattice that are found without the rest.

namespace hasse::detail {

inline bool includes(const Indices& larger, const Indices& smaller) {
  return std::includes(larger.begin(), larger.end(), smaller.begin(), smaller.end());
}

/// The attributes that all objects share which have those of `some`.
inline Indices closed_intent(const Context& context, const Indices& some) {
  Indices common = first_indices(context.attributes().size());
  for (std::size_t g = 0; g < context.objects().size(); ++g) {
    if (includes(context.row(g), some)) {
      std::erase_if(common, [&](std::size_t m) { return !context.has(g, m); });
    }
  }
  return common;
}

/// The context whose lattice is the interval between two intents: the objects of the upper concept,
/// and the attributes of the lower one. What they inherit gathers at its ends.
inline Context interval_context(const Context& context, const Indices& lower,
                                const Indices& upper) {
  std::vector<std::string> objects;
  std::vector<std::string> attributes;
  std::vector<Indices> rows;
  for (const std::size_t m : lower) attributes.push_back(context.attributes()[m]);
  for (std::size_t g = 0; g < context.objects().size(); ++g) {
    if (!includes(context.row(g), upper)) continue;
    objects.push_back(context.objects()[g]);
    Indices& row = rows.emplace_back();
    for (const std::size_t m : context.row(g)) {
      const auto found = std::lower_bound(lower.begin(), lower.end(), m);
      if (found != lower.end() && *found == m) {
        row.push_back(static_cast<std::size_t>(found - lower.begin()));
      }
    }
  }
  return {objects, attributes, rows};
}

/// The least number of objects to demand that leaves at most `count` concepts, by bisection. Each
/// trial stops at one more.
inline std::size_t least_extent_for(const Context& context, std::size_t count) {
  std::size_t low = 0;
  for (std::size_t high = context.objects().size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    try {
      const ClarifiedContext clarified = clarify(context, middle, count);
      static_cast<void>(CloseByOne(clarified, middle, count));
      high = middle;
    } catch (const TooManyConcepts&) {
      low = middle + 1;
    }
  }
  return low;
}

/// The object and attribute concepts alone: the AOC-poset.
inline Poset<Concept> labelled_concepts(const Context& context, std::size_t max_elements) {
  const ClarifiedContext clarified = clarify(context, 0, max_elements);
  const BitMatrix column_intents = clarified.column_intents();
  std::map<std::vector<Word>, Concept> by_intent;
  for (std::size_t r = 0; r < clarified.objects.size(); ++r) {
    const BitRow row = clarified.crosses.row(r);
    by_intent[{row.begin(), row.end()}].objects = clarified.objects[r];
  }
  for (std::size_t c = 0; c < clarified.attributes.size(); ++c) {
    const BitRow intent = column_intents.row(c);
    by_intent[{intent.begin(), intent.end()}].attributes = clarified.attributes[c];
  }
  if (by_intent.size() > max_elements) throw TooManyConcepts(max_elements);
  std::vector<const std::vector<Word>*> intents;
  std::vector<Concept> concepts;
  for (const auto& [intent, labels] : by_intent) {
    intents.push_back(&intent);
    concepts.push_back(labels);
  }
  Order order(concepts.size(), [&](std::size_t a, std::size_t b) {
    return std::equal(intents[a]->begin(), intents[a]->end(), intents[b]->begin(),
                      [](Word own, Word other) { return (other & ~own) == 0; });
  });
  return {std::move(concepts), std::move(order)};
}

}  // namespace hasse::detail
