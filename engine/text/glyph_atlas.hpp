// Rendered glyphs on the GPU. It grows by pages, so a glyph never moves and sprites that are queued stay right.
#pragma once

#include <unordered_map>

#include <sprite9/texture.hpp>

#include "text/typeface.hpp"

namespace sprite9::detail {
class DeviceCore;
}

namespace sprite9::text {

struct AtlasOptions {
    int pageSide = 0;  ///< 0 suits it to the font's size. A glyph that is larger gets a larger page.
    int levels = 1;    ///< Mip levels, at most as many as a page can have; kAllLevels for all.
    int density = 1;   ///< Texels to a pixel of the layout.
};

/// What ID3DXFont::GetGlyphData gives.
struct AtlasGlyph {
    Texture texture{};  ///< Empty for a blank glyph.
    Rect box{};         ///< In the texture, with a clear margin of one texel.
    Point offset{};     ///< From the top left of the glyph's cell to that of the box.
};

class GlyphAtlas {
public:
    GlyphAtlas(detail::DeviceCore& device, const Typeface& typeface, const AtlasOptions& options);

    /// Renders the glyph the first time. The reference lasts as long as the atlas.
    const AtlasGlyph& get(GlyphId glyph);
    /// Brings the mip levels up to date with the glyphs added since the last call.
    void finishLevels();
    int density() const { return options_.density; }
    std::size_t pageCount() const { return pages_.size(); }

private:
    /// Filled in rows from the top.
    struct Page {
        Texture texture;
        int side = 0;
        Point next{};
        int rowHeight = 0;
        bool changed = false;
    };

    AtlasGlyph add(const GlyphPicture& picture);
    Page& pageWithRoomFor(Size size);

    std::shared_ptr<detail::DeviceCore> device_;
    const Typeface& typeface_;
    AtlasOptions options_;
    std::vector<Page> pages_;
    std::unordered_map<GlyphId, AtlasGlyph> glyphs_;
};

}  // namespace sprite9::text
