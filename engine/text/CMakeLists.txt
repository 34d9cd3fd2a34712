sprite9_module(text "fonts")

sprite9_dependency(Freetype TARGET Freetype::Freetype PKG_CONFIG freetype2
    GIT https://github.com/freetype/freetype.git TAG VER-2-13-3 FETCHED_TARGET freetype
    OPTIONS FT_DISABLE_BROTLI=ON FT_DISABLE_BZIP2=ON FT_DISABLE_HARFBUZZ=ON FT_DISABLE_PNG=ON FT_DISABLE_ZLIB=ON)
# Fontconfig is of use only with the system's own configuration, so it is never downloaded.
sprite9_dependency(Fontconfig TARGET Fontconfig::Fontconfig PKG_CONFIG fontconfig)

sprite9_add_library(text
    face.cpp font.cpp font_core.cpp font_file.cpp font_finder.cpp glyph_atlas.cpp layout.cpp typeface.cpp)
target_link_libraries(sprite9_text PUBLIC sprite9::sprite9 PRIVATE Freetype::Freetype Fontconfig::Fontconfig)
