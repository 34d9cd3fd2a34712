sprite9_module(d3d9 "the Direct3D 9 and D3DX headers" NEEDS text)

sprite9_add_library(d3d9
    caps.cpp child.cpp device.cpp device_display.cpp device_drawing.cpp device_resources.cpp device_shaders.cpp
    device_states.cpp direct3d.cpp display_modes.cpp errors.cpp formats.cpp gdi_calls.cpp handover.cpp presentation.cpp
    resource.cpp state_store.cpp surface.cpp surface_locks.cpp texture.cpp vertex_column.cpp vertex_format.cpp
    wide_vertices.cpp windows.cpp word_states.cpp)
add_subdirectory(../d3dx d3dx)
add_subdirectory(../effects effects)
sprite9_add_headers(sprite9_d3d9 compat)
# They keep Microsoft's names and C style, which is not for the linter or a game's warnings to judge.
target_include_directories(sprite9_d3d9 SYSTEM PUBLIC "$<BUILD_INTERFACE:${sprite9_SOURCE_DIR}/include/compat>")
# Privately, so that a game is not made to compile as C++20.
target_link_libraries(sprite9_d3d9 PRIVATE sprite9::sprite9 sprite9::text)
