add_library(sprite9_test_support STATIC support/main.cpp)
target_link_libraries(sprite9_test_support PUBLIC sprite9::sprite9 doctest::doctest)
target_include_directories(sprite9_test_support PUBLIC . "${sprite9_SOURCE_DIR}/engine")
target_compile_definitions(sprite9_test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
sprite9_set_warnings(sprite9_test_support)

# Each folder declares its own tests.
file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt compat/*/CMakeLists.txt)
list(FILTER lists EXCLUDE REGEX "/bench/CMakeLists.txt$")  # It has an option of its own.
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory("${folder}")
endforeach()
