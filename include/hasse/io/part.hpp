// This path stays for programs that were written against earlier releases.
#pragma once

#include "hasse/io/read/read_options.hpp"
#include "hasse/model/select_part.hpp"
