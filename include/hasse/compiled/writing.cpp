// The writers. One of the parts of hasse::compiled.

#include "hasse/io/write-inl.hpp"
