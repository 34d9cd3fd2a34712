sprite9_module(kit "loop, camera, atlases, tile maps, particles")

sprite9_dependency(pugixml TARGET pugixml::pugixml PKG_CONFIG pugixml GIT https://github.com/zeux/pugixml.git TAG v1.14)
sprite9_dependency(nlohmann_json TARGET nlohmann_json::nlohmann_json VERSION 3.9
    GIT https://github.com/nlohmann/json.git TAG v3.11.3 OPTIONS JSON_Install=OFF JSON_SystemInclude=ON)
sprite9_dependency(ZLIB TARGET ZLIB::ZLIB PKG_CONFIG zlib)  # Every system that we build on has it.

sprite9_add_library(kit
    animation.cpp
    atlas.cpp
    atlas_file.cpp
    camera.cpp
    canvas.cpp
    document/document.cpp
    document/json.cpp
    document/node.cpp
    document/xml.cpp
    exact_space.cpp
    frame.cpp
    frame_quad.cpp
    loop.cpp
    map/draw_layer.cpp
    map/kept_tiles.cpp
    map/map_file.cpp
    map/map_layer.cpp
    map/map_look.cpp
    map/map_values.cpp
    map/tile_data.cpp
    map/tile_map.cpp
    nine_slice.cpp
    packer.cpp
    particles.cpp
    presets.cpp
    properties.cpp
    shapes.cpp)
# The JSON library is only headers, so those who link the kit do not need it.
target_link_libraries(sprite9_kit
    PUBLIC sprite9::sprite9 PRIVATE pugixml::pugixml ZLIB::ZLIB $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_include_directories(sprite9_kit SYSTEM PRIVATE "${SPRITE9_STB_DIR}")

find_package(Iconv REQUIRED)
if(NOT Iconv_IS_BUILT_IN)  # It is a part of the C library on Linux, but not on macOS.
    target_include_directories(sprite9_kit SYSTEM PRIVATE ${Iconv_INCLUDE_DIRS})
    target_link_libraries(sprite9_kit PRIVATE ${Iconv_LIBRARIES})
endif()
