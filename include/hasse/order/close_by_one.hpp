#pragma once

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "hasse/order/clarified_context.hpp"
#include "hasse/order/order.hpp"

// The search for all concepts of a context.

namespace hasse::detail {

/// Finds the concepts with at least `min_objects` objects, and their covers. Intents are bit sets.
/// Extents are lists, which shrink as the search descends, and only the current path has any.
class CloseByOne {
 public:
  using Intent = std::vector<Word>;

  CloseByOne(const ClarifiedContext& context, std::size_t min_objects, std::size_t max_concepts)
      : context_(context),
        min_objects_(min_objects),
        max_concepts_(max_concepts),
        columns_(context.attributes.size()),
        holders_(columns_),
        everything_(words_for(columns_)),
        implied_(context.column_intents()) {
    for (std::size_t c = 0; c < columns_; ++c) everything_[c / word_bits] |= bit_mask(c);
    add(closure(first_indices(context.objects.size()), Intent(everything_.size()), no_index), 0);
    walk([this](std::size_t id, const Indices& extent) { add_children(id, extent); });
  }

  std::size_t size() const { return found_.size(); }
  const Intent& intent(std::size_t id) const { return *found_[id].intent; }

  /// Calls `visit(concept, lower covers, rows)`, with the rows that no lower concept holds.
  template <std::invocable<std::size_t, const Indices&, const Indices&> Visit>
  void for_each_concept(Visit visit) {
    Indices reached(size());
    walk([&](std::size_t id, const Indices& extent) {
      const Indices lower = lower_covers(id, extent, reached);
      Indices own;
      for (const std::size_t row : extent) {
        const auto is_held = [&](std::size_t other) { return holds(row, intent(other)); };
        if (std::none_of(lower.begin(), lower.end(), is_held)) own.push_back(row);
      }
      visit(id, lower, own);
    });
  }

 private:
  struct Found {
    const Intent* intent;
    std::size_t next_column;  // one past the column that led here
    std::size_t first_child = 0;
    std::size_t end_child = 0;
  };

  void add(Intent intent, std::size_t next_column) {
    if (size() == max_concepts_) throw TooManyConcepts(max_concepts_);
    found_.push_back({&ids_.emplace(std::move(intent), size()).first->first, next_column});
  }

  // Depth first, on a stack of our own, since a chain is as deep as it is long.
  template <std::invocable<std::size_t, const Indices&> Visit>
  void walk(Visit visit) {
    struct Descent {
      std::size_t child, end;
      Indices extent;
    };
    std::vector<Descent> path;
    const auto enter = [&](std::size_t id, Indices extent) {
      visit(id, extent);
      path.push_back({found_[id].first_child, found_[id].end_child, std::move(extent)});
    };
    enter(0, first_indices(context_.objects.size()));
    while (!path.empty()) {
      Descent& descent = path.back();
      if (descent.child == descent.end) {
        path.pop_back();
        continue;
      }
      const std::size_t id = descent.child++;
      Indices extent;
      for (const std::size_t row : descent.extent) {
        if (context_.crosses.test(row, found_[id].next_column - 1)) extent.push_back(row);
      }
      enter(id, std::move(extent));
    }
  }

  /// Whether the column implies a new one, other than itself, before `end`.
  bool implies_new(std::size_t column, const Intent& known, std::size_t end) const {
    const BitRow implied = implied_.row(column);
    for (std::size_t w = 0; w < words_for(end); ++w) {
      Word others = implied[w] & ~known[w];
      if (w == column / word_bits) others &= ~bit_mask(column);
      if (others != 0) return w * word_bits + lowest_bit(others) < end;
    }
    return false;
  }

  /// The new columns from `first` on, less some that imply a new one before `end(column)`. Without
  /// those, a chain would take cubic time.
  template <std::invocable<std::size_t> End>
  Intent promising(const Intent& known, const Indices& extent, std::size_t first, End end) const {
    Intent present(known.size());
    for (const std::size_t row : extent) unite(present, context_.crosses.row(row));
    Intent columns(known.size());
    for (std::size_t w = first / word_bits; w < known.size(); ++w) {
      columns[w] = everything_[w] & ~known[w];
      if (w == first / word_bits) columns[w] &= ~(bit_mask(first) - 1);
      for_each_bit(columns[w] & present[w], w * word_bits, [&](std::size_t c) {
        if (implies_new(c, known, end(c))) columns[w] &= ~bit_mask(c);
      });
    }
    return columns;
  }

  /// Calls `visit(column, rows)` for each of the columns that leaves enough objects.
  template <std::invocable<std::size_t, const Indices&> Visit>
  void for_each_refinement(const Intent& columns, const Indices& extent, Visit visit) {
    for (const std::size_t row : extent) {
      const BitRow crosses = context_.crosses.row(row);
      for (std::size_t w = 0; w < columns.size(); ++w) {
        for_each_bit(crosses[w] & columns[w], w * word_bits,
                     [&](std::size_t c) { holders_[c].push_back(row); });
      }
    }
    for_each_bit(columns, [&](std::size_t c) {
      std::size_t support = 0;
      for (const std::size_t row : holders_[c]) support += context_.objects[row].size();
      if (support >= min_objects_) visit(c, holders_[c]);
      holders_[c].clear();
    });
  }

  /// One word of the rows' common columns, given that they share `known` and `column`.
  Word common_word(const Indices& rows, const Intent& known, std::size_t column,
                   std::size_t w) const {
    const Word least = known[w] | (w == column / word_bits ? bit_mask(column) : 0);
    Word common = everything_[w];
    for (std::size_t i = 0; i < rows.size() && common != least; ++i) {
      common &= context_.crosses.row(rows[i])[w];
    }
    return common;
  }

  Intent closure(const Indices& rows, const Intent& known, std::size_t column) const {
    Intent common(known.size());
    for (std::size_t w = 0; w < known.size(); ++w) common[w] = common_word(rows, known, column, w);
    return common;
  }

  void add_children(std::size_t id, const Indices& extent) {
    const Intent& known = intent(id);
    found_[id].first_child = size();
    // A concept is taken only where the column is the first that it adds: so just once.
    const Intent columns =
        promising(known, extent, found_[id].next_column, [](std::size_t c) { return c; });
    for_each_refinement(columns, extent, [&](std::size_t c, const Indices& rows) {
      for (std::size_t w = 0; w <= c / word_bits; ++w) {
        const Word earlier = w == c / word_bits ? bit_mask(c) - 1 : ~Word{0};
        if ((common_word(rows, known, c, w) & ~known[w] & earlier) != 0) return;
      }
      add(closure(rows, known, c), c + 1);
    });
    found_[id].end_child = size();
  }

  // A lower concept is a cover if every promising column that it adds leads to it.
  Indices lower_covers(std::size_t id, const Indices& extent, Indices& reached) {
    const Intent& known = intent(id);
    Indices candidates;
    std::size_t bottom = no_index;  // looked up once, as most columns of a sparse table lead there
    const Intent columns = promising(known, extent, 0, [this](std::size_t) { return columns_; });
    for_each_refinement(columns, extent, [&](std::size_t c, const Indices& rows) {
      if (rows.empty() && bottom == no_index) bottom = ids_.at(everything_);
      const std::size_t lower = rows.empty() ? bottom : ids_.at(closure(rows, known, c));
      if (reached[lower]++ == 0) candidates.push_back(lower);
    });
    Indices covers;
    for (const std::size_t lower : candidates) {
      Intent added = intent(lower);
      intersect(added, columns);
      if (reached[lower] == count_bits(added)) covers.push_back(lower);
      reached[lower] = 0;
    }
    return covers;
  }

  bool holds(std::size_t row, const Intent& columns) const {
    const BitRow crosses = context_.crosses.row(row);
    for (std::size_t w = 0; w < columns.size(); ++w) {
      if ((columns[w] & ~crosses[w]) != 0) return false;
    }
    return true;
  }

  const ClarifiedContext& context_;
  std::size_t min_objects_;
  std::size_t max_concepts_;
  std::size_t columns_;
  std::vector<Indices> holders_;
  Intent everything_;
  BitMatrix implied_;  // by each column
  std::unordered_map<Intent, std::size_t, HashWords> ids_;
  std::vector<Found> found_;
};

}  // namespace hasse::detail
