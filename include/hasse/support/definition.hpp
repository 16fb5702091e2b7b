#pragma once

// Marks a definition in an -inl.hpp file. With HASSE_COMPILED one source file holds it for all the
// others. It stays mergeable there, for a host that links hasse::compiled into several targets.

#if !defined(HASSE_COMPILED)
#define HASSE_DEFINITION inline
#elif defined(__GNUC__)
#define HASSE_DEFINITION [[gnu::used]] inline
#else
#define HASSE_DEFINITION
#endif
