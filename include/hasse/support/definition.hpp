#pragma once

// Marks a definition in an -inl.hpp file. With HASSE_COMPILED one source file holds it for all the
// others. It stays mergeable there, for a host that links hasse::compiled into several targets.
// Not for a constructor, of which Clang then emits only one of the two forms.

#if !defined(HASSE_COMPILED)
#define HASSE_DEFINITION inline
#elif defined(__GNUC__)
#define HASSE_DEFINITION [[gnu::used]] inline
#else
#define HASSE_DEFINITION
#endif
