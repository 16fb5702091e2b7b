// The clusters and the rank sets of a DOT graph. It needs cgraph.
#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "hasse/io/read/dot_attributes.hpp"

namespace hasse::detail {

inline bool is_dot_true(std::string_view value) {
  return is_one_of(value, {"true", "yes"}) || whole_number(value).value_or(0) > 0;
}

class DotSubgraphs {
 public:
  struct Cluster {
    Agraph_t* graph;
    std::size_t parent;
  };

  struct RankSet {
    std::vector<Agnode_t*> nodes;
    bool is_first = false, is_last = false;
  };

  /// Each after its parent.
  std::vector<Cluster> clusters;
  /// Those that share a node are united, and leave an empty one.
  std::vector<RankSet> ranks;

  DotSubgraphs(Source& source, Agraph_t* graph) : source_(source) {
    survey(graph, no_index, false);
  }

  std::size_t cluster_of(Agnode_t* node) const {
    return cluster_of_.contains(node) ? cluster_of_.at(node) : no_index;
  }

  bool share_rank(Agnode_t* a, Agnode_t* b) const {
    return a != b && rank_of_.contains(a) && rank_of_.contains(b) &&
           rank_of_.at(a) == rank_of_.at(b);
  }

 private:
  static bool is_framed(Agraph_t* part) {
    const bool is_cluster =
        begins_with_word(agnameof(part), "cluster") || is_dot_true(dot_attribute(part, "cluster"));
    const bool is_unseen = dot_attribute(part, "peripheries") == "0" &&
                           dot_attribute(part, "label").empty() && !has_dot_style(part, {"filled"});
    return is_cluster && !is_unseen && !has_dot_style(part, {"invis", "invisible"});
  }

  void survey(Agraph_t* graph, std::size_t cluster, bool is_in_rank) {
    std::vector<Agraph_t*> parts;
    for (Agraph_t* part = agfstsubg(graph); part != nullptr; part = agnxtsubg(part)) {
      parts.push_back(part);
    }
    std::sort(parts.begin(), parts.end(),
              [](Agraph_t* a, Agraph_t* b) { return AGSEQ(a) < AGSEQ(b); });
    for (Agraph_t* part : parts) {
      const bool is_cluster = is_framed(part);
      const bool is_rank =
          !is_in_rank && !is_cluster &&
          is_one_of(dot_attribute(part, "rank"), {"same", "min", "max", "source", "sink"});
      if (is_cluster) add_cluster(part, cluster);
      if (is_rank) add_rank(part);
      survey(part, is_cluster ? clusters.size() - 1 : cluster, is_in_rank || is_rank);
    }
  }

  /// As in dot, a node stays in its first cluster.
  void add_cluster(Agraph_t* part, std::size_t parent) {
    for (Agnode_t* node = agfstnode(part); node != nullptr; node = agnxtnode(part, node)) {
      if (cluster_of(node) == parent) {
        cluster_of_[node] = clusters.size();
      } else if (!std::exchange(has_rivals_, true)) {
        source_.notes.push_back(in_quotes(agnameof(node)) +
                                " is in two clusters that do not nest, and stays in the first");
      }
    }
    clusters.push_back({part, parent});
  }

  void add_rank(Agraph_t* part) {
    const std::string_view kind = dot_attribute(part, "rank");
    RankSet united{{}, is_one_of(kind, {"min", "source"}), is_one_of(kind, {"max", "sink"})};
    const auto absorb = [&](RankSet& other) {
      united.nodes.insert(united.nodes.end(), other.nodes.begin(), other.nodes.end());
      united.is_first = united.is_first || other.is_first;
      united.is_last = united.is_last || other.is_last;
      other = {};
    };
    for (Agnode_t* node = agfstnode(part); node != nullptr; node = agnxtnode(part, node)) {
      if (!rank_of_.contains(node)) united.nodes.push_back(node);
      if (rank_of_.contains(node)) absorb(ranks[rank_of_[node]]);
    }
    for (RankSet& other : ranks) {
      if ((other.is_first && united.is_first) || (other.is_last && united.is_last)) absorb(other);
    }
    for (Agnode_t* node : united.nodes) rank_of_[node] = ranks.size();
    ranks.push_back(std::move(united));
  }

  Source& source_;
  std::map<Agnode_t*, std::size_t> cluster_of_, rank_of_;
  bool has_rivals_ = false;
};

}  // namespace hasse::detail
