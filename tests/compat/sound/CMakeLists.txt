if(TARGET sprite9::win32)
    sprite9_add_test(win32_sound SOURCES mci_test.cpp sound_test.cpp xact_test.cpp xaudio_test.cpp
        LIBRARIES sprite9::win32 LABELS no-gl)
    target_compile_definitions(win32_sound_tests PRIVATE XAUDIO2_HELPER_FUNCTIONS)
endif()
