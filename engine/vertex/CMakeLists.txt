target_sources(sprite9 PRIVATE
    coordinates.cpp
    lighting.cpp)
