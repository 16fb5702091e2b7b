#pragma once

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

/// A temporary folder in which programs are run and measured.
class Bench {
 public:
  struct Run {
    int status = 0;
    double seconds = 0;
    double megabytes = 0;
  };

  Bench() {
    std::string pattern = (std::filesystem::temp_directory_path() / "hasse-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("no temporary folder");
    folder_ = pattern;
  }
  Bench(const Bench&) = delete;
  Bench& operator=(const Bench&) = delete;
  ~Bench() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  std::string path(const std::string& name) const { return (folder_ / name).string(); }

  /// Peak memory comes from GNU time, as a child of ours would inherit our own peak.
  Run run(std::vector<std::string> words, int max_seconds = 600) const {
    words.insert(words.begin(), {"time", "-q", "-f", "%M", "-o", path("memory"), "timeout",
                                 std::to_string(max_seconds)});
    std::vector<char*> pointers;
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    const auto start = std::chrono::steady_clock::now();
    pid_t child = 0;
    if (posix_spawnp(&child, pointers[0], nullptr, nullptr, pointers.data(), environ) != 0) {
      throw std::runtime_error("GNU time is needed");
    }
    int status = 0;
    waitpid(child, &status, 0);
    Run result{WEXITSTATUS(status),
               std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()};
    std::ifstream(path("memory")) >> result.megabytes;
    result.megabytes /= 1024;
    return result;
  }

 private:
  std::filesystem::path folder_;
};
