if(TARGET sprite9::win32)
    sprite9_add_test(win32
        SOURCES com_test.cpp display_test.cpp input_test.cpp resources_test.cpp runtime_test.cpp threads_test.cpp
            window_test.cpp
        LIBRARIES sprite9::win32 ${CMAKE_DL_LIBS} LABELS no-gl)
    sprite9_add_test(win32_desktop SOURCES desktop_test.cpp LIBRARIES sprite9::win32 DESKTOPS 144hz wayland)

    # As on macOS, where nothing says "Linux" or "glibc".
    add_library(win32_posix_names OBJECT posix_names.cpp)
    target_link_libraries(win32_posix_names PRIVATE sprite9::win32)
    target_compile_options(win32_posix_names PRIVATE -U__linux__ -fno-builtin)
    target_compile_definitions(win32_posix_names PRIVATE _LIBCPP_HAS_THREAD_API_PTHREAD=)  # libc++ would not know.
    sprite9_set_warnings(win32_posix_names)
endif()
