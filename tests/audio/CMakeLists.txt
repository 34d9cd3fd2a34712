if(TARGET sprite9::audio)
    sprite9_add_test(audio SOURCES audio_test.cpp LIBRARIES sprite9::audio LABELS no-gl)
    target_compile_definitions(audio_tests PRIVATE AUDIO_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}")
endif()
