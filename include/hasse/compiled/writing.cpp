// The writers. One of the parts of hasse::compiled.

#include "hasse/io/write/dot-inl.hpp"
#include "hasse/io/write/graphml-inl.hpp"
#include "hasse/io/write/svg-inl.hpp"
#include "hasse/io/write/tikz-inl.hpp"
