#pragma once

#include <concepts>
#include <cstddef>
#include <new>
#include <type_traits>
#include <vector>

#include "hasse/support/inline.hpp"

// Containers for the inner loops.

namespace hasse::detail {

/// A view, like std::span.
template <std::semiregular T>
struct Items {
  const T* first = nullptr;
  const T* last = nullptr;
  HASSE_INLINE const T* begin() const { return first; }
  HASSE_INLINE const T* end() const { return last; }
  HASSE_INLINE std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

/// A vector of fixed capacity for the inner loops, whose accessors are no calls in a debug build.
/// It begins full, and starts on a cache line.
template <class T>
requires std::is_trivially_copyable_v<T>
class Buffer {
 public:
  explicit Buffer(std::size_t capacity, const T& value = {})
      : first_(static_cast<T*>(::operator new((capacity + 1) * sizeof(T), cache_line))),
        size_(capacity) {
    for (std::size_t i = 0; i <= capacity; ++i) new (first_ + i) T(value);
  }
  ~Buffer() { ::operator delete(first_, cache_line); }
  explicit Buffer(const std::vector<T>& items) : Buffer(items.size()) {
    for (std::size_t i = 0; i < size_; ++i) first_[i] = items[i];
  }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;

  HASSE_INLINE std::size_t size() const { return size_; }
  HASSE_INLINE bool empty() const { return size_ == 0; }
  HASSE_INLINE T& operator[](std::size_t i) { return first_[i]; }
  HASSE_INLINE const T& operator[](std::size_t i) const { return first_[i]; }
  HASSE_INLINE T* begin() { return first_; }
  HASSE_INLINE T* end() { return first_ + size_; }
  HASSE_INLINE const T* begin() const { return first_; }
  HASSE_INLINE const T* end() const { return first_ + size_; }
  HASSE_INLINE void clear() { size_ = 0; }
  HASSE_INLINE void push_back(const T& item) { first_[size_++] = item; }

 private:
  static constexpr std::align_val_t cache_line{64};
  T* first_;
  std::size_t size_;
};

/// For each owner, the items that it has.
class Lists {
 public:
  struct Entry {
    std::size_t owner, item;
  };

  Lists(std::size_t owners, const std::vector<Entry>& entries)
      : starts_(owners + 2), items_(entries.size()) {
    for (const Entry& entry : entries) ++starts_[entry.owner + 2];
    for (std::size_t i = 2; i < owners + 2; ++i) starts_[i] += starts_[i - 1];
    for (const Entry& entry : entries) items_[starts_[entry.owner + 1]++] = entry.item;
  }

  HASSE_INLINE Items<std::size_t> operator[](std::size_t owner) const {
    return {&items_[starts_[owner]], &items_[starts_[owner + 1]]};
  }

 private:
  Buffer<std::size_t> starts_, items_;
};

}  // namespace hasse::detail
