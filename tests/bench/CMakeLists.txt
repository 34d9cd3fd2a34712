if(NOT TARGET sprite9::d3d9)
    message(FATAL_ERROR "SPRITE9_BENCH needs SPRITE9_D3D9.")
endif()
find_package(PkgConfig REQUIRED)
find_package(OpenGL REQUIRED)
pkg_check_modules(peers REQUIRED IMPORTED_TARGET sdl2 sfml-graphics allegro-5)

add_executable(bench
    allegro.cpp
    bare_gl.cpp
    d3dx.cpp
    direct3d.cpp
    habits.cpp
    main.cpp
    native.cpp
    sdl.cpp
    sfml.cpp
    trial.cpp
    workload.cpp)
target_link_libraries(bench PRIVATE sprite9::sprite9 sprite9::d3d9 PkgConfig::peers OpenGL::GL)
target_include_directories(bench PRIVATE "${sprite9_SOURCE_DIR}/engine")
target_include_directories(bench SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/include")
set_target_properties(bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${sprite9_BINARY_DIR}/bin" UNITY_BUILD OFF)
sprite9_set_warnings(bench)
