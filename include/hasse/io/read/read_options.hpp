#pragma once

#include <array>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "hasse/model/view/part.hpp"

// What a caller can say about a file, and what is thrown for a bad one.

namespace hasse {

enum class Format {
  burmeister,
  conexp_simple,
  json,
  cex,
  table,
  pairs,
  chains,
  incidence,
  fimi,
  freese,
  dot,
  graphml,
  matrix,
  literal,
  mermaid,
  lists,
  sets,
  baskets
};

/// The name of each Format, as the program's --from takes it.
inline constexpr std::array<std::string_view, 18> format_names = {
    "burmeister", "conexp",    "json",    "cex",   "table", "pairs",
    "chains",     "incidence", "fimi",    "lat",   "dot",   "graphml",
    "matrix",     "literal",   "mermaid", "lists", "sets",  "baskets"};

namespace detail {

/// How a message asks for a format.
inline std::string setting_for(Format format) {
  const std::string_view name = format == Format::conexp_simple ? "conexp_simple"
                                : format == Format::freese
                                    ? "freese"
                                    : format_names.at(static_cast<std::size_t>(format));
  return "`ReadOptions::from = Format::" + std::string(name) + '`';
}

}  // namespace detail

/// What to make of a table whose cells are not crosses.
enum class Scale {
  none,
  nominal,    ///< An attribute for each value of each column.
  dominance,  ///< Rows of numbers, ordered by being no greater in every column.
};

/// A column of a table, and the attributes that it gives, each called "column: ...".
struct Column {
  enum class Scale {
    nominal,       ///< One for each value.
    ordinal,       ///< "At least" each value.
    interordinal,  ///< "At least" and "at most" each value.
    cut,           ///< One for each range between thresholds.
  };
  std::string name = {};
  Scale scale = Scale::nominal;
  /// The thresholds of a cut or of an ordinal column of numbers, or the words of an ordinal column
  /// from the least up.
  std::vector<std::string> values = {};
};

/// Whatever is left unset is told from the content.
struct ReadOptions {
  std::string name = "input";  ///< For messages.
  std::optional<Format> from = {};
  Scale scale = Scale::none;
  /// One of several contexts or orders in a file, by number from 1 or by name.
  std::string pick = {};
  /// Whether a table or list begins with a header, and whether a table's first column names its
  /// rows.
  std::optional<bool> header = {};
  std::optional<bool> row_names = {};
  /// The decimal mark of a numeric table: '.' or ','.
  std::optional<char> decimal = {};
  /// Keeps the concepts that hold at least this share of the objects.
  double min_support = 0;

  std::size_t max_elements = 20'000;
  std::size_t max_bytes = std::size_t{16} << 20U;  ///< At most 1 GiB counts.
  std::size_t max_depth = 100;  ///< Of nested brackets or tags. At most 2,000 counts.

  /// Makes each cycle one element, which shows all its names.
  bool merge_cycles = false;
  Part part = {};
  /// If not empty, the only columns of a table to use. Without a `scale`, it implies
  /// Scale::nominal.
  std::vector<Column> columns = {};
  /// Under Scale::dominance, the columns in which lower is better.
  std::vector<std::string> reversed = {};
  /// A few words can give a flood of pairs. Reading stops once there are far more than this.
  std::size_t max_lines = 500'000;
  /// A column of a table, by which the elements are coloured as by colour_by(). A concept gets the
  /// mean, or the commonest value, of its extent.
  std::string colour_column = {};
  /// Whether the caller will set SceneOptions::implied. It changes only what the summary says.
  bool draws_implied = false;
};

/// Bad input. what() reads "name:line: cause".
class ReadError : public std::runtime_error {
 public:
  ReadError(const std::string& name, std::size_t line, const std::string& cause)
      : std::runtime_error(name + (line > 0 ? ':' + std::to_string(line) : "") + ": " + cause),
        line_(line) {}

  /// From 1, or 0 if the fault is not on one line.
  std::size_t line() const { return line_; }

 private:
  std::size_t line_;
};

}  // namespace hasse
