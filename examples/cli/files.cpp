#include "files.hpp"

#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <list>
#include <optional>
#include <stdexcept>
#include <system_error>
#include <utility>

#ifndef _WIN32
#include <unistd.h>
#endif

namespace cli {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const std::string& path, int code) {
  throw std::runtime_error((path == "-" ? "standard output" : path) +
                           ": cannot be written: " + std::generic_category().message(code));
}

/// Writes and closes.
void fill(std::FILE* file, const std::string& path, const std::string& content) {
  if (file == nullptr) fail(path, errno);
  const bool is_written = std::fwrite(content.data(), 1, content.size(), file) == content.size();
  const int code = errno;
  if ((file == stdout ? std::fflush(file) : std::fclose(file)) != 0) fail(path, errno);
  if (!is_written) fail(path, code);
}

/// The descriptor behind a name such as /dev/fd/3, or behind a link to one.
std::optional<int> descriptor_of(const fs::path& path) {
  const fs::path normal = fs::absolute(path).lexically_normal();
  const std::string name = normal.filename().string();
  int descriptor = 0;
  if (normal.parent_path() == "/dev/fd" || normal.parent_path() == "/proc/self/fd") {
    const char* end = name.data() + name.size();
    if (!name.empty() && std::from_chars(name.data(), end, descriptor).ptr == end) {
      return descriptor;
    }
  }
  if (path == "-" || normal == "/dev/stdout") return 1;
  return normal == "/dev/stderr" ? std::optional(2) : std::nullopt;
}

/// Where links lead, even to a file that is yet to be made.
fs::path followed(fs::path path) {
  constexpr int most_hops = 40;
  std::error_code ignored;
  for (int hops = 0; hops < most_hops && !descriptor_of(path) && fs::is_symlink(path, ignored);
       ++hops) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

/// A descriptor, a device or a pipe is written to, never replaced.
bool is_stream(const std::string& path) {
  std::error_code ignored;
  return descriptor_of(followed(path)) || fs::is_other(path, ignored);
}

/// Opening a descriptor anew by its name would lose its place in the file.
std::FILE* open_stream(const std::string& path) {
  const std::optional<int> descriptor = descriptor_of(followed(path));
  if (descriptor == 1) return stdout;
#ifndef _WIN32
  if (descriptor) return fdopen(dup(*descriptor), "wb");
#endif
  return std::fopen(path.c_str(), "ab");
}

/// Holds back the signals that end a program, for as long as there are drafts to clear up.
class HeldSignals {
#ifdef _WIN32
 public:
  static bool interrupted() { return false; }
#else
 public:
  HeldSignals() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGXFSZ}) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

  static bool interrupted() {
    sigset_t pending;
    sigpending(&pending);
    return sigismember(&pending, SIGINT) == 1 || sigismember(&pending, SIGTERM) == 1;
  }

 private:
  sigset_t before_{};
#endif
};

/// A new file beside its target, which is removed unless it is published.
class Draft {
 public:
  explicit Draft(const std::string& path) : path_(path), target_(followed(path)) {
    std::error_code error;
    for (int attempt = 0; file_ == nullptr; ++attempt) {
      draft_ = target_.parent_path() / (".hasse-" + std::to_string(attempt) + ".tmp");
      file_ = std::fopen(draft_.string().c_str(), "wbx");
      if (file_ == nullptr && errno != EEXIST) fail(path, errno);
    }
    if (fs::exists(target_, error)) {
      fs::permissions(draft_, fs::status(target_).permissions(), error);
    }
  }

  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  ~Draft() {
    if (file_ != nullptr) static_cast<void>(std::fclose(file_));
    std::error_code ignored;
    if (!draft_.empty()) fs::remove(draft_, ignored);
  }

  void write(const std::string& content) { fill(std::exchange(file_, nullptr), path_, content); }

  void publish() {
    std::error_code error;
    fs::rename(draft_, target_, error);
    if (error) fail(path_, error.value());
    draft_.clear();
  }

 private:
  std::string path_;
  fs::path target_, draft_;
  std::FILE* file_ = nullptr;
};

}  // namespace

bool is_one_file(const std::string& first, const std::string& second) {
  if (first.empty() || second.empty()) return false;
  std::error_code error;
  if (fs::exists(first, error)) {
    return fs::is_regular_file(first, error) && fs::equivalent(first, second, error);
  }
  return fs::weakly_canonical(fs::absolute(followed(first)), error) ==
         fs::weakly_canonical(fs::absolute(followed(second)), error);
}

bool would_collide(const std::string& first, const std::string& second) {
  const auto named = [](const std::string& path) { return path == "-" ? "/dev/stdout" : path; };
  return !(is_stream(first) && is_stream(second)) && is_one_file(named(first), named(second));
}

void check_writable(const std::string& path) {
  if (is_stream(path)) return;
  std::error_code error;
  if (fs::exists(path, error)) {
    // Renaming would replace even a file that its owner has made read-only.
    fill(std::fopen(path.c_str(), "ab"), path, "");
  } else if (error) {
    fail(path, error.value());
  }
  [[maybe_unused]] const HeldSignals signals;
  const Draft trial(path);
}

void write_all(const std::vector<File>& files) {
  // Streams go first and outside the guard: they can block, and Ctrl-C must still work then.
  for (const auto& [path, content] : files) {
    if (is_stream(path)) fill(open_stream(path), path, content);
  }
  [[maybe_unused]] const HeldSignals signals;
  std::list<Draft> drafts;
  for (const auto& [path, content] : files) {
    if (!is_stream(path)) drafts.emplace_back(path).write(content);
  }
  if (HeldSignals::interrupted()) throw std::runtime_error("interrupted");
  for (Draft& draft : drafts) draft.publish();
}

}  // namespace cli
