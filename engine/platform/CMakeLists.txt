target_sources(sprite9 PRIVATE
    context.cpp egl_context.cpp gamepad_tracker.cpp glfw.cpp glfw_context.cpp glfw_input.cpp glfw_look.cpp glfw_window.cpp
    headless_window.cpp input.cpp monitors.cpp pacing.cpp screen.cpp window.cpp)
target_link_libraries(sprite9 PRIVATE glfw ${CMAKE_DL_LIBS})
