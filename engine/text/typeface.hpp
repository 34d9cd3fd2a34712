// A face together with the fonts that make up for the characters it lacks. It needs no device.
#pragma once

#include <unordered_map>

#include "text/font_request.hpp"
#include "text/glyph.hpp"

namespace sprite9::text {

class Face;

class Typeface {
public:
    struct Character {
        GlyphId glyph = 0;
        int advance = 0;
    };

    explicit Typeface(FontRequest request);
    Typeface(const Typeface&) = delete;
    Typeface& operator=(const Typeface&) = delete;
    ~Typeface();

    const FontRequest& request() const { return request_; }
    const FontMetrics& metrics() const;

    /// The face's "missing" glyph when no font has the character.
    Character find(char32_t character);
    /// What to add to the advance of `left` when `right` follows it.
    int kerning(GlyphId left, GlyphId right) const;
    /// Blank for a glyph that does not exist. With a `density` above 1, also for one that is a bitmap.
    GlyphPicture render(GlyphId glyph, int density = 1) const;

private:
    Character search(char32_t character);

    FontRequest request_;
    std::vector<std::unique_ptr<Face>> faces_;
    std::unordered_map<char32_t, Character> characters_;
};

}  // namespace sprite9::text
