// The look of a DOT label in HTML. What a style cannot hold is named in the summary.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "hasse/io/read/dot_texts.hpp"

namespace hasse::detail {

struct HtmlTag {
  std::string_view name;
  std::string_view attributes;

  /// The value of an attribute, or nothing.
  std::string operator[](std::string_view key) const {
    for (std::string_view rest = attributes; holds_any(rest, "\"'");) {
      const std::size_t open = rest.find_first_of("\"'"), close = rest.find(rest[open], open + 1);
      if (same_word(trimmed(rest.substr(0, rest.find('='))), key)) {
        return without_entities(rest.substr(open + 1, close - open - 1));
      }
      rest.remove_prefix(close == npos ? rest.size() : close + 1);
    }
    return "";
  }
};

/// The tags of an object's label. There are none unless it is HTML.
class HtmlLabel {
 public:
  explicit HtmlLabel(void* object) {
    const std::string_view label = dot_attribute(object, "label");
    if (is_dot_html(label)) html_ = without_comments(label);
    for (std::string_view rest = html_; holds_any(rest, "<");) {
      rest.remove_prefix(rest.find('<') + 1);
      const std::string_view tag = rest.substr(0, rest.find('>'));
      const std::size_t end = (std::min)(tag.find_first_of("/ \n\t", 1), tag.size());
      tags_.push_back({tag.substr(0, end), tag.substr(end)});
    }
  }
  HtmlLabel(const HtmlLabel&) = delete;
  HtmlLabel& operator=(const HtmlLabel&) = delete;

  std::vector<HtmlTag> all(std::string_view name) const {
    std::vector<HtmlTag> found = tags_;
    std::erase_if(found, [&](const HtmlTag& tag) { return !same_word(tag.name, name); });
    return found;
  }
  bool has(std::string_view name) const { return !all(name).empty(); }

  /// The first value that any tag has for an attribute.
  std::string first(std::string_view key) const {
    for (const HtmlTag& tag : tags_) {
      if (std::string value = tag[key]; !value.empty()) return value;
    }
    return "";
  }

  /// A font round the whole label gives its colour. Other marks within the text are lost.
  std::string text_colour(Source& source) const {
    const std::string_view html = trimmed(html_);
    const bool is_whole = all("font").size() == 1 && begins_with_word(html, "<font") &&
                          same_word(html.substr(html.rfind('<')), "</font>");
    std::string colour = is_whole ? first("color") : "";
    for (const std::string_view tag : {"font", "b", "i", "u", "s", "o", "img"}) {
      if (has(tag) && (tag != "font" || colour.empty())) {
        source.leave_out('<' + std::string(tag) + "> in labels");
      }
    }
    return colour;
  }

 private:
  std::string html_;
  std::vector<HtmlTag> tags_;
};

/// What a table looks like as a whole.
struct TableLook {
  std::string fill, outline;
  bool has_frame, is_rounded, has_all_rules, is_left_aligned;
};

/// The label must have a table. A fill counts if all cells have it, and an alignment if most do.
inline TableLook look_of_table(Source& source, const HtmlLabel& label) {
  const HtmlTag table = label.all("table").front();
  const std::vector<HtmlTag> cells = label.all("td");
  const auto values = [&](std::string_view key, const std::string& otherwise) {
    std::set<std::string> all;
    for (const HtmlTag& cell : cells) all.insert(cell[key].empty() ? otherwise : cell[key]);
    return all;
  };
  const auto aligned = [&](std::string_view side) {
    return static_cast<std::size_t>(std::count_if(
        cells.begin(), cells.end(), [&](HtmlTag cell) { return same_word(cell["align"], side); }));
  };
  const std::set<std::string> fills = values("bgcolor", table["bgcolor"]);
  if (fills.size() > 1) source.leave_out("the fills of single cells");
  if (aligned("right") > 0 || (aligned("left") > 0 && aligned("left") < cells.size())) {
    source.leave_out("the alignment of single cells");
  }
  if (cells.size() > label.all("tr").size()) source.leave_out("the columns of tables");
  for (const char* key : {"border", "color", "sides", "style", "href", "tooltip", "title"}) {
    if (values(key, "").size() > 1) source.leave_out(std::string(key) + " of single cells");
  }
  const bool has_cell_borders =
      (table["cellborder"].empty() ? table["border"] : table["cellborder"]) != "0";
  return {
      .fill = fills.size() == 1 ? *fills.begin() : table["bgcolor"],
      .outline = table["color"],
      .has_frame = table["border"] != "0" || has_cell_borders || values("border", "0").size() > 1,
      .is_rounded = same_word(table["style"], "rounded"),
      .has_all_rules = has_cell_borders || table["rows"] == "*",
      .is_left_aligned = aligned("left") > 0 && 2 * aligned("left") >= cells.size()};
}

}  // namespace hasse::detail
