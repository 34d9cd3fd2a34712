# Stands for somebody else's library, written for an old CMake.
if(CMAKE_POLICY_VERSION_MINIMUM VERSION_LESS 3.5)
    message(FATAL_ERROR "CMake 4 would refuse the next line.")
endif()
cmake_minimum_required(VERSION 3.1)
project(greeting NONE)
option(GREETING_LOUD "An option that its user overrides" OFF)
add_library(greeting INTERFACE)
target_compile_definitions(greeting INTERFACE LOUD=${GREETING_LOUD})
