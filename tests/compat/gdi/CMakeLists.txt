if(NOT TARGET sprite9::win32)
    return()
endif()

add_executable(gdi_probe probe.cpp)
target_link_libraries(gdi_probe PRIVATE sprite9::win32)
target_compile_definitions(gdi_probe PRIVATE SPRITE9_GLOBAL_GDI_SHAPES)
target_compile_features(gdi_probe PRIVATE cxx_std_17)
sprite9_set_warnings(gdi_probe)
add_test(NAME gdi_against_wine COMMAND gdi_probe "${CMAKE_CURRENT_SOURCE_DIR}/wine_gdi.txt")
set_tests_properties(gdi_against_wine PROPERTIES LABELS no-gl)

find_package(Threads REQUIRED)
sprite9_add_test(gdi SOURCES bitmap_test.cpp text_test.cpp LIBRARIES sprite9::win32 sprite9::text Threads::Threads
    LABELS no-gl)
sprite9_add_test(gdi_direct3d SOURCES direct3d_test.cpp LIBRARIES sprite9::win32 sprite9::text Threads::Threads)
target_compile_definitions(gdi_tests PRIVATE NOMINMAX)
target_compile_definitions(gdi_direct3d_tests PRIVATE NOMINMAX)

add_library(gdi_own_names OBJECT own_names.cpp)
target_link_libraries(gdi_own_names PRIVATE sprite9::win32)
set_target_properties(gdi_own_names PROPERTIES CXX_STANDARD 14)

find_package(Python3 COMPONENTS Interpreter)
if(Python3_FOUND AND NOT CMAKE_CROSSCOMPILING)
    add_test(NAME gdi_headers_mingw COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/../d3d9/check_headers.py"
        gdi "${CMAKE_CXX_COMPILER}" "${sprite9_SOURCE_DIR}/include/compat")
    set_tests_properties(gdi_headers_mingw PROPERTIES LABELS no-gl SKIP_RETURN_CODE 77)
endif()
