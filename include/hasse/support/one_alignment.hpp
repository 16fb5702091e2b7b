#pragma once

#include <Eigen/Core>

// Eigen aligns and frees its matrices by the instruction set that a source file is compiled for,
// and the linker keeps one copy of each inline function. Files that differ in this would crash, so
// they are made to fail at link time, with a symbol whose name is the cure.

#define HASSE_TEXT_OF(value) #value
#define HASSE_TEXT(value) HASSE_TEXT_OF(value)
#define HASSE_ALIGNMENT HASSE_TEXT(EIGEN_DEFAULT_ALIGN_BYTES)
#define HASSE_CURE "hasse_needs_one_march_flag_or_EIGEN_MAX_ALIGN_BYTES_64_in_all_source_files"

#if defined(__ELF__)
// The linker keeps one section of each group, so only two alignments define the symbol twice.
asm(".ifndef .Lhasse_alignment_" HASSE_ALIGNMENT
    "\n"
    ".pushsection .rodata.hasse_alignment,\"aG\",%progbits,hasse_alignment_" HASSE_ALIGNMENT
    ",comdat\n"
    ".globl " HASSE_CURE
    "\n"
    ".hidden " HASSE_CURE "\n" HASSE_CURE
    ":\n"
    ".Lhasse_alignment_" HASSE_ALIGNMENT
    ": .byte 0\n"
    ".popsection\n"
    ".endif");
#elif defined(_MSC_VER)
#pragma detect_mismatch(HASSE_CURE, HASSE_ALIGNMENT)
#endif

#undef HASSE_CURE
#undef HASSE_ALIGNMENT
#undef HASSE_TEXT
#undef HASSE_TEXT_OF
