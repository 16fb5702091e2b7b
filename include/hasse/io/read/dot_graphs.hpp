#pragma once

#include <graphviz/cgraph.h>

#include <cstdlib>
#include <memory>
#include <string>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/dot_flood.hpp"

// Parses DOT, by cgraph.

namespace hasse::detail {

/// The graphs of a DOT file.
class DotGraphs {
 public:
  using Graph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

  explicit DotGraphs(const Source& source)
      : hooks_{AgIdDisc, this},
        io_(AgIoDisc),
        source_(source),
        text_(with_percent_as_entity(source.text)),
        rest_(text_) {
    check_dot_edges(source);
    io_.afread = &feed;
    hooks_.ids.open = [](Agraph_t* graph, Agdisc_t* discipline) {
      // The discipline's `id` is the first member of our hooks.
      reinterpret_cast<Hooks*>(discipline->id)->owner->growing_ = graph;
      return AgIdDisc.open(graph, discipline);
    };
    // Without this default, a label that is left blank is like one that was never set.
    hooks_.ids.idregister = [](void*, int kind, void* object) {
      std::string name = "label", value = "\\N";
      if (kind == AGRAPH && object == agroot(object) &&
          agattr(static_cast<Agraph_t*>(object), AGNODE, name.data(), nullptr) == nullptr) {
        agattr(static_cast<Agraph_t*>(object), AGNODE, name.data(), value.data());
      }
    };
    discipline_.id = &hooks_.ids;
    discipline_.io = &io_;
    const agerrlevel_t level = agseterr(AGMAX);  // keeps cgraph from printing
    agreseterrors();
    while (Agraph_t* graph = agread(this, &discipline_)) {
      graphs.emplace_back(graph, &agclose);
      growing_ = nullptr;
    }
    const bool failed = agreseterrors() > AGWARN;
    const std::unique_ptr<char, decltype(&std::free)> message(failed ? aglasterr() : nullptr,
                                                              &std::free);
    agseterr(level);
    if (most_nodes_ > source.most_related()) source.check_size(most_nodes_);
    if (failed) fail(message ? message.get() : "");
  }

  DotGraphs(const DotGraphs&) = delete;
  DotGraphs& operator=(const DotGraphs&) = delete;
  ~DotGraphs() { graphs.clear(); }  // closing a graph uses the discipline

  std::vector<Graph> graphs;

 private:
  struct Hooks {
    Agiddisc_t ids;
    DotGraphs* owner;
  };

  /// cgraph takes a name that begins with % for one of its own, and forgets it.
  static std::string with_percent_as_entity(std::string_view text) {
    std::string safe;
    for (const char c : text) {
      safe += c == '%' && safe.ends_with('"') ? "&#37;" : std::string_view(&c, 1);
    }
    return safe;
  }

  /// Gives no more than a line, or the rest of a graph: from version 13 on, cgraph forgets both its
  /// line and what it has not used when a graph ends.
  /// Ends the text early once the graph is past the limit, which spares reading the rest.
  static int feed(void* channel, char* buffer, int capacity) {
    DotGraphs& self = *static_cast<DotGraphs*>(channel);
    if (self.growing_ != nullptr) {
      self.most_nodes_ =
          (std::max)(self.most_nodes_,
                     static_cast<std::size_t>(agnnodes(self.growing_)) / max_nodes_per_element);
    }
    if (self.most_nodes_ > self.source_.most_related()) return 0;
    const std::string_view next = self.rest_.substr(0, static_cast<std::size_t>(capacity));
    const std::size_t count =
        next.copy(buffer, (std::min)(next.find_first_of("}\n"), next.size()) + 1);
    self.rest_.remove_prefix(count);
    return static_cast<int>(count);
  }

  [[noreturn]] void fail(std::string_view message) const {
    const std::size_t at = message.find(" in line ");
    std::string_view rest = at == npos ? "" : message.substr(at + 9);
    take_digits(rest);
    const auto fed =
        static_cast<std::ptrdiff_t>((std::max)(text_.size() - rest_.size(), std::size_t{1}));
    const auto line =
        static_cast<std::size_t>(std::count(text_.begin(), text_.begin() + fed - 1, '\n')) + 1;
    source_.fail(
        line,
        "broken DOT: " +
            printable(trimmed(std::string(message.substr(0, at)).append(rest.substr(0, 100)))));
  }

  static constexpr std::size_t max_nodes_per_element = 4;  // write_dot() adds nodes for labels
  Hooks hooks_;
  Agiodisc_t io_;
  Agdisc_t discipline_{};
  const Source& source_;
  const std::string text_;
  std::string_view rest_;
  Agraph_t* growing_ = nullptr;
  std::size_t most_nodes_ = 0;
};

}  // namespace hasse::detail
