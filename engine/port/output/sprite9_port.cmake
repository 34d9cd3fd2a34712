# What a game that was written for Visual C++ needs from its build.
include(CheckCXXCompilerFlag)
include(CheckLinkerFlag)

# Makes GCC and Clang accept what Visual C++ accepts, and forgive what it forgives.
function(sprite9_compile_like_msvc target)
    # Microsoft's runtime extras, and the standard headers that Microsoft's own bring in with them.
    target_precompile_headers(${target} PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<sprite9_msvc.h$<ANGLE-R>>")
    target_compile_definitions(${target} PRIVATE SPRITE9_GLOBAL_GDI_SHAPES)

    set(options -fsigned-char -fwrapv -fno-strict-aliasing -fno-delete-null-pointer-checks -fms-extensions
        -Wno-write-strings -Wno-narrowing -Wno-multichar)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        list(APPEND options -fpermissive -Wno-conversion-null -Wno-pointer-arith
            -fno-lifetime-dse -fstack-reuse=none -fno-aggressive-loop-optimizations
            # With these two, a function that ends without its return statement returns all the same.
            -fsanitize=unreachable -fsanitize-undefined-trap-on-error)
    else()
        list(APPEND options -fdelayed-template-parsing -fno-strict-return -Wno-microsoft -Wno-null-conversion
            -Wno-null-arithmetic -Wno-address-of-temporary -Wno-non-pod-varargs -Wno-register
            # Otherwise Clang takes new memory to be undefined, where ours is zero.
            -fno-assume-sane-operator-new)
    endif()
    check_cxx_compiler_flag(-ftrivial-auto-var-init=zero SPRITE9_CAN_ZERO_LOCALS)
    if(SPRITE9_CAN_ZERO_LOCALS)
        list(APPEND options -ftrivial-auto-var-init=zero)
    endif()

    # Globals are spaced out, so that writing a few bytes past the end of one seldom reaches the next.
    set(script "${CMAKE_CURRENT_BINARY_DIR}/spaced_globals.ld")
    file(CONFIGURE OUTPUT "${script}"
        CONTENT "SECTIONS { .spaced : SUBALIGN(128) { *.dir/*(.bss.*) } } INSERT AFTER .bss;\n")
    check_linker_flag(CXX "-T${script}" SPRITE9_CAN_SPACE_GLOBALS)
    if(SPRITE9_CAN_SPACE_GLOBALS)
        list(APPEND options -fdata-sections)
        target_link_options(${target} PRIVATE "-T${script}")
    endif()
    target_compile_options(${target} PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:${options}>")
endfunction()

# Wherever it is started from, the game runs in the folder `start` of NAME.assets, which lies beside it. In the build
# that is a link to `assets`, and `cmake --install` makes a copy.
function(sprite9_use_assets target assets start)
    cmake_path(ABSOLUTE_PATH assets)
    target_compile_definitions(${target} PRIVATE "SPRITE9_START_FOLDER=\"${start}\"")
    add_custom_command(TARGET ${target} POST_BUILD
        COMMAND "${CMAKE_COMMAND}" -E create_symlink "${assets}" "$<TARGET_FILE:${target}>.assets" VERBATIM)
    install(TARGETS ${target} DESTINATION bin)
    install(DIRECTORY "${assets}/" DESTINATION "bin/$<TARGET_FILE_NAME:${target}>.assets")
endfunction()

# Makes NAME.inc, which holds a string literal, from each NAME in the folder `resources`.
function(sprite9_embed_resources target)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/resources")
    foreach(name IN LISTS ARGN)
        set(file "${CMAKE_CURRENT_SOURCE_DIR}/resources/${name}")
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
        if("${file}" IS_NEWER_THAN "${folder}/${name}.inc")
            file(READ "${file}" bytes HEX)
            string(REGEX REPLACE ".." "\\\\x\\0" bytes "${bytes}")
            file(WRITE "${folder}/${name}.inc" "\"${bytes}\"\n")
        endif()
    endforeach()
    target_include_directories(${target} PRIVATE "${folder}")
endfunction()

# sprite9_use_sdk(TARGET NAME HEADERS file... LIBRARIES name... [FALLBACK folder...])
#
# Links a library that its makers ship for this system. NAME_SDK, in the cache or the environment, is the folder that
# was unpacked. Without it the game compiles against its own copy of the headers, in FALLBACK, and does not link.
function(sprite9_use_sdk target name)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "HEADERS;LIBRARIES;FALLBACK")
    set(${name}_SDK "$ENV{${name}_SDK}" CACHE PATH "The folder of ${name}'s SDK for this system")
    set(sdk "${${name}_SDK}")
    if(sdk STREQUAL "")
        message(WARNING "This game needs ${name}. Unpack its SDK for this system, and pass -D${name}_SDK=FOLDER.")
        target_include_directories(${target} PRIVATE ${arg_FALLBACK})
        return()
    endif()

    set(machine ${CMAKE_SYSTEM_PROCESSOR})
    string(REPLACE aarch64 arm64 arm "${machine}")
    set(header_folders "")
    set(library_folders "")
    foreach(part "" /api /api/core /api/lowlevel /api/studio)
        list(APPEND header_folders "${sdk}${part}" "${sdk}${part}/inc" "${sdk}${part}/include" "${sdk}${part}/c")
        foreach(folder lib/${machine} lib/${arm} libs/${machine} x64 lib .)
            list(APPEND library_folders "${sdk}${part}/${folder}")
        endforeach()
    endforeach()

    foreach(header IN LISTS arg_HEADERS)
        unset(found)
        find_path(found ${header} PATHS ${header_folders} NO_DEFAULT_PATH NO_CACHE)
        if(NOT found)
            message(FATAL_ERROR "${name}_SDK is '${sdk}', which has no ${header}.")
        endif()
        target_include_directories(${target} SYSTEM BEFORE PRIVATE "${found}")
    endforeach()
    foreach(library IN LISTS arg_LIBRARIES)
        unset(found)
        string(REPLACE "|" ";" names "${library}")
        find_library(found NAMES ${names} PATHS ${library_folders} NO_DEFAULT_PATH NO_CACHE)
        if(NOT found)
            message(FATAL_ERROR "${name}_SDK is '${sdk}', which has no library ${library} for ${machine}.")
        endif()
        target_link_libraries(${target} PRIVATE "${found}")
    endforeach()
    set_target_properties(${target} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endfunction()
