# A user of a package that was built with Homebrew's OpenAL Soft. Nothing but the package tells it where that is.
cmake_minimum_required(VERSION 3.22)
project(user C CXX)
set(USER_OF_PACKAGE TRUE)
find_package(sprite9 REQUIRED)

get_target_property(library OpenAL::OpenAL INTERFACE_LINK_LIBRARIES)
if(NOT library STREQUAL "openal_of_the_keg")
    message(FATAL_ERROR "The package found another OpenAL.")
endif()
if(DEFINED CMAKE_POLICY_VERSION_MINIMUM)
    message(FATAL_ERROR "The package changed its user's policies.")
endif()
