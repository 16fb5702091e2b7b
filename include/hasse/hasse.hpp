#pragma once

// All that needs only Eigen. hasse/io/json.hpp, xml.hpp and cgraph.hpp each need one more library.

#include "hasse/draw.hpp"
#include "hasse/figure/place_boxes.hpp"
#include "hasse/io/colours.hpp"
#include "hasse/io/groups.hpp"
#include "hasse/io/heights.hpp"
#include "hasse/io/read.hpp"
#include "hasse/io/write.hpp"
#include "hasse/order/constructions.hpp"
#include "hasse/order/cycles.hpp"
#include "hasse/version.hpp"
