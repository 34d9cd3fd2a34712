# What a game that was written for Visual C++ needs from its build.
include(CheckCXXCompilerFlag)
include(CheckLinkerFlag)

# Makes GCC and Clang accept what Visual C++ accepts, and forgive what it forgives.
function(sprite9_compile_like_msvc target)
    # Microsoft's runtime extras, and the standard headers that Microsoft's own bring in with them.
    target_precompile_headers(${target} PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<sprite9_msvc.h$<ANGLE-R>>")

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
