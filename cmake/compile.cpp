#include "hasse/compile.hpp"
