// One font file at one size and style, on FreeType.
#pragma once

#include "text/font_finder.hpp"
#include "text/glyph.hpp"
#include "text/open_face.hpp"

namespace sprite9::text {

class Face {
public:
    /// Bold and italic are made up when the file is neither.
    Face(const FoundFont& font, const FontRequest& request);

    const FontFile& file() const { return face_.file(); }
    const FontMetrics& metrics() const { return metrics_; }

    /// 0, the glyph for missing characters, when the face lacks it.
    GlyphId find(char32_t character) const;
    int advance(GlyphId glyph) const;
    int kerning(GlyphId left, GlyphId right) const;
    /// `density` enlarges an outline after it has been fitted to the pixels, so its shape and place stay the same.
    GlyphPicture render(GlyphId glyph, int density) const;

private:
    void scaleOutlines(const FoundFont& font, const FontRequest& request);
    void chooseBitmapSize(const FontRequest& request);
    void describe(const FontRequest& request);
    void placeRules();
    bool load(GlyphId glyph) const;

    OpenFace face_;
    FontRendering rendering_;
    bool embolden_ = false;
    bool slant_ = false;
    FontMetrics metrics_;
};

}  // namespace sprite9::text
