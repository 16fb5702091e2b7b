#pragma once

#include <istream>
#include <string>
#include <vector>

#include "hasse/io/read/assemble.hpp"
#include "hasse/io/read/cross_table.hpp"
#include "hasse/io/read/detect.hpp"
#include "hasse/io/read/dominance_table.hpp"
#include "hasse/io/read/freese_lattice.hpp"
#include "hasse/io/read/look_alikes.hpp"

namespace hasse {

struct Input {
  /// Numbered by name, so the order of a file's lines does not matter. It has a drawing only if
  /// the file was a saved one.
  Diagram diagram;
  Format format = Format::table;
  /// One line: what was read, and any reading that the user should check.
  std::string summary;
};

namespace detail {

inline Contents parse_cells(Source& source, Format format) {
  Cells cells = split_cells(source);
  if (format == Format::pairs) return PairList(source, cells).as_order();
  if (format == Format::incidence) return PairList(source, cells).as_incidence();
  if (source.options.scale == Scale::none) cells.bring_to_front(find_names_column(cells));
  const Table table(source, cells);
  if (source.options.scale == Scale::nominal) return scale_nominally(table);
  if (source.options.scale == Scale::dominance) return scale_by_dominance(source, table);
  return read_cross_table(source, table);
}

inline Contents parse(Source& source, Format format, const std::vector<Reader>& readers) {
  if (source.options.scale != Scale::none && format != Format::table) {
    source.fail(0, "--scale needs a table, and this is none");
  }
  for (const Reader& reader : readers) {
    if (std::count(reader.formats.begin(), reader.formats.end(), format) > 0) {
      return reader.parse(source);
    }
  }
  switch (format) {
    case Format::burmeister:
      return parse_burmeister(source);
    case Format::conexp_simple:
      return parse_conexp_simple(source);
    case Format::chains:
      return parse_chains(source);
    case Format::fimi:
      return parse_fimi(source);
    case Format::freese:
      return parse_freese(source);
    case Format::json:
      source.fail(0,
                  "this is JSON, which needs a build with nlohmann/json and hasse::json_reader()");
    case Format::dot:
      source.fail(0,
                  "this is DOT, which needs a build with Graphviz's cgraph (libgraphviz-dev) and "
                  "hasse::dot_reader()");
    case Format::cex:
    case Format::graphml:
      source.fail(0, "this is XML, which needs a build with pugixml and hasse::xml_reader()");
    default:
      return parse_cells(source, format);
  }
}

inline Source open_source(std::istream& in, const ReadOptions& options) {
  Decoded decoded = decode(in, options);
  Source source{options, std::move(decoded.text)};
  if (decoded.is_windows_1252) source.notes.emplace_back("read as Windows-1252");
  return source;
}

}  // namespace detail

/// Reads an order, a saved drawing, or a context as its concept lattice. Open files in binary mode.
/// JSON, XML and DOT need their `readers`. Throws ReadError.
inline Input read(std::istream& in, const ReadOptions& options = {},
                  const std::vector<Reader>& readers = {}) {
  detail::Source source = detail::open_source(in, options);
  Input input;
  input.format = options.from ? *options.from : detail::detect(source);
  detail::Contents contents = detail::parse(source, input.format, readers);
  const Context* context = std::get_if<Context>(&contents.value);
  if (context == nullptr && options.min_support > 0) {
    source.fail(0, "--min-support needs a context, but this is an order");
  }
  input.diagram =
      std::visit([&](auto& value) { return detail::assemble(source, value); }, contents.value);
  if (input.format == Format::pairs || input.format == Format::chains) {
    detail::note_look_alikes(source, input.diagram.names);
  }
  if (input.format == Format::incidence) {
    detail::note_look_alikes(source, input.diagram.objects);
    detail::note_look_alikes(source, input.diagram.attributes);
  }
  const Order& order = input.diagram.order;
  if (context != nullptr) {
    input.summary = contents.kind + ", " + detail::counted(context->objects().size(), "object") +
                    ", " + detail::counted(context->attributes().size(), "attribute") + ": " +
                    detail::counted(order.size(), "concept") +
                    (options.min_support > 0 ? " with enough support" : "");
  } else {
    input.summary = contents.kind + ": " + detail::counted(order.size(), "element") + ", " +
                    detail::counted(order.covers().size(), "line");
  }
  for (const std::string& note : source.notes) input.summary.append("; ").append(note);
  return input;
}

/// Reads a context in the file's order, without finding its concepts. Throws ReadError.
inline Context read_context(std::istream& in, const ReadOptions& options = {},
                            const std::vector<Reader>& readers = {}) {
  detail::Source source = detail::open_source(in, options);
  detail::Contents contents =
      detail::parse(source, options.from ? *options.from : detail::detect(source), readers);
  if (!std::holds_alternative<Context>(contents.value)) {
    source.fail(0, "expected a context, but this is an order");
  }
  return std::get<Context>(std::move(contents.value));
}

}  // namespace hasse
