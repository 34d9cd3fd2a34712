if(NOT TARGET sprite9::kit)
    return()
endif()

sprite9_add_test(kit LIBRARIES sprite9::kit
    SOURCES atlas_test.cpp drawing_test.cpp loop_test.cpp map_drawing_test.cpp map_reading_test.cpp view_test.cpp)
target_compile_definitions(kit_tests PRIVATE KIT_FILES="${CMAKE_CURRENT_SOURCE_DIR}/files")
