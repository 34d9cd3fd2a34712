target_sources(sprite9 PRIVATE
    device_state.cpp
    frame_stats.cpp
    glow.cpp
    names.cpp
    pipeline.cpp
    resolve.cpp
    resolve_linked.cpp
    resolve_stages.cpp)
