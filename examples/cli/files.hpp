#pragma once

#include <string>
#include <vector>

namespace cli {

struct File {
  std::string path;  ///< "-" is standard output.
  std::string content;
};

/// Whether two names lead to one regular file, which need not exist yet.
bool is_one_file(const std::string& first, const std::string& second);

/// Whether writing one of two outputs would lose the other.
bool would_collide(const std::string& first, const std::string& second);

/// Throws if a write is sure to fail, so that the user learns it before a long layout.
void check_writable(const std::string& path);

/// Writes every file beside its place, and only then moves them in. A failure or Ctrl-C before
/// that leaves older files as they were, and nothing else behind.
void write_all(const std::vector<File>& files);

}  // namespace cli
