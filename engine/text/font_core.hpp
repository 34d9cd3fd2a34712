// The one implementation behind Font and ID3DXFont: a typeface, its atlas, and drawing a layout as sprites.
#pragma once

#include <map>

#include <glm/vec3.hpp>

#include <sprite9/shader.hpp>

#include "text/glyph_atlas.hpp"
#include "text/layout.hpp"

namespace sprite9::detail {
class SpriteCore;
}

namespace sprite9::text {

class FontCore {
public:
    FontCore(detail::DeviceCore& device, FontRequest request, const AtlasOptions& atlas = {});

    const FontMetrics& metrics() const { return typeface_.metrics(); }
    Typeface& typeface() { return typeface_; }
    std::size_t pageCount() const { return atlas_.pageCount(); }

    /// Renders the glyph if that has not been done.
    const AtlasGlyph& glyph(GlyphId id);
    /// Renders the characters now, so that drawing them later uploads nothing.
    void preload(std::u32string_view text);

    Layout layOut(std::u32string_view text, const LayoutOptions& options) {
        return text::layOut(typeface_, text, options);
    }
    /// Adds a layout of this font, moved by `offset`, to a sprite that has begun. Subpixel text flushes it.
    void draw(detail::SpriteCore& sprite, const Layout& layout, Color color, glm::vec3 offset = {});

private:
    /// The one with the sharpest glyphs that the render target can show.
    GlyphAtlas& atlasForTarget();
    void queueGlyphs(detail::SpriteCore& sprite, const Layout& layout, Color color, glm::vec3 offset);
    void drawSubpixel(detail::SpriteCore& sprite, const Layout& layout, Color color, glm::vec3 offset);

    std::shared_ptr<detail::DeviceCore> device_;
    Typeface typeface_;
    GlyphAtlas atlas_;
    std::map<int, GlyphAtlas> denseAtlases_;  // For high-DPI displays, by density.
    Shader subpixelShader_;
    Shader greyShader_;
};

}  // namespace sprite9::text
