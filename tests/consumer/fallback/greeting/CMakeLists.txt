# Stands for somebody else's library, written for an old CMake.
cmake_minimum_required(VERSION 3.10)
project(greeting NONE)
option(GREETING_LOUD "An option that its user overrides" OFF)
add_library(greeting INTERFACE)
target_compile_definitions(greeting INTERFACE LOUD=${GREETING_LOUD})
