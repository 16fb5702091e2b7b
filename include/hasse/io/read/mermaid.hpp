#pragma once

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/mermaid_chart.hpp"
#include "hasse/io/read/mermaid_header.hpp"
#include "hasse/io/read/mermaid_text.hpp"

// Reads Mermaid flowcharts.

namespace hasse::detail {

/// A Mermaid flowchart. A vertical one stays the way up that Mermaid draws it, and in a horizontal
/// one an arrow points from the lower element.
class Flowchart {
 public:
  Flowchart(Source& source, const FlowchartHeader& header)
      : source_(source), header_(header), rest_(header.body) {}

  Relation read() {
    while (!(rest_ = skip_mermaid_comments(rest_)).empty()) {
      statement_ = rest_;
      if (!accept(";") && !read_setting()) read_chain();
    }
    while (!open_.empty()) close_subgraph();
    if (source_.text.find("%%{") != npos || source_.text.find("\nconfig:") != npos) {
      source_.leave_out("the configuration");
    }
    Relation relation =
        MermaidRelation(source_, chart_).build(!is_one_of(header_.direction, {"TB", "TD", "v"}));
    relation.title = yaml_value(header_.title);
    relation.hints.direction = is_one_of(header_.direction, {"LR", ">"})   ? Direction::right
                               : is_one_of(header_.direction, {"RL", "<"}) ? Direction::left
                                                                           : Direction::up;
    return relation;
  }

 private:
  using Link = MermaidChart::Link;
  using Lists = MermaidChart::Lists;

  std::size_t offset() const {
    return static_cast<std::size_t>(statement_.data() - source_.text.data());
  }
  [[noreturn]] void fail(const std::string& expected) const {
    source_.fail_at(offset(), "expected " + expected + " in the Mermaid line " +
                                  in_quotes(statement_.substr(0, statement_.find('\n'))));
  }
  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  std::string_view skip(std::string_view characters) {
    return take(rest_.find_first_not_of(characters));
  }
  bool accept(std::string_view text) {
    return rest_.starts_with(text) && !take(text.size()).empty();
  }

  /// Takes the closing text too. None counts between quotation marks.
  std::string_view read_until(std::string_view closing) {
    bool is_quoted = false, has_broken = false;
    for (std::size_t i = 0; i < rest_.size(); ++i) {
      if (rest_[i] == '"') is_quoted = !is_quoted;
      if (is_quoted) continue;
      if (rest_.substr(i).starts_with(closing)) return take(i + closing.size()).substr(0, i);
      has_broken = has_broken || rest_[i] == '\n';
      if (has_broken && (bracket_step(rest_[i]) > 0 || rest_.substr(i).starts_with("--"))) break;
    }
    fail("a closing " + std::string(closing));
  }

  static bool begins_link(std::string_view text) {
    text.remove_prefix(text.starts_with('<') ? 1 : 0);
    return is_one_of(text.substr(0, 2), {"--", "==", "-.", "~~"});
  }

  /// To the end of the line or a semicolon, unless that ends an entity, or more of a style follows.
  std::size_t setting_length() const {
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    for (std::size_t end = 0;; ++end) {
      const std::size_t step = find_outside(line.substr(end), ";");
      if (step == npos) return line.size();
      const std::string_view next = trimmed(line.substr((end += step) + 1));
      const std::size_t key = next.find_first_not_of("abcdefghijklmnopqrstuvwxyz-"),
                        hash = line.rfind('#', end);
      const bool ends_entity = hash != npos && entity_value(line.substr(hash + 1, end - hash - 1));
      if (!ends_entity &&
          (key == 0 || key == npos || next[key] != ':' || next.substr(key).starts_with(":::"))) {
        return end;
      }
    }
  }

  /// As `id [title]`, or a title that is the id too.
  void open_subgraph(std::string_view words) {
    const std::size_t bracket = words.ends_with(']') ? find_outside(words, "[") : npos;
    const std::string_view id = trimmed(words.substr(0, bracket));
    source_.check_depth(open_.size() + 1, offset());
    const std::size_t own =
        chart_.item(id.empty() ? '\n' + std::to_string(offset()) : std::string(id));
    chart_.ids.names[own] = mermaid_text(
        source_, bracket == npos ? id : words.substr(bracket + 1, words.size() - bracket - 2),
        chart_.items[own].style);
    mention(own);
    open_.push_back({own});
  }

  /// As in Mermaid, an item belongs to the first subgraph that ends after naming it.
  void close_subgraph() {
    const Indices named = std::move(open_.back());
    open_.pop_back();
    for (const std::size_t item : named) {
      const auto is_open = [&](const Indices& outer) { return outer.front() == item; };
      if (chart_.items[item].owner == no_index && !chart_.holds(item, named.front()) &&
          std::none_of(open_.begin(), open_.end(), is_open)) {
        chart_.items[item].owner = named.front();
      }
    }
  }

  void mention(std::size_t item) {
    if (!open_.empty()) open_.back().push_back(item);
  }

  /// A statement that begins with a keyword. Returns whether it is one.
  bool read_setting() {
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\n;:{"));
    const std::string_view after = trimmed(rest_.substr(word.size()));
    if ((word == "accTitle" || word == "accDescr") && holds_any(after.substr(0, 1), ":{")) {
      if (after.starts_with('{') && after.find('}') == npos) fail("a closing }");
      take(rest_.find(after.starts_with('{') ? '}' : '\n'));
      accept("}");
      return true;
    }
    constexpr std::array keywords{"subgraph", "end",   "direction", "classDef",
                                  "class",    "style", "linkStyle", "click"};
    if (std::count(keywords.begin(), keywords.end(), word) == 0 ||
        rest_.substr(word.size()).starts_with(':')) {
      return false;
    }
    const std::string_view words = trimmed(take(setting_length()).substr(word.size()));
    if (begins_link(words) || (word == "end" && !words.empty() && !words.starts_with("%%"))) {
      fail("a node whose name is not the keyword " + std::string(word));
    }
    if (word == "subgraph") open_subgraph(words);
    if (word == "end" && !open_.empty()) close_subgraph();
    if (word == "direction" && !open_.empty() && !same_word(words, header_.direction) &&
        !(is_one_of(words, {"TB", "TD"}) && is_one_of(header_.direction, {"TB", "TD"}))) {
      source_.leave_out("the direction of a subgraph");
    }
    // The list of those that it applies to ends at a space that follows no comma.
    std::size_t end = words.find_first_of(" \t");
    while (end != npos && words[end - 1] == ',') end = words.find_first_of(" \t", end + 1);
    std::string_view value = end == npos ? "" : trimmed(words.substr(end));
    if (word == "linkStyle" && value.starts_with("interpolate")) {
      source_.leave_out("interpolate");
      for (int skipped = 0; skipped < 2; ++skipped) {
        value = trimmed(value.substr((std::min)(value.find_first_of(" \t"), value.size())));
      }
    }
    Lists* lists = word == "classDef"    ? &chart_.class_styles
                   : word == "class"     ? &chart_.classes
                   : word == "style"     ? &chart_.item_styles
                   : word == "linkStyle" ? &chart_.link_styles
                                         : nullptr;
    for (const std::string_view name : split_outside(words.substr(0, end), ",")) {
      if (lists != nullptr) (*lists)[std::string(name)].emplace_back(value);
      if (word == "click") read_click(value, chart_.clicks[std::string(name)]);
    }
    return true;
  }

  /// A link or a function to call, then a tooltip, and then the link's target.
  static void read_click(std::string_view value, Style& style) {
    auto words = split_outside(value, " \t");
    const bool has_link = value.starts_with('"') || (!words.empty() && words.front() == "href");
    if (has_link && words.back().starts_with('_')) style.link_target = words.back();
    std::erase_if(words, [](std::string_view word) { return !word.starts_with('"'); });
    if (has_link && !words.empty()) style.link = without_quotes(words.front());
    if (words.size() > (has_link ? 1 : 0)) style.tooltip = without_quotes(words.back());
  }

  void read_chain() {
    for (Indices tails = read_nodes();;) {
      // A link may stand at the start of the next line.
      if (begins_link(skip_mermaid_comments(rest_))) rest_ = skip_mermaid_comments(rest_);
      if (rest_.empty() || holds_any(rest_.substr(0, 1), ";\n") || rest_.starts_with("%%")) return;
      Link link = read_link();
      link.tails = tails;
      tails = link.heads = read_nodes();
      source_.check_pairs(pairs_ += link.tails.size() * link.heads.size(), link.offset);
      chart_.links.push_back(std::move(link));
    }
  }

  Indices read_nodes() {
    Indices nodes;
    do {
      rest_ = skip_mermaid_comments(rest_);
      const std::string id(read_id());
      if (rest_.starts_with("@{") && (link_ids_.find(id) || is_automatic_link_id(id))) {
        read_until("}");
      } else {
        nodes.push_back(read_node(id));
      }
      skip(" \t");
    } while (accept("&"));
    return nodes;
  }

  /// Mermaid calls a link without an id L_tail_head_0.
  bool is_automatic_link_id(std::string_view id) const {
    const std::size_t last = id.rfind('_');
    if (!id.starts_with("L_") || last < 2 || !is_whole_number(id.substr(last + 1)) ||
        chart_.ids.find(id)) {
      return false;
    }
    const std::string_view ends = id.substr(2, last - 2);
    for (std::size_t at = 0; (at = ends.find('_', at)) != npos; ++at) {
      if (chart_.ids.find(ends.substr(0, at)) && chart_.ids.find(ends.substr(at + 1))) return true;
    }
    return false;
  }

  std::string_view read_id() {
    std::size_t end = 0;
    for (; end < rest_.size() && !holds_any(rest_.substr(end, 1), " \t\n[](){}<>|;\"~@"); ++end) {
      const std::string_view next = rest_.substr(end);
      if (begins_link(next) || next.starts_with(":::") || next.starts_with("%%") ||
          next.starts_with("->") || next.starts_with("& ")) {
        break;
      }
    }
    if (end == 0) fail("a node");
    return take(end);
  }

  std::size_t read_node(const std::string& id) {
    const std::size_t node = chart_.item(id);
    if (node > source_.most_related()) source_.check_size(node);
    mention(node);
    Style& style = chart_.items[node].style;
    if (accept(":::")) chart_.classes[id].emplace_back(read_id());
    if (!rest_.empty() && (bracket_step(rest_.front()) > 0 || rest_.front() == '>')) {
      chart_.ids.names[node] = mermaid_text(source_, read_shape(style), style);
    }
    for (const std::string_view entry : yaml_entries(accept("@{") ? read_until("}") : "")) {
      const std::string key = yaml_value(entry.substr(0, entry.find(':'))),
                        value = yaml_value(entry.substr(entry.find(':') + 1));
      if (key == "label") {
        chart_.ids.names[node] = mermaid_text(source_, value, style);
      } else if (key == "shape") {
        set_mermaid_shape(source_, value, style);
      } else {
        source_.leave_out(printable(key));
      }
    }
    if (accept(":::")) chart_.classes[id].emplace_back(read_id());
    return node;
  }

  /// Returns the text within.
  std::string_view read_shape(Style& style) {
    const std::string_view opening = rest_.front() == '>' ? take(1) : skip("([{");
    const std::string_view text = read_until(opening.back() == '('   ? ")"
                                             : opening.back() == '{' ? "}"
                                                                     : "]");
    if (skip(")]}").size() + 1 != opening.size()) fail("matching brackets");
    const std::string_view rims = opening == "[" ? "/\\" : opening == "(" ? "-" : "";
    const bool has_rims = text.size() > 1 && holds_any(text.substr(0, 1), rims) &&
                          holds_any(text.substr(text.size() - 1), rims);
    set_mermaid_shape(source_, std::string(opening).append(text.substr(0, has_rims ? 1 : 0)),
                      style);
    return has_rims ? text.substr(1, text.size() - 2) : text;
  }

  Link read_link() {
    Link link;
    link.offset = offset();
    if (const std::size_t end = rest_.find_first_of("@ \t\n[({|\"");
        !begins_link(rest_) && end != npos && rest_[end] == '@') {
      link_ids_.add(link.id = take(end));
      take(1);
    }
    if (accept("<")) link.at_tail = Style::Head::plain;
    if (!rest_.empty() && begins_link(rest_.substr(1))) {
      link.at_tail = holds_any(rest_.substr(0, 1), "ox") ? read_head() : link.at_tail;
    }
    const std::string_view shaft = skip("-=.~");
    if (shaft.size() < 2) fail("a link such as -->");
    link.at_head = read_head();
    if (link.at_head == Style::Head::none && shaft.size() == 2) {  // as in: a -- text --> b
      std::string_view text = read_until(shaft == "-." ? ".-" : shaft);
      while (shaft == "-." && text.ends_with('.')) text.remove_suffix(1);
      link.text = mermaid_text(source_, text, link.style);
      const bool is_longer = !skip("-=.").empty();
      link.at_head = read_head();
      if (link.at_head == Style::Head::none && !is_longer && shaft != "-.") {
        fail("a link such as --> or ---");
      }
    }
    skip(" \t");
    if (accept("|")) link.text = mermaid_text(source_, read_until("|"), link.style);
    link.style = {.weight = shaft.front() == '=' ? 2.0 : 1.0,
                  .dashes = holds_any(shaft, ".") ? Style::Dashes::dotted : Style::Dashes::none,
                  .shape = shaft.front() == '~' ? Shape::hidden : Shape::usual,
                  .has_formulas = link.style.has_formulas};
    return link;
  }

  /// A disc and a cross become the nearest of ours.
  Style::Head read_head() {
    using Head = Style::Head;
    return accept(">")   ? Head::plain
           : accept("o") ? Head::diamond
           : accept("x") ? Head::empty_diamond
                         : Head::none;
  }

  Source& source_;
  const FlowchartHeader header_;
  std::string_view rest_, statement_;
  MermaidChart chart_;
  std::vector<Indices> open_;  // each subgraph that has not ended, and then the items that it names
  std::size_t pairs_ = 0;
  NameTable link_ids_;
};

inline Contents parse_mermaid(Source& source) {
  const auto header = flowchart_header(source.text);
  if (!header) source.fail(1, "expected a line such as flowchart TD");
  return {"Mermaid flowchart", Flowchart(source, *header).read()};
}

}  // namespace hasse::detail
