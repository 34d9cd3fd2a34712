# Asks for two libraries that no system has. SOURCE holds a git repository for each.
cmake_minimum_required(VERSION 3.22)
project(fallback NONE)
include("${SPRITE9}/cmake/dependency.cmake")

sprite9_dependency(sprite9_greeting TARGET greeting::greeting FETCHED_TARGET greeting
    GIT "${SOURCE}/greeting" TAG pinned OPTIONS GREETING_LOUD=ON)
get_target_property(definitions greeting::greeting INTERFACE_COMPILE_DEFINITIONS)
if(NOT definitions STREQUAL "LOUD=ON")
    message(FATAL_ERROR "The download did not take its option: ${definitions}")
endif()

sprite9_header_dependency(words HEADER sprite9_words.txt GIT "${SOURCE}/words" TAG pinned)
if(NOT EXISTS "${SPRITE9_WORDS_DIR}/sprite9_words.txt")
    message(FATAL_ERROR "The header is not in '${SPRITE9_WORDS_DIR}'")
endif()
