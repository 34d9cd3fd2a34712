target_sources(sprite9_win32 PRIVATE fonts.cpp glyphs.cpp objects.cpp)
