target_sources(sprite9_d3d9 PRIVATE from_resource.cpp profiles.cpp)
if(NOT TARGET sprite9::shader)
    target_sources(sprite9_d3d9 PRIVATE absent.cpp)
    return()
endif()

target_sources(sprite9_d3d9 PRIVATE
    base_effect.cpp compile.cpp constant_table.cpp effect.cpp effect_values.cpp from_binary.cpp from_source.cpp
    parameters.cpp pass_runner.cpp sources.cpp states.cpp variable_tree.cpp)
target_compile_definitions(sprite9_d3d9 PRIVATE SPRITE9_HAS_SHADER)
target_link_libraries(sprite9_d3d9 PRIVATE sprite9::shader)
