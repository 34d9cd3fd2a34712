option(SPRITE9_D3D9 "Build sprite9::d3d9, the Direct3D 9 and D3DX headers" ON)
if(NOT SPRITE9_D3D9)
    return()
endif()

sprite9_add_library(d3d9 windows.cpp)
# As system headers, because they keep Microsoft's names and C style.
target_include_directories(sprite9_d3d9 SYSTEM PUBLIC "$<BUILD_INTERFACE:${sprite9_SOURCE_DIR}/include/compat>")
# Privately, so that a game is not made to compile as C++20.
target_link_libraries(sprite9_d3d9 PRIVATE sprite9::sprite9)
