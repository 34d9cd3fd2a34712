target_sources(sprite9 PRIVATE
    clip_space.cpp
    footprint.cpp
    sprite_transform.cpp
    world_view.cpp)
