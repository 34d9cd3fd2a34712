if(NOT TARGET sprite9_porting)
    return()
endif()

sprite9_add_test(port
    SOURCES encoding_test.cpp plain_c_test.cpp project_test.cpp resources_test.cpp rules_test.cpp trial_test.cpp
    LIBRARIES sprite9_porting LABELS no-gl)

# These build other projects, which gain nothing from being run again under the sanitizers.
if(NOT TARGET sprite9::win32 OR NOT SPRITE9_INSTALL OR SPRITE9_SANITIZE)
    return()
endif()

add_executable(port_first_frame first_frame.cpp)
target_link_libraries(port_first_frame PRIVATE sprite9::sprite9)
sprite9_set_warnings(port_first_frame)

set(script "${CMAKE_CURRENT_SOURCE_DIR}/port_and_run")
foreach(sample dialect bindings extras faulty)
    add_test(NAME port_${sample} COMMAND "${script}" ${sample} "${sprite9_BINARY_DIR}")
endforeach()
add_test(NAME port_example COMMAND "${script}" example "${sprite9_BINARY_DIR}" $<TARGET_FILE:port_first_frame>)
add_test(NAME port_play COMMAND "${sprite9_SOURCE_DIR}/tests/support/with_desktop" "${script}" play "${sprite9_BINARY_DIR}")
set_tests_properties(port_dialect port_bindings port_extras port_faulty port_example port_play PROPERTIES
    LABELS consumer TIMEOUT 600 SKIP_RETURN_CODE 77
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CXXFLAGS=${CMAKE_CXX_FLAGS};CMAKE_GENERATOR=${CMAKE_GENERATOR}")
