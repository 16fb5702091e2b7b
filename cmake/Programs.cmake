# How our own programs are compiled. None of this reaches a user of hasse::hasse.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
# So that no static library waits for another to be built.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

add_library(hasse_program_settings INTERFACE)
target_link_libraries(hasse_program_settings INTERFACE hasse::hasse)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Fused multiply-adds round otherwise, and would give each processor its own picture.
  set(flags -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion $<$<BOOL:${HASSE_WERROR}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # False alarms inside GCC 12's own AVX-512 and string headers.
    list(APPEND flags -Wno-maybe-uninitialized -Wno-uninitialized -Wno-restrict)
  endif()
  if(HASSE_SANITIZE)
    list(APPEND flags -fsanitize=${HASSE_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    target_link_options(hasse_program_settings INTERFACE -fsanitize=${HASSE_SANITIZE})
  endif()
  target_compile_options(hasse_program_settings INTERFACE ${flags})
elseif(MSVC)
  target_compile_options(hasse_program_settings INTERFACE /utf-8 /bigobj)
endif()

# Higher levels take much longer to compile, and gain little. TARGET or SOURCE and names follow.
function(hasse_optimise_at_most level)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set_property(${ARGN} APPEND PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-O${level}>)
  endif()
endfunction()

# As hasse::compiled, but once for all our programs.
add_library(hasse_library STATIC EXCLUDE_FROM_ALL ${hasse_parts})
hasse_optimise_at_most(2 TARGET hasse_library)
set(cool_parts ${hasse_parts})
list(FILTER cool_parts INCLUDE REGEX "/(reading|writing)[.]cpp$")
hasse_optimise_at_most(1 SOURCE ${cool_parts})
if(HASSE_SANITIZE)
  set_property(SOURCE ${cool_parts} APPEND PROPERTY COMPILE_OPTIONS -O0)
endif()
set_target_properties(hasse_library PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(hasse_library PUBLIC hasse_program_settings)
target_compile_definitions(hasse_library PUBLIC HASSE_COMPILED)

function(hasse_add_program name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE hasse_library)
  # The linker keeps the first copy of an inline function, and the library's is the optimised one.
  target_link_options(${name} PRIVATE $<TARGET_OBJECTS:hasse_library>)
endfunction()

# For programs that leave the work to hasse_library, and are run once.
function(hasse_compile_quickly name)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${name} PRIVATE -O0)
  endif()
endfunction()

function(hasse_leave_out what needs)
  message(STATUS "hasse: leaving out ${what}, which needs ${needs}")
endfunction()

# Programs as one source file that is never linked, so that a check of their warnings parses
# the library once. Each one's main() gets another name.
function(hasse_add_check name)
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  target_link_libraries(${name} PRIVATE hasse_program_settings)
  target_compile_definitions(${name} PRIVATE HASSE_COMPILED)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
                        UNITY_BUILD_UNIQUE_ID main)
  hasse_compile_quickly(${name})
endfunction()
