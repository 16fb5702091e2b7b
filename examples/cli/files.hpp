#pragma once

#include <string>
#include <vector>

namespace cli {

struct File {
  std::string path;  ///< "-" is standard output.
  std::string content;
};

/// Throws if a write is sure to fail, so that the user learns it before a long layout.
void check_writable(const std::string& path);

/// Writes every file beside its place, and only then moves them in. A failure or Ctrl-C before
/// that leaves older files as they were, and nothing else behind.
void write_all(const std::vector<File>& files);

}  // namespace cli
