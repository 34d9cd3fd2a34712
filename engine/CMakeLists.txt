sprite9_add_library(sprite9 support/files.cpp support/log.cpp support/paths.cpp support/text_file.cpp)
target_compile_features(sprite9 PUBLIC cxx_std_20)
target_include_directories(sprite9 PUBLIC "$<BUILD_INTERFACE:${sprite9_SOURCE_DIR}/include>")
target_link_libraries(sprite9 PUBLIC glm::glm)

foreach(folder state transform vertex batch image gl platform device inspect)
    add_subdirectory(${folder})
endforeach()

# A generated file belongs to the folder that made its target.
sprite9_embed(sprite9
    ../shaders/fog.glsl
    ../shaders/interface.glsl
    ../shaders/linked.frag
    ../shaders/linked.vert
    ../shaders/output.glsl
    ../shaders/primitive.vert
    ../shaders/shared_textures.glsl
    ../shaders/slot.glsl
    ../shaders/sprite.vert
    ../shaders/texture_stages.glsl
    inspect/font.txt
    inspect/page/pictures.js
    inspect/page/report.css
    inspect/page/report.html
    inspect/page/report.js)

foreach(folder check text audio shader kit compat/d3d9 compat/win32 port)
    add_subdirectory(${folder})
endforeach()
