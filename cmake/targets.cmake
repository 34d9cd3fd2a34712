# How the project's own libraries, examples and tests are declared.

function(sprite9_set_warnings target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${SPRITE9_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
        target_compile_options(${target} PRIVATE -Wno-restrict)  # GCC 12 reports "text" + std::string as an overlap.
    endif()
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
endfunction()

# sprite9_add_library(NAME sources...) makes sprite9::NAME.
function(sprite9_add_library name)
    set(target sprite9_${name})
    if(name STREQUAL "sprite9")
        set(target sprite9)
    endif()
    add_library(${target} STATIC ${ARGN})
    add_library(sprite9::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
    target_compile_features(${target} PRIVATE cxx_std_20)
    target_include_directories(${target} PRIVATE "${sprite9_SOURCE_DIR}/engine")
    sprite9_set_warnings(${target})
endfunction()

# sprite9_add_example(NAME SOURCES ... [LIBRARIES ...]). EXAMPLE_ASSETS is the path of examples/assets.
function(sprite9_add_example name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(${name} ${arg_SOURCES})
    target_link_libraries(${name} PRIVATE sprite9::sprite9 ${arg_LIBRARIES})
    target_compile_definitions(${name} PRIVATE EXAMPLE_ASSETS="${sprite9_SOURCE_DIR}/examples/assets")
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${sprite9_BINARY_DIR}/bin")
    sprite9_set_warnings(${name})
endfunction()

# sprite9_add_test(NAME SOURCES ... [LIBRARIES ...] [LABELS ...]) makes the doctest program NAME_tests.
# The label no-gl marks a program that needs no OpenGL context.
function(sprite9_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;LABELS")
    add_executable(${name}_tests ${arg_SOURCES})
    target_link_libraries(${name}_tests PRIVATE sprite9_test_support ${arg_LIBRARIES})
    sprite9_set_warnings(${name}_tests)
    add_test(NAME ${name} COMMAND ${name}_tests)
    set_tests_properties(${name} PROPERTIES LABELS "${arg_LABELS}")
endfunction()
