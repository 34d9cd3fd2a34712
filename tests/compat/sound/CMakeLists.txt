if(TARGET sprite9::win32)
    sprite9_add_test(win32_sound SOURCES mci_test.cpp sound_test.cpp xact_test.cpp xaudio_test.cpp
        LIBRARIES sprite9::win32 LABELS no-gl)
    target_compile_definitions(win32_sound_tests PRIVATE XAUDIO2_HELPER_FUNCTIONS)

    find_package(Python3 COMPONENTS Interpreter)
    if(Python3_FOUND AND NOT CMAKE_CROSSCOMPILING)
        add_test(NAME win32_sound_headers COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/check_sound_headers.py"
            "${CMAKE_CXX_COMPILER}" "${sprite9_SOURCE_DIR}/include/compat")
        set_tests_properties(win32_sound_headers PROPERTIES LABELS no-gl SKIP_RETURN_CODE 77)
    endif()
endif()
