target_sources(sprite9 PRIVATE
    caps_probe.cpp
    geometry_streams.cpp
    glsl.cpp
    host_state.cpp
    layer_cache.cpp
    linked_glsl.cpp
    program.cpp
    programs.cpp
    renderer.cpp
    samplers.cpp
    state_cache.cpp
    stream_buffer.cpp
    textures.cpp
    translated_shader.cpp
    user_shader.cpp
    glad.c)
target_include_directories(sprite9 SYSTEM PRIVATE "${sprite9_SOURCE_DIR}/vendor/glad/src")
