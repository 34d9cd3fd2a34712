target_sources(sprite9 PRIVATE
    atlas.cpp
    layer.cpp
    planner.cpp
    planner_sprites.cpp
    queue.cpp
    radix_sort.cpp
    slot_set.cpp
    sorter.cpp
    sprite_rules.cpp)
