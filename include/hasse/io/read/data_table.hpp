// A table that is in memory, such as a data frame.
#pragma once

#include <string>
#include <variant>
#include <vector>

namespace hasse {

struct DataTable {
  /// The first stands for no value.
  using Cell = std::variant<std::monostate, bool, double, std::string>;

  struct Column {
    std::string name;
    std::vector<Cell> cells;               ///< One for each row.
    std::vector<std::string> levels = {};  ///< If its words have an order: all, from the least up.
  };

  std::vector<Column> columns;
  /// One for each row. It is never a criterion or an attribute.
  std::vector<std::string> index;
  /// The index only counts the rows, so a column of names takes its place.
  bool is_counted = false;
};

}  // namespace hasse
