# A user's project. WAY says how it gets Sprite9, and SOURCE from where.
cmake_minimum_required(VERSION 3.22)
project(hello CXX)

if(WAY STREQUAL "find_package")
    find_package(sprite9 0.1 REQUIRED)
elseif(WAY STREQUAL "add_subdirectory")
    add_subdirectory("${SOURCE}" sprite9)
else()
    include(FetchContent)
    FetchContent_Declare(sprite9 GIT_REPOSITORY "${SOURCE}" GIT_TAG pinned)
    FetchContent_MakeAvailable(sprite9)
endif()

add_executable(hello main.cpp)
target_link_libraries(hello PRIVATE sprite9::sprite9)
