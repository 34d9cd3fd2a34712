find_package(Python3 COMPONENTS Interpreter)
if(Python3_FOUND)
    add_test(NAME folder_order COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/folder_order.py")
    set_tests_properties(folder_order PROPERTIES LABELS no-gl)
endif()

# Only ELF records sizes, and sanitizers multiply them.
if(Python3_FOUND AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF" AND NOT SPRITE9_SANITIZE)
    set(libraries $<TARGET_FILE:sprite9>)
    if(TARGET sprite9_d3d9)
        list(APPEND libraries $<TARGET_FILE:sprite9_d3d9>)
    endif()
    add_test(NAME function_sizes
        COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/function_sizes.py" "${CMAKE_NM}" ${libraries})
    set_tests_properties(function_sizes PROPERTIES LABELS no-gl)
endif()
