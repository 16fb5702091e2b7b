// The readers and the views. One of the parts of hasse::compiled.

#include "hasse/io/advice-inl.hpp"
#include "hasse/io/colours-inl.hpp"
#include "hasse/io/diagram-inl.hpp"
#include "hasse/io/groups-inl.hpp"
#include "hasse/io/heights-inl.hpp"
#include "hasse/io/names-inl.hpp"
#include "hasse/io/nest-inl.hpp"
#include "hasse/io/part-inl.hpp"
#include "hasse/io/read-inl.hpp"
#include "hasse/io/read/formats-inl.hpp"
