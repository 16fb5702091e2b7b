#pragma once

#include <algorithm>
#include <optional>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/text/markup.hpp"

// Reads Mermaid flowcharts.

namespace hasse::detail {

/// The line `flowchart TD`, and the lines after it.
struct FlowchartHeader {
  std::string_view direction;
  Line line;  ///< What follows on the same line.
  LineReader body;
};

inline std::optional<FlowchartHeader> flowchart_header(std::string_view text) {
  LineReader lines(text);
  bool is_front_matter = false;
  while (const auto line = lines.next_statement()) {
    if (line->text == "---") is_front_matter = !is_front_matter;
    if (line->text == "---" || is_front_matter || line->text.starts_with("%%")) continue;
    const std::size_t end = (std::min)(line->text.find(';'), line->text.size());
    const auto words = split_outside(line->text.substr(0, end), " \t");
    const bool is_header =
        !words.empty() &&
        (words.size() == 1 ? words[0] == "flowchart"
                           : words.size() == 2 && is_one_of(words[0], {"flowchart", "graph"}) &&
                                 is_one_of(words[1], {"TB", "TD", "BT", "LR", "RL"}));
    if (!is_header || LineReader(lines).next_filled().value_or(Line{}).text.starts_with('{')) break;
    return FlowchartHeader{
        words.size() == 2 ? words[1] : "TB", {line->text.substr(end), line->number}, lines};
  }
  return std::nullopt;
}

/// A Mermaid flowchart. A vertical one stays the way up that Mermaid draws it, and in a horizontal
/// one an arrow points from the lower element.
class Flowchart {
 public:
  Flowchart(Source& source, const FlowchartHeader& header)
      : source_(source),
        header_(header),
        tail_is_lower_(!is_one_of(header.direction, {"TB", "TD"})) {}

  Relation read() {
    for (std::optional<Line> line = header_.line; line; line = header_.body.next_filled()) {
      line_ = *line;
      if (line_.text.starts_with("%%")) continue;
      for (rest_ = line_.text; skip(" \t;"), !rest_.empty() && !rest_.starts_with("%%");) {
        read_statement();
      }
    }
    for (const std::string& group : groups_) {
      if (relation_.elements.find(group)) {
        source_.fail(0, "a link to the subgraph " + in_quotes(group) + " is no pair of an order");
      }
    }
    if (!groups_.empty()) {
      source_.notes.push_back("the names of subgraphs, such as " + in_quotes(groups_.front()) +
                              ", are left out");
    }
    if (has_link_texts_) source_.notes.emplace_back("the texts on links are left out");
    return std::move(relation_);
  }

 private:
  struct Link {
    bool is_visible, points_both_ways;
  };

  [[noreturn]] void fail(const std::string& expected) const {
    source_.fail(line_.number,
                 "expected " + expected + " in the Mermaid line " + in_quotes(line_.text));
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

  void read_statement() {
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t;:"));
    for (const std::string_view keyword : {"subgraph", "end", "direction", "classDef", "class",
                                           "style", "linkStyle", "click", "accTitle", "accDescr"}) {
      if (word != keyword) continue;
      const std::string_view words = trimmed(take(find_outside(rest_, ";")).substr(word.size()));
      if (word == "subgraph") groups_.emplace_back(trimmed(words.substr(0, words.find('['))));
      return;
    }
    const auto offset = static_cast<std::size_t>(line_.text.data() - source_.text.data());
    for (Indices tails = read_nodes();
         !rest_.empty() && rest_.front() != ';' && !rest_.starts_with("%%");) {
      const Link link = read_link();
      const Indices heads = read_nodes();
      for (std::size_t i = 0; link.is_visible && i < tails.size() * heads.size(); ++i) {
        const Edge ends{tails[i / heads.size()], heads[i % heads.size()]};
        if (tail_is_lower_ || link.points_both_ways) {
          relation_.relate(ends.lower, ends.upper, offset);
        }
        if (!tail_is_lower_ || link.points_both_ways) {
          relation_.relate(ends.upper, ends.lower, offset);
        }
      }
      tails = heads;
    }
  }

  Indices read_nodes() {
    Indices nodes;
    do {
      skip(" \t");
      nodes.push_back(read_node());
      skip(" \t");
    } while (accept("&"));
    return nodes;
  }

  std::string_view read_id() {
    const auto is_letter = [&](std::size_t i) {
      return i < rest_.size() && std::string_view(" \t[](){}<>|&;:\"=~@-.%").find(rest_[i]) == npos;
    };
    std::size_t end = 0;
    while (is_letter(end) ||
           (end > 0 && holds_any(rest_.substr(end, 1), "-.") && is_letter(end + 1))) {
      ++end;
    }
    if (end == 0) fail("a node");
    return take(end);
  }

  std::size_t read_node() {
    const std::size_t node = relation_.add(source_, read_id());
    if (accept("@{")) {
      const std::string_view settings = read_until("}");
      const std::size_t label = settings.find("label:");
      if (label != npos) {
        set_label(node, split_outside(settings.substr(label), ",").front().substr(6));
      }
    } else if (!rest_.empty() && (bracket_step(rest_.front()) > 0 || rest_.front() == '>')) {
      const std::string_view opening = rest_.front() == '>' ? take(1) : skip("([{");
      const bool is_slanted = opening == "[" && holds_any(rest_.substr(0, 1), "/\\");
      std::string_view text = read_until(opening.back() == '('   ? ")"
                                         : opening.back() == '{' ? "}"
                                                                 : "]");
      if (is_slanted && text.size() > 1 && holds_any(text.substr(text.size() - 1), "/\\")) {
        text = text.substr(1, text.size() - 2);
      }
      if (skip(")]}").size() + 1 != opening.size()) fail("matching brackets");
      set_label(node, text);
    }
    if (accept(":::")) read_id();
    return node;
  }

  /// Takes the closing text too. None counts between quotation marks.
  std::string_view read_until(std::string_view closing) {
    bool is_quoted = false;
    for (std::size_t i = 0; i < rest_.size(); ++i) {
      if (rest_[i] == '"') is_quoted = !is_quoted;
      if (!is_quoted && rest_.substr(i).starts_with(closing)) {
        return take(i + closing.size()).substr(0, i);
      }
    }
    fail("a closing " + std::string(closing));
  }

  /// Mermaid writes entities as #quot; and #35;.
  void set_label(std::size_t node, std::string_view written) {
    std::string html(without_quotes(trimmed(written)));
    if (html.size() > 1 && html.front() == '`' && html.back() == '`') {
      html = html.substr(1, html.size() - 2);
    }
    for (std::size_t at = 0; (at = html.find('#', at)) != npos; at += 2) {
      const std::string_view next = std::string_view(html).substr(at + 1, 12);
      const std::string_view name = next.substr(0, next.find(';'));
      if (name.size() == next.size() || (at > 0 && html[at - 1] == '&')) continue;
      if (is_whole_number(name) || entity_value(name)) {
        html.replace(at, 1, is_whole_number(name) ? "&#" : "&");
      }
    }
    if (!trimmed(html).empty()) relation_.elements.names[node] = without_tags(html);
  }

  Link read_link() {
    const bool points_back =
        accept("<") || ((rest_.starts_with("o-") || rest_.starts_with("x-")) && !take(1).empty());
    const std::string_view shaft = skip("-=.~");
    if (shaft.size() < 2) fail("a link such as -->");
    if (!accept_head() && shaft.size() == 2) {  // as in: a -- text --> b
      read_until(shaft == "-." ? ".-" : shaft);
      skip("-=.");
      accept_head();
      has_link_texts_ = true;
    }
    skip(" \t");
    if (accept("|")) has_link_texts_ = !read_until("|").empty() || has_link_texts_;
    return {shaft.front() != '~', points_back};
  }

  bool accept_head() { return accept(">") || accept("o") || accept("x"); }

  Source& source_;
  FlowchartHeader header_;
  bool tail_is_lower_;
  Line line_;
  std::string_view rest_;
  Relation relation_;
  Names groups_;
  bool has_link_texts_ = false;
};

inline Contents parse_mermaid(Source& source) {
  const auto header = flowchart_header(source.text);
  if (!header) source.fail(1, "expected a line such as flowchart TD");
  return {"Mermaid flowchart", Flowchart(source, *header).read()};
}

}  // namespace hasse::detail
