# Downloads stand-ins for GLFW and glm through the real list of dependencies, with the install rules on.
cmake_minimum_required(VERSION 3.22)
project(installing NONE)
set(CMAKE_INSTALL_LIBDIR lib)
include(GNUInstallDirs)

if(HOST_UNINSTALLS)
    add_custom_target(uninstall)
endif()

set(SPRITE9_INSTALL ON)
set(SPRITE9_STB_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
set(CMAKE_DISABLE_FIND_PACKAGE_glfw3 ON)
set(CMAKE_DISABLE_FIND_PACKAGE_glm ON)
set(FETCHCONTENT_SOURCE_DIR_GLFW3 "${CMAKE_CURRENT_SOURCE_DIR}/glfw" CACHE PATH "")
set(FETCHCONTENT_SOURCE_DIR_GLM "${CMAKE_CURRENT_SOURCE_DIR}/glm" CACHE PATH "")
include("${SPRITE9}/cmake/dependency.cmake")
include("${SPRITE9}/vendor/dependencies.cmake")
