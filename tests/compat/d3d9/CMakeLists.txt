if(NOT TARGET sprite9::d3d9)
    return()
endif()

sprite9_add_test(d3d9
    SOURCES batching_test.cpp device_test.cpp display_test.cpp drawing_test.cpp font_test.cpp images_test.cpp line_test.cpp
        math_test.cpp sprite_test.cpp state_test.cpp surface_test.cpp updates_test.cpp vertex_test.cpp
    LIBRARIES sprite9::d3d9 sprite9::text)
target_include_directories(d3d9_tests SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/include")
if(TARGET sprite9::shader)
    sprite9_add_test(d3d9_shaders SOURCES bytecode_test.cpp compiled_effect_test.cpp effect_test.cpp hlsl_test.cpp
        LIBRARIES sprite9::d3d9)
    target_include_directories(d3d9_shaders_tests SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/include")
endif()
find_package(Threads REQUIRED)
sprite9_add_test(d3d9_threads SOURCES threads_test.cpp LIBRARIES sprite9::d3d9 Threads::Threads DESKTOPS x11)
add_test(NAME d3d9_threads COMMAND d3d9_threads_tests)
set_tests_properties(d3d9_threads PROPERTIES ENVIRONMENT SPRITE9_HEADLESS=1 TIMEOUT 180)
sprite9_add_test(d3d9_window SOURCES window_test.cpp LIBRARIES sprite9::d3d9 glfw DESKTOPS x11)

foreach(program math_probe old_game)
    add_executable(d3d9_${program} ${program}.cpp)
    target_link_libraries(d3d9_${program} PRIVATE sprite9::d3d9)
    sprite9_set_warnings(d3d9_${program})
endforeach()
target_compile_features(d3d9_math_probe PRIVATE cxx_std_17)
add_test(NAME d3d9_math COMMAND d3d9_math_probe 2 "${CMAKE_CURRENT_SOURCE_DIR}/wine_math.txt")
set_tests_properties(d3d9_math PROPERTIES LABELS no-gl)
set_target_properties(d3d9_old_game PROPERTIES CXX_STANDARD 11)
add_test(NAME d3d9_old_game COMMAND d3d9_old_game)
add_test(NAME d3d9_logs_once COMMAND d3d9_old_game)
set_tests_properties(d3d9_logs_once PROPERTIES
    PASS_REGULAR_EXPRESSION "DeletePatch: this is not supported" FAIL_REGULAR_EXPRESSION "DeletePatch.*DeletePatch")
add_test(NAME d3d9_old_game_without_egl COMMAND "${sprite9_SOURCE_DIR}/tests/support/with_desktop"
    env __EGL_VENDOR_LIBRARY_FILENAMES=none.json $<TARGET_FILE:d3d9_old_game>)
set_tests_properties(d3d9_old_game_without_egl PROPERTIES LABELS desktop SKIP_RETURN_CODE 77)

find_package(Python3 COMPONENTS Interpreter)
if(Python3_FOUND AND NOT CMAKE_CROSSCOMPILING)
    foreach(mode alone mingw)
        add_test(NAME d3d9_headers_${mode} COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/check_headers.py"
            ${mode} "${CMAKE_CXX_COMPILER}" "${sprite9_SOURCE_DIR}/include/compat")
        set_tests_properties(d3d9_headers_${mode} PROPERTIES LABELS no-gl SKIP_RETURN_CODE 77)
    endforeach()
endif()
