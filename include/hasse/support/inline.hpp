#pragma once

// For the inner loops. They must be compiled into their caller, for its instruction set, and a
// debug build would otherwise spend most of its time on calls.
#if defined(__GNUC__)
#define HASSE_INLINE [[gnu::always_inline]] inline
#else
#define HASSE_INLINE inline
#endif
