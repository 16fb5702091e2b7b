// The algorithms and the annealer. One of the parts of hasse::compiled.

#include "hasse/layout/best-inl.hpp"
#include "hasse/layout/compose-inl.hpp"
#include "hasse/layout/dimdraw-inl.hpp"
#include "hasse/layout/freese-inl.hpp"
#include "hasse/layout/layered-inl.hpp"
#include "hasse/layout/nested-inl.hpp"
#include "hasse/layout/refine-inl.hpp"
#include "hasse/steps/finish_step-inl.hpp"
