sprite9_add_test(input SOURCES gamepad_test.cpp glfw_input_test.cpp input_test.cpp window_test.cpp
    LIBRARIES glfw LABELS no-gl)
sprite9_add_test(offscreen SOURCES offscreen_test.cpp)
sprite9_add_test(desktop SOURCES desktop_context_test.cpp desktop_input_test.cpp desktop_window_test.cpp
    LIBRARIES glfw LABELS x11)

# With no driver for EGL to load, offscreen contexts are hidden windows; with no display either, there are none.
set(no_egl __EGL_VENDOR_LIBRARY_FILENAMES=none.json)
add_test(NAME offscreen_without_egl
    COMMAND "${sprite9_SOURCE_DIR}/tests/support/with_desktop" env ${no_egl} $<TARGET_FILE:offscreen_tests>)
set_tests_properties(offscreen_without_egl PROPERTIES LABELS x11 SKIP_RETURN_CODE 77)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    sprite9_add_test(no_display SOURCES no_display_test.cpp LABELS no-gl)
    set_tests_properties(no_display PROPERTIES
        ENVIRONMENT "${no_egl};SPRITE9_HEADLESS=0;XDG_RUNTIME_DIR=${CMAKE_CURRENT_BINARY_DIR}"
        ENVIRONMENT_MODIFICATION "DISPLAY=unset:;WAYLAND_DISPLAY=unset:")
endif()
