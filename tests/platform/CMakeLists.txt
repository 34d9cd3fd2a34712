sprite9_add_test(input SOURCES gamepad_test.cpp glfw_input_test.cpp input_test.cpp pacing_test.cpp window_test.cpp
    LIBRARIES glfw LABELS no-gl)
sprite9_add_test(offscreen SOURCES offscreen_test.cpp)
sprite9_add_test(desktop SOURCES desktop_context_test.cpp desktop_input_test.cpp desktop_window_test.cpp
    LIBRARIES glfw DESKTOPS x11)
sprite9_add_test(high_dpi SOURCES high_dpi_test.cpp DESKTOPS wayland)
if(TARGET sprite9::kit AND TARGET sprite9::text)
    target_sources(high_dpi_tests PRIVATE high_dpi_kit_test.cpp)
    target_link_libraries(high_dpi_tests PRIVATE sprite9::kit sprite9::text)
endif()

# With no driver for EGL to load, offscreen contexts are hidden windows; with no display either, there are none.
set(no_egl __EGL_VENDOR_LIBRARY_FILENAMES=none.json)
add_test(NAME offscreen_without_egl
    COMMAND "${sprite9_SOURCE_DIR}/tests/support/with_desktop" env ${no_egl} $<TARGET_FILE:offscreen_tests>)
set_tests_properties(offscreen_without_egl PROPERTIES LABELS desktop SKIP_RETURN_CODE 77)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    sprite9_add_test(no_display SOURCES no_display_test.cpp LABELS no-gl)
    set_tests_properties(no_display PROPERTIES
        ENVIRONMENT "${no_egl};SPRITE9_HEADLESS=0;XDG_RUNTIME_DIR=${CMAKE_CURRENT_BINARY_DIR}"
        ENVIRONMENT_MODIFICATION "DISPLAY=unset:;WAYLAND_DISPLAY=unset:")
endif()
