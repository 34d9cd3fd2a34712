# sprite9_embed(TARGET files...) lets the target's sources take a text file in as a string literal:
#
#     constexpr std::string_view kSource =
#     #include "sprite.vert.inc"
#         ;
if(CMAKE_SCRIPT_MODE_FILE)
    file(READ "${INPUT}" text)
    file(WRITE "${OUTPUT}" "R\"embedded(${text})embedded\"\n")
    return()
endif()

# Makes every generated file and compiles nothing, which is all that clang-tidy needs.
add_custom_target(sprite9_generated)

function(sprite9_embed target)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/embedded")
    foreach(file IN LISTS ARGN)
        cmake_path(ABSOLUTE_PATH file)
        cmake_path(GET file FILENAME name)
        add_custom_command(
            OUTPUT "${folder}/${name}.inc"
            COMMAND "${CMAKE_COMMAND}" "-DINPUT=${file}" "-DOUTPUT=${folder}/${name}.inc"
                    -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
            DEPENDS "${file}"
            VERBATIM)
        target_sources(${target} PRIVATE "${folder}/${name}.inc")
        add_custom_target(${target}_embed_${name} DEPENDS "${folder}/${name}.inc")
        add_dependencies(sprite9_generated ${target}_embed_${name})
    endforeach()
    target_include_directories(${target} PRIVATE "${folder}")
endfunction()
