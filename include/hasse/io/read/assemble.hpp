#pragma once

#include <algorithm>
#include <string>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/looks.hpp"
#include "hasse/model/select_part.hpp"
#include "hasse/order/context_parts.hpp"
#include "hasse/order/cycles.hpp"

// From what a reader found to a Diagram. Everything is numbered by name here, so that the picture
// does not depend on the order of a file's lines, rows or columns.

namespace hasse::detail {

inline void renumber(Indices& indices, const Indices& position) {
  for (std::size_t& index : indices) index = position[index];
  std::sort(indices.begin(), indices.end());
}

inline void sort_labels(Diagram& diagram) {
  for (const auto& [names, kind] : {std::pair{&diagram.objects, &Concept::objects},
                                    {&diagram.attributes, &Concept::attributes}}) {
    const Indices sorted = sorted_by_name(*names);
    const Indices position = positions_in(sorted);
    *names = items_at(*names, sorted);
    for (Concept& own : diagram.concepts) renumber(own.*kind, position);
  }
}

inline Diagram assemble(const Source& source, const Context& context) {
  const ReadOptions& options = source.options;
  const Indices sorted = sorted_by_name(context.attributes());
  const Indices position = positions_in(sorted);
  std::vector<Indices> rows;
  for (std::size_t g = 0; g < context.objects().size(); ++g) {
    renumber(rows.emplace_back(context.row(g)), position);
  }
  try {
    Diagram diagram = select_part(
        Context(context.objects(), items_at(context.attributes(), sorted), std::move(rows)),
        options.part, {options.min_support, options.max_elements});
    sort_labels(diagram);
    return diagram;
  } catch (const TooManyConcepts& error) {
    source.fail(0, std::string(error.what()) + "; keep the large ones with " +
                       (options.min_support > 0 ? "a higher " : "") +
                       "`ReadOptions::min_support = SHARE` or with `Part::top = N`, or raise the "
                       "limit with `ReadOptions::max_elements`");
  }
}

/// Labels the elements as concepts, if their extents and intents bear the order out.
inline void label_as_concepts(Diagram& diagram, const std::vector<Relation::FullConcept>& given,
                              const Indices& sorted) {
  NameTable objects;
  NameTable attributes;
  std::vector<Indices> extents, intents;
  const auto numbered = [](const Names& names, NameTable& table) {
    Indices indices;
    for (const std::string& name : names) indices.push_back(table.add(name));
    std::sort(indices.begin(), indices.end());
    return indices;
  };
  for (const std::size_t v : sorted) {
    extents.push_back(numbered(given[v].extent, objects));
    intents.push_back(numbered(given[v].intent, attributes));
  }
  const auto exceeds = [](const Indices& a, const Indices& b) { return a != b && includes(a, b); };
  for (const auto [a, b] : diagram.order.covers()) {
    if (!exceeds(extents[b], extents[a]) || !exceeds(intents[a], intents[b])) return;
  }
  diagram.names.assign(sorted.size(), "");
  diagram.concepts = reduced_concepts(diagram.order, extents, intents);
  diagram.objects = objects.names;
  diagram.attributes = attributes.names;
  sort_labels(diagram);
}

/// `sorted` takes the cycle's indices to the relation's.
[[noreturn]] inline void report_cycle(const Source& source, const Relation& relation,
                                      const Indices& cycle, const Indices& sorted) {
  Indices next(sorted.size(), no_index);
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    next[sorted[cycle[i]]] = sorted[cycle[(i + 1) % cycle.size()]];
  }
  std::size_t closed_at = npos;  // the cycle's last pair in the file
  for (std::size_t p = 0; p < relation.offsets.size(); ++p) {
    if (next[relation.pairs[p].lower] == relation.pairs[p].upper) closed_at = relation.offsets[p];
  }
  const CycleError named(cycle, [&, keys = relation.elements.keys()](std::size_t v) {
    const std::string& name = relation.elements.names[sorted[v]];
    return printable(name.empty() ? keys[sorted[v]] : name);
  });
  source.fail(
      closed_at == npos ? 0 : line_at(source.text, closed_at),
      std::string(named.what()) + "; `ReadOptions::merge_cycles` makes each cycle one element");
}

/// `sorted` takes the members' indices to the relation's.
inline Diagram diagram_of_classes(const Relation& relation, const Indices& sorted,
                                  Condensation classes) {
  Diagram diagram{.order = std::move(classes.order)};
  const auto append = [](const Names& more, Names& all, Indices& own) {
    for (const std::string& name : more) {
      own.push_back(all.size());
      all.push_back(name);
    }
  };
  for (const Indices& members : classes.members) {
    Names names;
    Concept& own = diagram.concepts.emplace_back();
    for (const std::size_t v : members) {
      names.push_back(relation.elements.names[sorted[v]]);
      if (relation.labels.empty()) continue;
      append(relation.labels[sorted[v]].extent, diagram.objects, own.objects);
      append(relation.labels[sorted[v]].intent, diagram.attributes, own.attributes);
    }
    diagram.names.push_back(joined(names, ", "));
  }
  sort_labels(diagram);
  return diagram;
}

inline Diagram assemble(Source& source, const Relation& relation) {
  source.check_size(relation.elements.names.size());
  const Names keys = relation.elements.keys();
  const Indices sorted = sorted_by_name(relation.elements.names, &keys);
  const Indices position = positions_in(sorted);
  std::vector<Edge> pairs = relation.pairs;
  for (Edge& pair : pairs) pair = {position[pair.lower], position[pair.upper]};
  Condensation classes = condense(sorted.size(), pairs);
  const auto cycles = static_cast<std::size_t>(
      std::count_if(classes.members.begin(), classes.members.end(),
                    [](const Indices& members) { return members.size() > 1; }));
  if (cycles > 0 && !source.options.merge_cycles) {
    try {
      static_cast<void>(Order(sorted.size(), pairs));
    } catch (const CycleError& error) {
      report_cycle(source, relation, error.cycle(), sorted);
    }
  }
  if (cycles > 0) source.notes.push_back(counted(cycles, "cycle") + " merged");
  Indices element_of(sorted.size());
  for (std::size_t c = 0; c < classes.members.size(); ++c) {
    for (const std::size_t member : classes.members[c]) element_of[sorted[member]] = c;
  }
  Diagram diagram = diagram_of_classes(relation, sorted, std::move(classes));

  add_looks(source, relation, element_of, diagram);
  if (relation.concepts.size() == sorted.size() && cycles == 0) {
    label_as_concepts(diagram, relation.concepts, sorted);
  }
  return diagram;
}

inline Diagram assemble(const Source&, Diagram& diagram) { return std::move(diagram); }

}  // namespace hasse::detail
