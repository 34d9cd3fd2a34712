# How the project's own modules, libraries, programs, examples and tests are declared.

# The warnings and sanitizers of every target that is ours.
function(sprite9_set_warnings target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${SPRITE9_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
        target_compile_options(${target} PRIVATE -Wno-restrict)  # GCC 12 reports "text" + std::string as an overlap.
    endif()
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
    if(SPRITE9_SANITIZE)
        set(sanitizers -fsanitize=address,undefined,float-cast-overflow)
        target_compile_options(${target} PRIVATE ${sanitizers} -fno-sanitize-recover=all -fno-omit-frame-pointer)
        target_link_options(${target} PUBLIC ${sanitizers})
    endif()
    if(SPRITE9_FUZZ)
        target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
    endif()
endfunction()

# sprite9_module(NAME "what it holds" [NEEDS modules...]) opens an optional module's CMakeLists.txt. It declares the
# option SPRITE9_<NAME>, and leaves the calling file when that is off.
macro(sprite9_module name description)
    sprite9_declare_module_option(${name} "${description}" sprite9_module_is_on ${ARGN})
    if(NOT sprite9_module_is_on)
        return()
    endif()
endmacro()

function(sprite9_declare_module_option name description result)
    cmake_parse_arguments(PARSE_ARGV 3 arg "" "" "NEEDS")
    string(TOUPPER "SPRITE9_${name}" option)
    set(default ${SPRITE9_MODULES})
    set(missing "")
    foreach(needed IN LISTS arg_NEEDS)
        if(NOT TARGET sprite9::${needed})
            string(TOUPPER "SPRITE9_${needed}" missing)
            set(default OFF)
        endif()
    endforeach()
    option(${option} "Build sprite9::${name}: ${description}" ${default})
    if(${option} AND missing)
        message(FATAL_ERROR "${option} needs ${missing}. Turn ${missing} on, or ${option} off.")
    endif()
    set(${result} ${${option}} PARENT_SCOPE)
endfunction()

# What libraries and programs have in common: each is part of the package, as sprite9::NAME.
function(sprite9_publish target name)
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
    target_compile_features(${target} PRIVATE cxx_std_20)
    target_include_directories(${target} PRIVATE "${sprite9_SOURCE_DIR}/engine")
    target_include_directories(${target} SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/include")
    sprite9_set_warnings(${target})
    if(SPRITE9_INSTALL)
        install(TARGETS ${target} EXPORT sprite9)
    elseif(NOT PROJECT_IS_TOP_LEVEL)
        set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)  # A host builds only what it links.
    endif()
endfunction()

# sprite9_add_library(NAME sources...) makes the target sprite9_NAME, known to users as sprite9::NAME. What it links
# decides what the package config finds and what its .pc file requires.
function(sprite9_add_library name)
    set(target sprite9_${name})
    if(name STREQUAL "sprite9")
        set(target sprite9)
    endif()
    add_library(${target} STATIC ${ARGN})
    add_library(sprite9::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        target_compile_options(${target} PRIVATE -fno-semantic-interposition)  # Or GCC inlines no exported function.
    endif()
    sprite9_publish(${target} ${name})
    set_property(GLOBAL APPEND PROPERTY SPRITE9_LIBRARIES ${target})
endfunction()

# sprite9_add_headers(TARGET FOLDER) puts include/FOLDER on the include path of those who link the target, and of
# nobody else. It is installed as include/sprite9/FOLDER.
function(sprite9_add_headers target folder)
    set(installed "${CMAKE_INSTALL_INCLUDEDIR}/sprite9/${folder}")
    target_include_directories(${target} PUBLIC
        "$<BUILD_INTERFACE:${sprite9_SOURCE_DIR}/include/${folder}>" "$<INSTALL_INTERFACE:${installed}>")
    set_property(TARGET ${target} APPEND PROPERTY SPRITE9_PC_CFLAGS "-I\${includedir}/sprite9/${folder}")
    if(SPRITE9_INSTALL)
        install(DIRECTORY "${sprite9_SOURCE_DIR}/include/${folder}/" DESTINATION "${installed}" PATTERN ".*" EXCLUDE)
    endif()
endfunction()

# sprite9_add_program(NAME SOURCES ... [LIBRARIES ...]) makes the installed program sprite9-NAME.
function(sprite9_add_program name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(sprite9-${name} ${arg_SOURCES})
    add_executable(sprite9::${name} ALIAS sprite9-${name})
    target_link_libraries(sprite9-${name} PRIVATE ${arg_LIBRARIES})
    set_target_properties(sprite9-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${sprite9_BINARY_DIR}/bin")
    sprite9_publish(sprite9-${name} ${name})
endfunction()

# sprite9_add_example(NAME SOURCES ... [LIBRARIES ...]). EXAMPLE_ASSETS is the path of examples/assets.
# bin/examples.txt lists the names, for `./dev run`.
file(WRITE "${sprite9_BINARY_DIR}/bin/examples.txt" "")
function(sprite9_add_example name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(${name} ${arg_SOURCES})
    target_link_libraries(${name} PRIVATE sprite9::sprite9 ${arg_LIBRARIES})
    target_compile_definitions(${name} PRIVATE EXAMPLE_ASSETS="${sprite9_SOURCE_DIR}/examples/assets")
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${sprite9_BINARY_DIR}/bin")
    sprite9_set_warnings(${name})
    file(APPEND "${sprite9_BINARY_DIR}/bin/examples.txt" "${name}\n")
endfunction()

# sprite9_add_test(NAME SOURCES ... [LIBRARIES ...] [LABELS ...] [DESKTOPS ...]) makes the doctest program NAME_tests.
# The label no-gl marks a program that needs no OpenGL context. One with DESKTOPS runs once on each of those that
# tests/support/with_desktop can make, as NAME_DESKTOP, and is skipped where that is not installed.
function(sprite9_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;LABELS;DESKTOPS")
    add_executable(${name}_tests ${arg_SOURCES})
    target_link_libraries(${name}_tests PRIVATE sprite9_test_support ${arg_LIBRARIES})
    sprite9_set_warnings(${name}_tests)
    if(NOT arg_DESKTOPS)
        add_test(NAME ${name} COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${name}_tests>)
        set_tests_properties(${name} PROPERTIES LABELS "${arg_LABELS}" SKIP_RETURN_CODE 77 TIMEOUT 600)
    endif()
    foreach(desktop IN LISTS arg_DESKTOPS)
        add_test(NAME ${name}_${desktop}
            COMMAND "${sprite9_SOURCE_DIR}/tests/support/with_desktop" --${desktop} $<TARGET_FILE:${name}_tests>)
        set_tests_properties(${name}_${desktop} PROPERTIES LABELS desktop SKIP_RETURN_CODE 77 TIMEOUT 180)
    endforeach()
endfunction()
