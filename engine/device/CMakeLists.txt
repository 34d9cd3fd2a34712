target_sources(sprite9 PRIVATE
    backend.cpp
    copier.cpp
    device.cpp
    device_core.cpp
    device_drawing.cpp
    device_resources.cpp
    front_buffer.cpp
    live_states.cpp
    resources.cpp
    run_script.cpp
    shader.cpp
    sprite.cpp
    sprite_core.cpp
    swap_chain.cpp
    texture.cpp
    texture_store.cpp)
