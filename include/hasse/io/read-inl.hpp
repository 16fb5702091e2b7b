#pragma once

#include "hasse/io/read.hpp"
#include "hasse/io/read/assemble.hpp"
#include "hasse/io/read/column_colours.hpp"
#include "hasse/io/read/format_table.hpp"
#include "hasse/io/read/interval.hpp"
#include "hasse/io/read/open_source.hpp"
#include "hasse/io/read/text/surroundings.hpp"
#include "hasse/io/read/typed_table.hpp"
#include "hasse/model/style/links.hpp"
#include "hasse/support/definition.hpp"

// The definitions of read.hpp.

namespace hasse {

namespace detail {

inline Contents parse(Source& source, Format format, const std::vector<Reader>& readers) {
  if (source.options.scale != Scale::none && format != Format::table) {
    source.fail(0, "`ReadOptions::scale` needs a table, and this is none");
  }
  for (const Reader& reader : readers) {
    if (std::count(reader.formats.begin(), reader.formats.end(), format) > 0) {
      return reader.parse(source);
    }
  }
  const FormatEntry& entry = entry_of(format);
  if (entry.parse == nullptr) source.fail(0, "this is " + std::string(entry.needs));
  Contents contents = entry.parse(source);
  check_bare_names(source, format, contents);
  if (source.is_guessed() && entry.proof == Proof::shape) check_substance(source, format, contents);
  return contents;
}

inline ReadOptions with_implied_scale(ReadOptions options) {
  if (options.scale == Scale::none && !options.columns.empty()) options.scale = Scale::nominal;
  if (options.scale != Scale::dominance && !options.reversed.empty()) {
    throw ReadError(options.name, 0,
                    "`ReadOptions::reversed` needs `ReadOptions::scale = Scale::dominance`");
  }
  return options;
}

/// What a part leaves out. Of a context's other concepts, the number is not known.
inline std::string describe_omissions(const Part& part) {
  Names omitted;
  if (!part.below.empty()) omitted.push_back("what is not below " + in_quotes(part.below));
  if (!part.above.empty()) omitted.push_back("what is not above " + in_quotes(part.above));
  if (part.labelled_only) omitted.emplace_back("what has no label");
  if (part.top > 0) {
    omitted.push_back("what is not among the " + std::to_string(part.top) + " largest");
  }
  if (part.no_bounds) omitted.emplace_back("a top or bottom without a label");
  return "left out: " + joined(omitted, ", and ");
}

inline Diagram assemble_part(Source& source, Contents& contents) {
  const Part& part = source.options.part;
  try {
    if (auto* relation = std::get_if<Relation>(&contents.value)) {
      contents.dropped = keep_interval(*relation, part);
    }
    Diagram diagram =
        std::visit([&](auto& value) { return assemble(source, value); }, contents.value);
    if (part == Part()) return diagram;
    source.notes.push_back(describe_omissions(part));
    if (const auto* context = std::get_if<Context>(&contents.value)) {
      Names lost;
      if (const std::size_t count = context->objects().size() - diagram.objects.size()) {
        lost.push_back(counted(count, "object"));
      }
      if (const std::size_t count = context->attributes().size() - diagram.attributes.size()) {
        lost.push_back(counted(count, "attribute"));
      }
      if (!lost.empty()) source.notes.back() += " (" + joined(lost, " and ") + " with it)";
      return diagram;
    }
    Diagram rest = select_part(diagram, part);
    source.notes.back() +=
        " (" + counted(contents.dropped + diagram.order.size() - rest.order.size(), "element") +
        ')';
    return rest;
  } catch (const std::invalid_argument& error) {
    if (part == Part()) throw;
    source.fail(0, error.what());
  }
}

inline Input input_of(Source& source, Format format, Contents contents) {
  const ReadOptions& options = source.options;
  Input input;
  const Context* context = std::get_if<Context>(&contents.value);
  if (context == nullptr && options.min_support > 0) {
    source.fail(0, "`ReadOptions::min_support` needs a context, but this is an order");
  }
  input.diagram = assemble_part(source, contents);
  colour_by_column(source, std::move(contents.colour_values), input.diagram);
  input.format = contents.format.value_or(format);
  input.scene = contents.scene;
  input.graph_name = contents.name;

  const Order& order = input.diagram.order;
  if (context != nullptr) {
    input.summary = contents.kind + ", " + counted(context->objects().size(), "object") + ", " +
                    counted(context->attributes().size(), "attribute") + ": " +
                    counted(order.size(), "concept") +
                    (options.min_support > 0 ? " with enough support" : "");
  } else {
    input.summary = contents.kind + ": " + counted(order.size(), "element") + ", " +
                    counted(order.covers().size(), "line");
  }
  source.notes.push_back(drop_unsafe_links(input.diagram));
  const std::string implied =
      input.diagram.shown ? "" : describe_implied(input.diagram, source.options.draws_implied);
  source.notes.push_back(implied);
  if (!source.undrawn.empty()) source.notes.push_back("not drawn: " + joined(source.undrawn, ", "));
  std::erase(source.notes, "");
  for (const std::string& note : source.notes) input.summary.append("; ").append(note);
  input.doubts = source.notes;
  std::erase_if(input.doubts, [&](const std::string& note) {
    return note.starts_with(describe_omissions(options.part)) ||
           (note == implied && (source.options.draws_implied || input.diagram.line_styles.empty()));
  });
  return input;
}

}  // namespace detail

HASSE_DEFINITION Input read(std::istream& in, const ReadOptions& options,
                            const std::vector<Reader>& readers) {
  ReadOptions settled = detail::with_implied_scale(options);
  detail::Source source = detail::open_source(in, settled);
  const bool has_records = detail::looks_like_json(source.text) && options.columns.size() == 2;
  const bool is_pair_of_columns =
      options.scale == Scale::none && (has_records || detail::chooses_pair(source));
  if (is_pair_of_columns) settled.scale = Scale::none;
  const Format format = options.from                         ? *options.from
                        : is_pair_of_columns && !has_records ? Format::pairs
                                                             : detail::detect(source);
  detail::Contents contents = detail::parse(source, format, readers);
  return detail::input_of(source, format, std::move(contents));
}

HASSE_DEFINITION Input read(const std::vector<std::string>& names,
                            const std::vector<std::string>& ids, const std::vector<Edge>& pairs,
                            const ReadOptions& options) {
  detail::Source source{options, ""};
  if (options.scale != Scale::none || !options.columns.empty()) {
    source.fail(0,
                "`ReadOptions::scale` and `ReadOptions::columns` need a table, and this is none");
  }
  detail::Relation relation;
  for (std::size_t v = 0; v < (std::min)(names.size(), ids.size()); ++v) {
    relation.ids[relation.add(source, ids[v], names[v])] = ids[v];
  }
  if (relation.ids.size() != (std::max)(names.size(), ids.size())) {
    throw std::invalid_argument("each element must have a name, and an id of its own");
  }
  for (const auto [lower, upper] : pairs) detail::checked((std::max)(lower, upper), names.size());
  relation.pairs = pairs;
  return detail::input_of(source, Format::pairs, {"order", std::move(relation)});
}

HASSE_DEFINITION Input read(const DataTable& table, const ReadOptions& options) {
  ReadOptions settled = detail::with_implied_scale(options);
  settled.decimal = options.decimal.value_or('.');
  detail::Source source{settled, ""};
  const detail::TypedTable typed(table);
  const bool are_pairs = options.scale == Scale::none && typed.holds_pairs(source);
  if (are_pairs) settled.scale = Scale::none;
  typed.complete_ordinal(settled.columns);
  return detail::input_of(source, are_pairs ? Format::pairs : Format::table,
                          are_pairs ? typed.as_pairs(source) : typed.as_table(source));
}

HASSE_DEFINITION Context read_context(std::istream& in, const ReadOptions& options,
                                      const std::vector<Reader>& readers) {
  ReadOptions settled = detail::with_implied_scale(options);
  detail::Source source = detail::open_source(in, settled);
  settled.part = {};
  // With the format settled, a square table stays a context.
  if (!settled.from) settled.from = detail::detect(source);
  detail::Contents contents = detail::parse(source, *settled.from, readers);
  if (!std::holds_alternative<Context>(contents.value)) {
    source.fail(0, "expected a context, but this is an order");
  }
  return std::get<Context>(std::move(contents.value));
}

}  // namespace hasse
