if(TARGET sprite9::win32)
    sprite9_add_test(win32 SOURCES input_test.cpp runtime_test.cpp sound_test.cpp window_test.cpp
        LIBRARIES sprite9::win32 LABELS no-gl)
endif()
