// How GDI asks for a font and describes one. ID3DXFont does both in GDI's terms.
#pragma once

#include <algorithm>
#include <climits>
#include <cstdlib>

#include <sprite9/types.h>

#include "text/typeface.hpp"

namespace sprite9::compat {

/// The fields of a LOGFONT that choose the glyphs.
struct GdiFontDesc {
    std::string face{};  ///< UTF-8.
    LONG height = 0;     ///< Of the cell; if negative, of the glyphs.
    LONG width = 0;
    LONG weight = FW_DONTCARE;
    bool italic = false;
    BYTE quality = DEFAULT_QUALITY;
    BYTE pitchAndFamily = 0;
};

inline text::GenericFamily genericFamilyOf(BYTE pitchAndFamily) {
    const int family = pitchAndFamily & 0xF0;
    if ((pitchAndFamily & 0x3) == FIXED_PITCH || family == FF_MODERN) return text::GenericFamily::Monospace;
    return family == FF_ROMAN ? text::GenericFamily::Serif : text::GenericFamily::SansSerif;
}

/// A width or a weight that is out of range is D3DX_DEFAULT or a slip, and means "don't care". GDI does not kern.
inline text::FontRequest requestOf(const GdiFontDesc& desc) {
    text::FontRequest request{.face = desc.face,
                              .generic = genericFamilyOf(desc.pitchAndFamily),
                              .sizing = desc.height < 0 ? FontSizing::Glyph : FontSizing::Cell,
                              .italic = desc.italic,
                              .kerning = false};
    // ClearType is drawn grey, as D3DX draws it.
    if (desc.quality == NONANTIALIASED_QUALITY) request.rendering = FontRendering::Aliased;
    if (desc.height != 0) request.size = std::abs(std::max(desc.height, -INT_MAX));
    if (desc.width > 0 && desc.width <= text::kMaxFontSize) request.averageWidth = desc.width;
    if (desc.weight > 0 && desc.weight <= 1000) request.weight = std::clamp(desc.weight, FW_THIN, FW_HEAVY);
    return request;
}

template <class Char>
Sprite9TextMetric<Char> textMetricsOf(const text::FontMetrics& font) {
    constexpr LONG kDotsPerInch = 96;
    const auto narrowed = [](char32_t c) {
        return static_cast<Char>(std::min<char32_t>(c, sizeof(Char) == 1 ? 0xFF : 0xFFFF));
    };
    // GDI sets TMPF_FIXED_PITCH for the fonts whose pitch is not fixed.
    const int pitch =
        (font.fixedPitch ? FF_MODERN : TMPF_FIXED_PITCH) | (font.scalable ? TMPF_VECTOR | TMPF_TRUETYPE : 0);
    return {.tmHeight = font.height,
            .tmAscent = font.ascent,
            .tmDescent = font.descent,
            .tmInternalLeading = font.internalLeading,
            .tmExternalLeading = font.externalLeading,
            .tmAveCharWidth = font.averageWidth,
            .tmMaxCharWidth = font.maxWidth,
            .tmWeight = font.weight,
            .tmOverhang = 0,
            .tmDigitizedAspectX = kDotsPerInch,
            .tmDigitizedAspectY = kDotsPerInch,
            .tmFirstChar = narrowed(font.firstCharacter),
            .tmLastChar = narrowed(font.lastCharacter),
            .tmDefaultChar = '?',
            .tmBreakChar = ' ',
            .tmItalic = static_cast<BYTE>(font.italic ? 0xFF : 0),
            .tmUnderlined = 0,
            .tmStruckOut = 0,
            .tmPitchAndFamily = static_cast<BYTE>(pitch),
            .tmCharSet = ANSI_CHARSET};
}

}  // namespace sprite9::compat
