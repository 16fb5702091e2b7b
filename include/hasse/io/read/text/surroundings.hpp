#pragma once

#include "hasse/io/read/text/source.hpp"

// Takes data out of what it was pasted with: Markdown, reStructuredText, or a session at a prompt.
// The rest is blanked, so that line numbers stay true.

namespace hasse::detail {

struct FencedBlock {
  std::string_view heading, text;
  bool is_everything = false;
  std::string_view opening = {};  ///< Of a graph whose block holds only its statements.
};

/// What is indented under Sphinx's directives, after their options.
inline std::vector<FencedBlock> sphinx_blocks(std::string_view text) {
  std::vector<FencedBlock> blocks;
  const auto indent = [&](const Line& line) {
    const auto at = static_cast<std::size_t>(line.text.data() - text.data());
    return at - (text.rfind('\n', at) + 1);
  };
  LineReader lines(text);
  while (const auto line = lines.next_filled()) {
    const std::size_t colons = line->text.starts_with(".. ") ? line->text.find("::") : npos;
    const std::string_view kind = colons == npos ? "" : trimmed(line->text.substr(3, colons - 3));
    if (!is_one_of(kind, {"graphviz", "digraph", "graph", "mermaid"})) continue;
    std::string_view body;
    LineReader rest = lines;
    for (auto next = rest.next_filled(); next && indent(*next) > indent(*line);
         next = rest.next_filled()) {
      lines = rest;
      if (!body.empty() || !next->text.starts_with(':')) {
        body = {body.empty() ? next->text.begin() : body.begin(), next->text.end()};
      }
    }
    if (!body.empty()) {
      blocks.push_back({trimmed(line->text.substr(colons + 2)), body, false,
                        kind.ends_with("graph") ? kind : ""});
    }
  }
  return blocks;
}

inline std::vector<FencedBlock> fenced_blocks(std::string_view text) {
  std::vector<FencedBlock> blocks;
  std::string_view heading, opening;
  LineReader lines(text);
  while (const auto line = lines.next_filled()) {
    const std::string_view own = line->text;
    const std::size_t marks = own.starts_with("```") || own.starts_with("~~~")
                                  ? (std::min)(own.find_first_not_of(own[0]), own.size())
                                  : 0;
    if (opening.empty() && is_comment(own)) {
      heading = trimmed(own.substr((std::min)(own.find(' '), own.size())));
    }
    if (opening.empty() && marks > 0) {
      opening = own;
    } else if (marks == own.size() && opening.starts_with(own.substr(0, 3))) {
      blocks.push_back({heading,
                        {opening.end(), own.begin()},
                        trimmed(text) == std::string_view(opening.begin(), own.end())});
      opening = {};
    }
  }
  return blocks;
}

/// Leaves the one block that is the whole text, or the chosen one of those that `is_diagram` knows.
template <std::predicate<std::string_view> IsDiagram>
void take_fenced_block(Source& source, IsDiagram is_diagram) {
  std::vector<FencedBlock> blocks = fenced_blocks(source.text);
  for (const FencedBlock& block : sphinx_blocks(source.text)) blocks.push_back(block);
  std::erase_if(blocks, [&](const FencedBlock& block) {
    return !block.is_everything && block.opening.empty() && !is_diagram(block.text);
  });
  if (blocks.empty()) return;
  Names headings;
  for (const FencedBlock& block : blocks) headings.emplace_back(block.heading);
  const FencedBlock block = blocks[blocks.size() == 1 && source.options.pick != headings[0]
                                       ? 0
                                       : source.pick(headings, "diagram")];
  source.is_picked = blocks.size() > 1 || source.options.pick == headings[0];
  const auto begin = static_cast<std::size_t>(block.text.data() - source.text.data());
  if (!block.is_everything) {
    source.notes.push_back("only the block from line " +
                           std::to_string(line_at(source.text, begin)) + " is read");
  }
  const std::string body =
      block.opening.empty()
          ? std::string(block.text)
          : std::string(block.opening).append(" {").append(block.text).append("\n}");
  source.text = std::string(line_at(source.text, begin) - 1, '\n').append(body);
  if (trimmed(source.text).empty()) source.fail(0, "the file is empty");
}

/// The length of a prompt of Python, IPython, Sage, GAP, Julia or R at the start of a line.
inline std::size_t prompt_length(std::string_view line) {
  for (const std::string_view prompt :
       {">>>", "gap>", "julia>", "sage:", "...:", "....:", "... ", "> "}) {
    if (line.starts_with(prompt)) return prompt.size();
  }
  return line.starts_with("In [") && line.find("]:") != npos ? line.find("]:") + 2 : 0;
}

/// Leaves what a session has printed, or its commands if it has printed nothing.
inline void take_from_session(Source& source) {
  LineReader lines(source.text);
  const Line first = LineReader(lines).next_statement().value_or(Line{});
  // A herb or a bound may begin like a prompt.
  if (prompt_length(first.text) == 0 ||
      (holds_any(first.text.substr(0, 2), "s .") && !holds_any(first.text, "([{"))) {
    return;
  }
  std::string commands, output;
  bool has_ended = false;
  while (const auto line = lines.next()) {
    const std::size_t prompt =
        is_comment(line->text) ? line->text.size() : prompt_length(line->text);
    const std::string_view text =
        line->text.substr(line->text.starts_with("Out[") ? line->text.find(':') + 1 : prompt);
    if (prompt == 0 && !text.empty() && has_ended) {
      source.fail(line->number,
                  in_quotes(text) + " is a second output of this session; keep only one");
    }
    has_ended = has_ended || (prompt > 0 && !trimmed(output).empty());
    (prompt > 0 ? commands : output) += text;
    commands += '\n';
    output += '\n';
  }
  if (!trimmed(output).empty()) {
    source.notes.push_back("only the output of " + in_quotes(trimmed(commands)) + " is read");
  }
  source.text = trimmed(output).empty() ? commands : output;
}

}  // namespace hasse::detail
