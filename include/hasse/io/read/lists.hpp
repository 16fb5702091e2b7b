#pragma once

#include <algorithm>
#include <optional>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/pair_columns.hpp"
#include "hasse/io/read/prerequisites.hpp"
#include "hasse/io/read/text/cells.hpp"
#include "hasse/text/numbers.hpp"

// Reads lists of names, with a head or without.

namespace hasse::detail {

/// Lines such as `name: a, b`, as in a Makefile.
class NamedLists {
 public:
  explicit NamedLists(std::string_view text) {
    LineReader lines(text);
    bool goes_on = false;
    while (const auto line = lines.next_statement()) {
      const std::string_view own = trimmed(line->text.substr(0, line->text.find(" # ")));
      const std::string_view part = own.substr(0, own.size() - (own.ends_with('\\') ? 1 : 0));
      if (goes_on) {
        if (is_in_entry_) entries_.back().items.append(" ").append(part);
      } else {
        const auto offset = static_cast<std::size_t>(line->text.data() - text.data());
        add({part, line->number}, offset, offset > 0 && text[offset - 1] == '\t');
        if (is_in_entry_) entries_.back().indent = offset - (text.rfind('\n', offset) + 1);
      }
      goes_on = own.ends_with('\\');
    }
  }

  /// Every line is understood, and some name has a list. Signs may be part of names only where
  /// separators part the lists, and some listed name has none.
  bool is_plain() const {
    bool has_list = false, has_sign = title_ && holds_any(title_->text, "<>"),
         has_plain_name = false;
    for (const Entry& entry : entries_) {
      has_list = has_list || !entry.items.empty();
      has_sign = has_sign || find_outside(entry.items, "<>") != npos;
      for (const std::string_view item : split_outside(entry.items, ",;")) {
        has_plain_name = has_plain_name || !holds_any(item, "<>");
      }
    }
    return !odd_line_ && has_list && (!has_sign || (has_plain_name && has_commas() && !title_));
  }

  Contents read(Source& source) const {
    if (odd_line_) {
      source.fail(odd_line_->number,
                  "expected name: a, b, but found " + in_quotes(odd_line_->text));
    }
    if (entries_.empty()) source.fail(0, "the file has only comments and empty rows");
    if (source.is_guessed()) refuse_nesting(source);
    if (title_) source.note_repair(in_quotes(title_->text) + " is read as a title");
    if (skipped_ > 0) {
      source.note_repair(counted(skipped_, "line") + " of recipes and settings skipped");
    }
    const std::string_view separators = has_commas() ? ",;" : " \t";
    ContextBuilder builder;
    Indices offsets;
    for (const Entry& entry : entries_) {
      builder.objects.add(unquoted(entry.name));
      offsets.resize(builder.objects.names.size(), entry.offset);
    }
    NameTable known = builder.objects;
    for (const Entry& entry : entries_) {
      for (const std::string_view item : split_outside(entry.items, separators)) {
        if (!holds_any(item, " ")) known.add(item);
      }
    }
    for (const Entry& entry : entries_) {
      const std::size_t object = builder.objects.add(unquoted(entry.name));
      for (const std::string_view item : split_outside(entry.items, separators)) {
        const bool is_filler =
            item == "|" || is_evident_placeholder(item) || (separators == " \t" && means_and(item));
        if (is_filler && !builder.objects.find(item)) continue;
        for (const std::string_view name : listed_with_and(
                 item, [&](std::string_view run) { return known.find(run).has_value(); })) {
          builder.set(object, builder.attributes.add(unquoted(name)));
        }
      }
    }
    const Names& items = builder.attributes.names;
    const bool is_order = std::any_of(items.begin(), items.end(), [&](const std::string& item) {
      return builder.objects.find(item);
    });
    const Context context = builder.build();
    if (is_order) return as_order(source, context, offsets);
    if (source.is_guessed() && !is_interwoven(context)) {
      const auto setting = std::find_if(entries_.begin(), entries_.end(), [](const Entry& entry) {
        return is_one_of(entry.items, {"true", "false"}) || may_be_number(entry.items);
      });
      const Entry& odd = setting == entries_.end() ? entries_.front() : *setting;
      const std::string line = in_quotes(std::string(odd.name) + ": " + odd.items);
      if (setting != entries_.end()) {
        source.fail_at(odd.offset, line +
                                       " looks like a setting; if it is an object with its "
                                       "attributes, say `ReadOptions::from = Format::lists`");
      }
      source.notes.push_back("the lists have little in common, but lines such as " + line +
                             " are read as objects with their attributes (`ReadOptions::from = "
                             "Format::lists` confirms that)");
    }
    return {"objects with their attributes", context};
  }

 private:
  struct Entry {
    std::string_view name;
    std::string items;
    std::size_t offset, indent = 0;
  };

  /// Keys below a key, as in YAML, would all pass for elements.
  void refuse_nesting(const Source& source) const {
    for (std::size_t i = 1; i < entries_.size(); ++i) {
      const Entry &outer = entries_[i - 1], &inner = entries_[i];
      if (!outer.items.empty() || inner.indent <= outer.indent) continue;
      source.fail_at(
          inner.offset,
          in_quotes(inner.name) + " is a key within " + in_quotes(outer.name) +
              ", as in YAML, which is not read; write one line of name: a, b for each element");
    }
  }

  bool has_commas() const {
    return std::any_of(entries_.begin(), entries_.end(),
                       [](const Entry& entry) { return find_outside(entry.items, ",;") != npos; });
  }

  void add(Line line, std::size_t offset, bool is_after_tab) {
    const std::size_t colon = find_outside(line.text, ":=");
    const std::string_view rest = colon == npos ? "" : line.text.substr(colon);
    const bool is_setting =
        rest.starts_with('=') || rest.starts_with(":=") || line.text.starts_with(".PHONY");
    is_in_entry_ = false;
    if (is_setting || (is_after_tab && !entries_.empty())) {
      ++skipped_;
    } else if (colon == npos && entries_.empty() && !title_) {
      title_ = line;
    } else if (colon == npos || colon == 0 || rest.starts_with("::") || rest.starts_with("://") ||
               find_outside(line.text.substr(0, colon), ",;\t<>") != npos ||
               (find_outside(rest.substr(1), "<>") != npos && holds_any(rest.substr(1), ":"))) {
      if (!odd_line_) odd_line_ = line;
    } else {
      std::string_view items = trimmed(rest.substr(1));
      if (items.ends_with(';')) items.remove_suffix(1);
      if (items.starts_with('[') && items.ends_with(']') && items.find(']') + 1 == items.size()) {
        items = items.substr(1, items.size() - 2);
      }
      entries_.push_back({trimmed(line.text.substr(0, colon)), std::string(items), offset});
      is_in_entry_ = true;
    }
  }

  /// Settings give each key one value, and prose repeats few words. In a context, most lists of
  /// several names meet others.
  static bool is_interwoven(const Context& context) {
    Indices uses(context.attributes().size());
    std::size_t long_lists = 0;
    for (std::size_t g = 0; g < context.objects().size(); ++g) {
      long_lists += context.row(g).size() > 1 ? 1U : 0U;
      for (const std::size_t m : context.row(g)) ++uses[m];
    }
    const auto shared = static_cast<std::size_t>(
        std::count_if(uses.begin(), uses.end(), [](std::size_t count) { return count > 1; }));
    return 3 * long_lists >= context.objects().size() && 3 * shared >= uses.size();
  }

  static Contents as_order(Source& source, const Context& lists, const Indices& offsets) {
    Relation relation;
    for (std::size_t g = 0; g < lists.objects().size(); ++g) {
      const std::size_t upper = relation.add(source, lists.objects()[g]);
      relation.declared.insert(upper);
      for (const std::size_t m : lists.row(g)) {
        relation.relate(source, relation.add(source, lists.attributes()[m]), upper, offsets[g]);
      }
    }
    source.notes.emplace_back("what a name lists is drawn below it (else `DrawOptions::flip`)");
    return {"named lists", std::move(relation)};
  }

  std::vector<Entry> entries_;
  std::optional<Line> title_, odd_line_;
  std::size_t skipped_ = 0;
  bool is_in_entry_ = false;
};

inline Contents parse_lists(Source& source) { return NamedLists(source.text).read(source); }

/// An object on each line, as the names of its attributes. Objects are named by their count.
inline Contents parse_baskets(Source& source) {
  const Cells cells = split_cells(source);
  ContextBuilder builder;
  for (std::size_t r = source.options.header == true ? 1 : 0; r < cells.size(); ++r) {
    const std::size_t object = builder.add_object(std::to_string(builder.objects.names.size() + 1));
    for (std::size_t c = 0; c < cells.width(r); ++c) {
      if (!cells.at(r, c).empty()) builder.set(object, builder.attributes.add(cells.at(r, c)));
    }
  }
  return {"baskets", builder.build()};
}

}  // namespace hasse::detail
