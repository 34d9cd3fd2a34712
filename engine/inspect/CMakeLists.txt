target_sources(sprite9 PRIVATE
    inspector.cpp
    overlay_painter.cpp)
