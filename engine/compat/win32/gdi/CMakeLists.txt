target_sources(sprite9_win32 PRIVATE
    bitmaps.cpp blits.cpp contexts.cpp dibs.cpp fonts.cpp glyphs.cpp load_image.cpp objects.cpp raster.cpp
    settings.cpp shapes.cpp text_drawing.cpp transfer.cpp)
