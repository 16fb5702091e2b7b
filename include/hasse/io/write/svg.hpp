// This path stays for programs that were written against earlier releases.
#pragma once

#include "hasse/figure/make_scene.hpp"
#include "hasse/io/write.hpp"
