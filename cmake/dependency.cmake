# How other people's libraries are found: in the host project, then on the system, then by a pinned download.
include(CheckCXXSymbolExists)
include(FetchContent)

# sprite9_dependency(PACKAGE TARGET target [VERSION least] [PREFIX folder] [PKG_CONFIG module]
#                    [GIT url TAG tag [OPTIONS NAME=VALUE...] [FETCHED_TARGET target]])
#
# Makes TARGET available to the calling folder. PACKAGE and VERSION are as for find_package. PKG_CONFIG is the name that
# our .pc files require; leave it out for a library that is only headers. OPTIONS configure a downloaded copy, which
# must install its own package when SPRITE9_INSTALL is on. FETCHED_TARGET is that copy's name for TARGET, if different.
# PREFIX holds the package's own config file, for one that is off the search path. Users of our package look there too.
function(sprite9_dependency package)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "TARGET;VERSION;PREFIX;PKG_CONFIG;GIT;TAG;FETCHED_TARGET" "OPTIONS")
    if(NOT TARGET ${arg_TARGET} AND arg_PREFIX)
        find_package(${package} ${arg_VERSION} QUIET CONFIG HINTS "${arg_PREFIX}")
    elseif(NOT TARGET ${arg_TARGET})
        find_package(${package} ${arg_VERSION} QUIET)
    endif()
    if(NOT TARGET ${arg_TARGET})
        sprite9_download(${package} "${arg_GIT}" "${arg_TAG}" OPTIONS ${arg_OPTIONS})
        if(arg_FETCHED_TARGET AND NOT TARGET ${arg_TARGET})
            add_library(${arg_TARGET} ALIAS ${arg_FETCHED_TARGET})
        endif()
    endif()

    # The install rules run in the top folder, where a target that was imported here cannot be seen.
    set(find ${package} ${arg_VERSION})
    set(cflags "")
    get_target_property(imported ${arg_TARGET} IMPORTED)
    if(NOT imported)
        list(APPEND find CONFIG)
    elseif(arg_PREFIX)
        list(APPEND find CONFIG HINTS "\"${arg_PREFIX}\"")
    elseif(NOT arg_PKG_CONFIG)
        get_property(cflags TARGET ${arg_TARGET} PROPERTY INTERFACE_INCLUDE_DIRECTORIES)
        list(REMOVE_ITEM cflags "" ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
        list(FILTER cflags EXCLUDE REGEX "\\$<")
        list(TRANSFORM cflags PREPEND -I)
    endif()
    list(JOIN find " " find)
    set_property(GLOBAL PROPERTY SPRITE9_FIND_${arg_TARGET} "${find}")
    set_property(GLOBAL PROPERTY SPRITE9_PC_REQUIRES_${arg_TARGET} "${arg_PKG_CONFIG}")
    set_property(GLOBAL PROPERTY SPRITE9_PC_CFLAGS_${arg_TARGET} "${cflags}")
endfunction()

# sprite9_header_dependency(NAME HEADER file GIT url TAG tag)
#
# For headers that have no CMake package and are compiled into our own sources. Sets SPRITE9_<NAME>_DIR to their folder.
function(sprite9_header_dependency name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "HEADER;GIT;TAG" "")
    string(TOUPPER "SPRITE9_${name}_DIR" variable)
    find_path(${variable} ${arg_HEADER} PATH_SUFFIXES ${name} DOC "The folder that holds ${arg_HEADER}")
    if(NOT ${variable})
        sprite9_download(${name} "${arg_GIT}" "${arg_TAG}")
        FetchContent_GetProperties(${name} SOURCE_DIR folder)
        set(${variable} "${folder}" PARENT_SCOPE)
    endif()
endfunction()

# sprite9_optional_library(NAME FOR purpose HEADERS file... SYMBOL name [FOLDER name] [WITHOUT result] [PKG_CONFIG module])
#
# For a C library, libNAME, that is used if the system has it and is never downloaded. The option SPRITE9_LIB<NAME>
# switches it off. If the last of HEADERS is found and a program that uses SYMBOL links, this makes the target
# sprite9_system::NAME, which defines SPRITE9_HAS_LIB<NAME> for our sources. Our .pc files require libNAME,
# or PKG_CONFIG. FOLDER is one of the library's own that its headers may be in.
function(sprite9_optional_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "FOR;SYMBOL;FOLDER;WITHOUT;PKG_CONFIG" "HEADERS")
    sprite9_id_of_library(${name} id)
    if(NOT arg_WITHOUT)
        set(arg_WITHOUT "${arg_FOR} is slower")
    endif()
    if(NOT arg_PKG_CONFIG)
        set(arg_PKG_CONFIG lib${name})
    endif()
    option(SPRITE9_${id} "Use lib${name} for ${arg_FOR}, if it is installed" ON)
    if(NOT SPRITE9_${id})
        return()
    endif()
    list(GET arg_HEADERS -1 header)
    find_path(SPRITE9_${id}_DIR ${header} PATH_SUFFIXES ${arg_FOLDER} DOC "The folder that holds ${header}")
    find_library(SPRITE9_${id}_FILE ${name} DOC "The library lib${name}")
    if(SPRITE9_${id}_DIR AND SPRITE9_${id}_FILE)
        set(CMAKE_REQUIRED_INCLUDES "${SPRITE9_${id}_DIR}")
        set(CMAKE_REQUIRED_LIBRARIES "${SPRITE9_${id}_FILE}")
        set(CMAKE_REQUIRED_QUIET TRUE)
        check_cxx_symbol_exists(${arg_SYMBOL} "${arg_HEADERS}" SPRITE9_${id}_WORKS)
    endif()
    if(NOT SPRITE9_${id}_DIR OR NOT SPRITE9_${id}_FILE OR NOT SPRITE9_${id}_WORKS)
        message(STATUS "sprite9: found no suitable lib${name}, so ${arg_WITHOUT}")
        return()
    endif()

    set(target sprite9_system::${name})
    add_library(${target} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(${target} PROPERTIES
        IMPORTED_LOCATION "${SPRITE9_${id}_FILE}"
        INTERFACE_INCLUDE_DIRECTORIES "${SPRITE9_${id}_DIR}"
        INTERFACE_COMPILE_DEFINITIONS SPRITE9_HAS_${id})
    set_property(GLOBAL PROPERTY SPRITE9_PC_REQUIRES_${target} ${arg_PKG_CONFIG})
endfunction()

function(sprite9_id_of_library name result)
    string(MAKE_C_IDENTIFIER "LIB${name}" id)
    string(TOUPPER ${id} id)
    set(${result} ${id} PARENT_SCOPE)
endfunction()

function(sprite9_download name url tag)
    cmake_parse_arguments(PARSE_ARGV 3 arg "" "" "OPTIONS")
    if(NOT url OR NOT tag)
        message(FATAL_ERROR "${CMAKE_CURRENT_SOURCE_DIR} needs ${name}, which is not installed.")
    endif()
    message(STATUS "sprite9: ${name} is not installed, so ${tag} is taken from ${url}")

    # Plain variables override the download's options without reaching the host's cache.
    set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
    if(NOT CMAKE_POLICY_VERSION_MINIMUM)
        set(CMAKE_POLICY_VERSION_MINIMUM 3.5)  # CMake 4 refuses a project that declares less.
    endif()
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
    set(CMAKE_UNITY_BUILD OFF)
    set(BUILD_SHARED_LIBS OFF)
    foreach(option IN LISTS arg_OPTIONS)
        if(NOT option MATCHES "^([^=]+)=(.*)$")
            message(FATAL_ERROR "An option of ${name} must be NAME=VALUE, not '${option}'.")
        endif()
        set(${CMAKE_MATCH_1} "${CMAKE_MATCH_2}")
    endforeach()
    FetchContent_Declare(${name} GIT_REPOSITORY "${url}" GIT_TAG "${tag}")
    FetchContent_MakeAvailable(${name})
endfunction()
