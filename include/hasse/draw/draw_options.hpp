// This path stays for programs that were written against earlier releases.
#pragma once

#include "hasse/figure/view/draw_options.hpp"
#include "hasse/io/read/read_options.hpp"
