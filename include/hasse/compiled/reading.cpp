// The readers and the views. One of the parts of hasse::compiled.

#include "hasse/io/colours-inl.hpp"
#include "hasse/io/groups-inl.hpp"
#include "hasse/io/heights-inl.hpp"
#include "hasse/io/read-inl.hpp"
#include "hasse/io/read/formats-inl.hpp"
#include "hasse/model/advice-inl.hpp"
#include "hasse/model/diagram-inl.hpp"
#include "hasse/model/names-inl.hpp"
#include "hasse/model/nest-inl.hpp"
#include "hasse/model/select_part-inl.hpp"
