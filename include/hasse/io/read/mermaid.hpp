#pragma once

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/mermaid_text.hpp"

// Reads Mermaid flowcharts.

namespace hasse::detail {

/// Drops white space, comments, and directives, which may take several lines.
inline std::string_view skip_mermaid_comments(std::string_view text) {
  while ((text = trimmed(text)).starts_with("%%") || is_comment(text)) {
    const std::size_t directive_end = text.starts_with("%%{") ? text.find("}%%") : npos;
    text.remove_prefix(directive_end != npos ? directive_end + 3
                                             : (std::min)(text.find('\n'), text.size()));
  }
  return text;
}

struct FlowchartHeader {
  std::string_view title, direction, body;
};

/// Front matter, and a line such as `flowchart TD`.
inline std::optional<FlowchartHeader> flowchart_header(std::string_view text) {
  FlowchartHeader header;
  text = skip_mermaid_comments(text);
  if (const std::size_t end = text.starts_with("---") ? text.find("---\n", 3) : npos; end != npos) {
    const std::string_view matter = text.substr(0, end);
    if (const std::size_t at = matter.find("\ntitle:"); at != npos) {
      header.title = trimmed(matter.substr(at + 7, matter.find('\n', at + 1) - at - 7));
    }
    text = skip_mermaid_comments(text.substr(end + 3));
  }
  const std::string_view line = text.substr(0, text.find_first_of(";\n%"));
  const auto words = split_outside(line, " \t");
  header.direction = words.size() == 2 ? words[1] : "TB";
  header.body = text.substr(line.size());
  const bool is_header =
      !words.empty() && words.size() <= 2 &&
      is_one_of(words[0], {"flowchart", "flowchart-elk", "graph"}) &&
      is_one_of(header.direction, {"TB", "TD", "BT", "LR", "RL", "v", "^", "<", ">"}) &&
      !trimmed(header.body).starts_with('{') &&
      (words.size() == 2 || words[0] != "graph" ||
       (holds_any(header.body, "-=") && !text.ends_with('}')));
  return is_header ? std::optional(header) : std::nullopt;
}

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
    for (const std::string& group : groups_) {
      if (relation_.elements.find(group)) {
        source_.fail(0, "a link to the subgraph " + in_quotes(group) + " is no pair of an order");
      }
    }
    if (!groups_.empty()) {
      source_.leave_out(counted(groups_.size(), "subgraph") + " such as " +
                        in_quotes(groups_.front()));
    }
    if (is_one_of(header_.direction, {"LR", "RL", "<", ">"})) leave_out_direction(source_);
    const bool is_quoted = header_.title.size() > 1 && header_.title.starts_with('\'') &&
                           header_.title.ends_with('\'');
    relation_.title = is_quoted ? header_.title.substr(1, header_.title.size() - 2)
                                : without_quotes(header_.title);
    for (const auto& [v, id] : relation_.ids) {
      relation_.style_element(v, styled(clicks_[id], {"default", "node"}, id, false));
    }
    for (std::size_t i = 0; i < links_.size(); ++i) relate(links_[i], std::to_string(i));
    return std::move(relation_);
  }

 private:
  struct Link {
    Style style;
    std::string id, text;
    bool is_visible = true, points_both_ways = false;
    Edge tail_and_head;
    std::size_t offset = 0;
  };
  using Lists = std::map<std::string, Names>;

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
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    const std::string_view words =
        trimmed(take((std::min)(find_outside(line, ";"), line.size())).substr(word.size()));
    if (begins_link(words) || (word == "end" && !words.empty() && !words.starts_with("%%"))) {
      fail("a node whose name is not the keyword " + std::string(word));
    }
    if (word == "subgraph") groups_.emplace_back(trimmed(words.substr(0, words.find('['))));
    // The list of those that it applies to ends at a space that follows no comma.
    std::size_t end = words.find_first_of(" \t");
    while (end != npos && words[end - 1] == ',') end = words.find_first_of(" \t", end + 1);
    const std::string_view value = end == npos ? "" : trimmed(words.substr(end));
    Lists* lists = word == "classDef"    ? &class_styles_
                   : word == "class"     ? &classes_
                   : word == "style"     ? &node_styles_
                   : word == "linkStyle" ? &link_styles_
                                         : nullptr;
    for (const std::string_view name : split_outside(words.substr(0, end), ",")) {
      if (lists != nullptr) (*lists)[std::string(name)].emplace_back(value);
      if (word == "click") read_click(value, clicks_[std::string(name)]);
    }
    return true;
  }

  /// A link or a function to call, and then a tooltip.
  static void read_click(std::string_view value, Style& style) {
    auto words = split_outside(value, " \t");
    const bool has_link = value.starts_with('"') || (!words.empty() && words.front() == "href");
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
      const Indices heads = read_nodes();
      for (std::size_t i = 0; i < tails.size() * heads.size(); ++i) {
        link.tail_and_head = {tails[i / heads.size()], heads[i % heads.size()]};
        links_.push_back(link);
      }
      tails = heads;
    }
  }

  Indices read_nodes() {
    Indices nodes;
    do {
      rest_ = skip_mermaid_comments(rest_);
      const std::string id(read_id());
      if (rest_.starts_with("@{") && link_ids_.find(id)) {
        read_until("}");
      } else {
        nodes.push_back(read_node(id));
      }
      skip(" \t");
    } while (accept("&"));
    return nodes;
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
    const std::size_t node = relation_.add(source_, id);
    relation_.ids[node] = id;
    if (accept(":::")) classes_[id].emplace_back(read_id());
    if (!rest_.empty() && (bracket_step(rest_.front()) > 0 || rest_.front() == '>')) {
      relation_.elements.names[node] = mermaid_text(read_shape());
    }
    if (accept("@{")) {
      for (const std::string_view setting : split_outside(read_until("}"), ",\n")) {
        if (setting.starts_with("label:")) {
          relation_.elements.names[node] = mermaid_text(setting.substr(6));
        }
        if (setting.starts_with("shape:")) source_.leave_out("shapes");
      }
    }
    if (accept(":::")) classes_[id].emplace_back(read_id());
    return node;
  }

  /// Returns the text within.
  std::string_view read_shape() {
    const std::string_view opening = rest_.front() == '>' ? take(1) : skip("([{");
    const std::string_view text = read_until(opening.back() == '('   ? ")"
                                             : opening.back() == '{' ? "}"
                                                                     : "]");
    if (skip(")]}").size() + 1 != opening.size()) fail("matching brackets");
    const std::string_view rims = opening == "[" ? "/\\" : opening == "(" ? "-" : "";
    const bool has_rims = text.size() > 1 && holds_any(text.substr(0, 1), rims) &&
                          holds_any(text.substr(text.size() - 1), rims);
    if (opening != "[" || has_rims) source_.leave_out("shapes");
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
    link.points_both_ways = accept("<") || (holds_any(rest_.substr(0, 1), "ox") &&
                                            begins_link(rest_.substr(1)) && !take(1).empty());
    const std::string_view shaft = skip("-=.~");
    if (shaft.size() < 2) fail("a link such as -->");
    if (!accept_head() && shaft.size() == 2) {  // as in: a -- text --> b
      link.text = mermaid_text(read_until(shaft == "-." ? ".-" : shaft));
      skip("-=.");
      accept_head();
    }
    skip(" \t");
    if (accept("|")) link.text = mermaid_text(read_until("|"));
    link.is_visible = shaft.front() != '~';
    link.style = {.weight = shaft.front() == '=' ? 2.0 : 1.0,
                  .dashes = holds_any(shaft, ".") ? Style::Dashes::dotted : Style::Dashes::none};
    return link;
  }

  bool accept_head() { return accept(">") || accept("o") || accept("x"); }

  /// Later settings override earlier ones: these classes, the thing's own classes, its own styles.
  Style styled(Style style, Names classes, const std::string& id, bool is_line) {
    for (const std::string& list : classes_[id]) {
      for (const std::string_view name : split_outside(list, ",")) classes.emplace_back(name);
    }
    for (const std::string& name : classes) {
      for (const std::string& list : class_styles_[name]) {
        apply_mermaid_style(source_, list, is_line, style);
      }
    }
    for (const std::string& list : node_styles_[id]) {
      apply_mermaid_style(source_, list, is_line, style);
    }
    return style;
  }

  void relate(const Link& link, const std::string& number) {
    if (!link.is_visible) return;
    Style style = styled(link.style, {}, link.id, true);
    for (const std::string& name : {std::string("default"), number}) {
      for (const std::string& list : link_styles_[name]) {
        apply_mermaid_style(source_, list, true, style);
      }
    }
    auto [lower, upper] = link.tail_and_head;
    if (is_one_of(header_.direction, {"TB", "TD", "v"})) std::swap(lower, upper);
    if (link.points_both_ways) relation_.relate(upper, lower, link.offset);
    relation_.relate(lower, upper, link.offset);
    relation_.style_pair(style, link.text);
  }

  Source& source_;
  const FlowchartHeader header_;
  std::string_view rest_, statement_;
  Relation relation_;
  Names groups_;
  std::vector<Link> links_;
  NameTable link_ids_;
  Lists classes_, class_styles_, node_styles_, link_styles_;
  std::map<std::string, Style> clicks_;
};

inline Contents parse_mermaid(Source& source) {
  const auto header = flowchart_header(source.text);
  if (!header) source.fail(1, "expected a line such as flowchart TD");
  return {"Mermaid flowchart", Flowchart(source, *header).read()};
}

}  // namespace hasse::detail
