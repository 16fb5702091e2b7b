#pragma once

#include <istream>
#include <string>
#include <vector>

#include "hasse/io/read/data_table.hpp"
#include "hasse/io/read/formats.hpp"
#include "hasse/model/diagram.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/model/select_part.hpp"

// From a file in any format to a diagram.

namespace hasse {

struct Input {
  /// Numbered by name, so the order of a file's lines does not matter. It has a drawing only if
  /// the file was a saved one.
  Diagram diagram;
  Format format = Format::table;
  /// One line: what was read, and any reading that the user should check.
  std::string summary;
  /// Those that a saved drawing was made with, which give its figure again.
  SceneOptions scene = {};
  /// Those parts of the summary that the user should check.
  std::vector<std::string> doubts = {};
  /// The name that a DOT file gives its graph, if any.
  std::string graph_name = {};
};

/// Reads an order, a saved drawing, or a context as its concept lattice. Open files in binary mode.
/// JSON, XML and DOT need their `readers`. Throws ReadError.
Input read(std::istream& in, const ReadOptions& options = {},
           const std::vector<Reader>& readers = {});

/// The same of pairs that are in memory, as if a file had given them. Each element has an id of its
/// own, by which it is found again, since they are numbered anew and may be merged or left out.
Input read(const std::vector<std::string>& names, const std::vector<std::string>& ids,
           const std::vector<Edge>& pairs, const ReadOptions& options = {});

/// The same of a table whose cells have types. What it is read as depends on those and on its
/// headings, and not on the sequence of its rows.
Input read(const DataTable& table, const ReadOptions& options = {});

/// Reads a context in the file's order, without finding its concepts. Throws ReadError.
Context read_context(std::istream& in, const ReadOptions& options = {},
                     const std::vector<Reader>& readers = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/read-inl.hpp"
#endif
