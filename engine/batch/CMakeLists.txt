target_sources(sprite9 PRIVATE
    planner.cpp
    radix_sort.cpp
    slot_set.cpp
    sorter.cpp)
