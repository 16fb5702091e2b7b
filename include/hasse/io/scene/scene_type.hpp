// This path stays for programs that were written against earlier releases.
#pragma once

#include "hasse/model/scene.hpp"
