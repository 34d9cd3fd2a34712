# Which OpenAL the audio library uses, and how a user of the installed package finds the same one.

# The folder of Homebrew's openal-soft, or nothing. Homebrew keeps it off every search path, since macOS has a framework
# of the same name.
function(sprite9_find_openal_keg result)
    set(${result} "" PARENT_SCOPE)
    set(homebrew "$ENV{HOMEBREW_PREFIX}")
    if(NOT homebrew AND CMAKE_SYSTEM_PROCESSOR STREQUAL "arm64")
        set(homebrew /opt/homebrew)
    elseif(NOT homebrew)
        set(homebrew /usr/local)
    endif()
    if(APPLE AND EXISTS "${homebrew}/opt/openal-soft/lib/cmake/OpenAL")
        set(${result} "${homebrew}/opt/openal-soft" PARENT_SCOPE)
    endif()
endfunction()

function(sprite9_link_openal target)
    if(NOT TARGET OpenAL::OpenAL)
        sprite9_find_openal_keg(keg)
        if(keg)
            # FindOpenAL would prefer the framework, and pkg-config cannot see the keg's own file.
            sprite9_dependency(OpenAL TARGET OpenAL::OpenAL PREFIX "${keg}")
            target_link_libraries(${target} PRIVATE OpenAL::OpenAL)
            set_property(TARGET ${target} APPEND PROPERTY SPRITE9_PC_LIBS "-L${keg}/lib" -lopenal)
            return()
        endif()

        # Apple's framework has no .pc file, and FindOpenAL makes a target only since CMake 3.25.
        find_package(OpenAL QUIET)
        set(library "")
        if(OPENAL_FOUND AND OPENAL_LIBRARY MATCHES "\\.framework$")
            set(library "-framework OpenAL")
        elseif(OPENAL_FOUND AND NOT TARGET OpenAL::OpenAL)
            set(library "${OPENAL_LIBRARY}")
        endif()
        if(library)
            target_include_directories(${target} SYSTEM PRIVATE "${OPENAL_INCLUDE_DIR}")
            target_link_libraries(${target} PRIVATE "${library}")
            return()
        endif()
    endif()

    sprite9_dependency(OpenAL TARGET OpenAL::OpenAL PKG_CONFIG openal
        GIT https://github.com/kcat/openal-soft.git TAG 1.23.1
        OPTIONS ALSOFT_UTILS=OFF ALSOFT_EXAMPLES=OFF ALSOFT_INSTALL=${SPRITE9_INSTALL})
    target_link_libraries(${target} PRIVATE OpenAL::OpenAL)
endfunction()
