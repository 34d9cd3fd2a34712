# These build other projects, which gain nothing from being run again under the sanitizers.
if(SPRITE9_SANITIZE)
    return()
endif()

set(ways add_subdirectory fetch_content fallback installing)
if(TARGET sprite9::audio)
    list(APPEND ways homebrew framework)
endif()
if(SPRITE9_INSTALL)
    list(APPEND ways find_package pkg_config)
endif()
foreach(way IN LISTS ways)
    add_test(NAME consumer_${way}
        COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/consume" ${way} "${sprite9_BINARY_DIR}" "${CMAKE_INSTALL_LIBDIR}")
    set_tests_properties(consumer_${way} PROPERTIES
        LABELS consumer TIMEOUT 600
        ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CXXFLAGS=${CMAKE_CXX_FLAGS};CMAKE_GENERATOR=${CMAKE_GENERATOR}")
endforeach()
