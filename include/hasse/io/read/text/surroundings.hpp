#pragma once

#include "hasse/io/read/text/source.hpp"

// Takes data out of what it was pasted with: Markdown, or a session at a prompt. The rest is
// blanked, so that line numbers stay true.

namespace hasse::detail {

struct FencedBlock {
  std::string_view heading, text;
  bool is_everything = false;
};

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
  std::erase_if(blocks, [&](const FencedBlock& block) {
    return !block.is_everything && !is_diagram(block.text);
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
  source.text = std::string(line_at(source.text, begin) - 1, '\n').append(block.text);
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
