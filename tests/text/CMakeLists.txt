if(TARGET sprite9::text)
    sprite9_add_test(text SOURCES font_test.cpp layout_test.cpp text_file_test.cpp typeface_test.cpp
        LIBRARIES sprite9::text)
    target_compile_definitions(text_tests PRIVATE NOT_A_FONT="${CMAKE_CURRENT_LIST_FILE}")
endif()
