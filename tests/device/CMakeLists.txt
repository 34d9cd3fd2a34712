sprite9_add_test(device SOURCES
    backlog_test.cpp
    batching_test.cpp
    blend_test.cpp
    drawing_test.cpp
    frame_test.cpp
    layer_test.cpp
    resource_test.cpp
    sampler_test.cpp
    sprite_test.cpp
    stage_test.cpp)
target_include_directories(device_tests SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/include")
target_compile_definitions(device_tests PRIVATE TEST_ASSETS="${sprite9_SOURCE_DIR}/examples/assets")

sprite9_add_test(allocation SOURCES allocation_test.cpp)

sprite9_add_test(host SOURCES host_test.cpp "${sprite9_SOURCE_DIR}/vendor/glad/src/gl.c")
target_include_directories(host_tests SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/include")
set_source_files_properties("${sprite9_SOURCE_DIR}/vendor/glad/src/gl.c" PROPERTIES COMPILE_OPTIONS -w)
