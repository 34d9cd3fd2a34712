cmake_minimum_required(VERSION 3.22)
project(sprite9 VERSION 0.1.0 DESCRIPTION "A 2D sprite engine on OpenGL with a D3DX-style API" LANGUAGES C CXX)

option(SPRITE9_EXAMPLES "Build the examples" ${PROJECT_IS_TOP_LEVEL})
option(SPRITE9_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SPRITE9_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(cmake/targets.cmake)
include(cmake/embed.cmake)
include(vendor/dependencies.cmake)

add_subdirectory(engine)
if(SPRITE9_EXAMPLES)
    add_subdirectory(examples)
endif()
if(SPRITE9_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
