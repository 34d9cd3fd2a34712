#include "text/face.hpp"

#include <algorithm>
#include <cmath>

#include FT_LCD_FILTER_H
#include FT_OUTLINE_H
#include FT_SYNTHESIS_H
#include FT_TRUETYPE_TABLES_H

namespace sprite9::text {
namespace {

/// No real glyph or line is larger; a damaged font may claim anything.
constexpr int kMaxExtent = 4 * kMaxFontSize;

constexpr int kLeastBoldWeight = 600;

int roundExtent(double pixels) { return static_cast<int>(std::lround(std::clamp<double>(pixels, 0, kMaxExtent))); }
int fromFixed(FT_Pos value) { return static_cast<int>(std::clamp<FT_Pos>((value + 32) >> 6, -kMaxExtent, kMaxExtent)); }

const TT_OS2* os2Of(FT_Face face) { return static_cast<const TT_OS2*>(FT_Get_Sfnt_Table(face, FT_SFNT_OS2)); }

/// A face's proportions in ems, from the fields that GDI reads.
struct Proportions {
    double ascent;
    double descent;
    double averageWidth;
};

Proportions proportionsOf(FT_Face face) {
    const double em = face->units_per_EM;
    Proportions shape{face->ascender / em, -face->descender / em, 0.5};
    if (const TT_OS2* os2 = os2Of(face)) {
        if (os2->usWinAscent > 0) shape = {os2->usWinAscent / em, os2->usWinDescent / em, 0.5};
        if (os2->xAvgCharWidth > 0) shape.averageWidth = os2->xAvgCharWidth / em;
    }
    // Newer fonts average over all their glyphs, where the faces of Windows count lower-case text.
    // The width of 'x' is close to that.
    const FT_UInt x = FT_Get_Char_Index(face, 'x');
    const bool averagesAll = os2Of(face) == nullptr || os2Of(face)->version >= 3;
    if (averagesAll && x != 0 && FT_Load_Glyph(face, x, FT_LOAD_NO_SCALE) == 0 && face->glyph->advance.x > 0) {
        shape.averageWidth = static_cast<double>(face->glyph->advance.x) / em;
    }
    if (shape.ascent <= 0 || shape.descent < 0) shape = {0.8, 0.2, shape.averageWidth};
    return shape;
}

Color texelOf(const FT_Bitmap& bitmap, int x, int y) {
    const unsigned char* row = bitmap.buffer + std::ptrdiff_t{y} * bitmap.pitch;
    const auto grey = [](int coverage) {
        const auto level = static_cast<std::uint8_t>(coverage);
        return Color{level, level, level, level};
    };
    if (bitmap.pixel_mode == FT_PIXEL_MODE_MONO) return grey((row[x / 8] & 0x80 >> x % 8) != 0 ? 255 : 0);
    if (bitmap.pixel_mode == FT_PIXEL_MODE_GRAY) return grey(row[x] * 255 / std::max(bitmap.num_grays - 1, 1));
    const unsigned char* rgb = row + 3 * x;
    return {rgb[0], rgb[1], rgb[2], static_cast<std::uint8_t>((rgb[0] + rgb[1] + rgb[2] + 2) / 3)};
}

}  // namespace

Face::Face(const FoundFont& font, const FontRequest& request) : face_(font.file), rendering_(request.rendering) {
    if (face_->charmap == nullptr && face_->num_charmaps > 0) FT_Set_Charmap(face_.get(), face_->charmaps[0]);
    // A FreeType that is built without this filter has another way against colour fringes.
    FT_Library_SetLcdFilter(face_.library(), FT_LCD_FILTER_DEFAULT);
    if (FT_IS_SCALABLE(face_) && face_->units_per_EM > 0) {
        scaleOutlines(font, request);
    } else {
        chooseBitmapSize(request);
    }
    describe(request);
    placeRules();
}

void Face::scaleOutlines(const FoundFont& font, const FontRequest& request) {
    Proportions shape = proportionsOf(face_.get());
    if (font.squareCell) shape = {.ascent = 0.86, .descent = 0.14, .averageWidth = shape.averageWidth};
    const double cell = shape.ascent + shape.descent;
    int em = request.size;
    if (request.sizing == FontSizing::Cell) {
        // The largest em whose line is not too high.
        em = std::max(roundExtent(request.size / cell), 1);
        if (em > 1 && roundExtent(em * shape.ascent) + roundExtent(em * shape.descent) > request.size) --em;
    }
    metrics_.ascent = roundExtent(em * shape.ascent);
    metrics_.height = std::max(metrics_.ascent + roundExtent(em * shape.descent), 1);
    if (request.sizing == FontSizing::Cell || font.squareCell) metrics_.height = request.size;
    metrics_.ascent = std::min(metrics_.ascent, metrics_.height);
    metrics_.internalLeading = std::max(metrics_.height - em, 0);
    metrics_.externalLeading = roundExtent(em * (static_cast<double>(face_->height) / face_->units_per_EM - cell));

    const double wanted = request.averageWidth > 0 ? request.averageWidth : font.halfWidth ? (em + 1) / 2 : 0;
    const double emWidth = wanted > 0 ? std::clamp<double>(wanted / shape.averageWidth, 1, kMaxExtent) : em;
    metrics_.averageWidth = std::max(roundExtent(emWidth * shape.averageWidth), 1);
    if (FT_Set_Char_Size(face_.get(), std::lround(emWidth * 64), FT_F26Dot6{em} * 64, 72, 72) != 0) {
        face_.fail("it cannot be scaled to " + std::to_string(request.size) + " pixels");
    }
}

void Face::chooseBitmapSize(const FontRequest& request) {
    const std::span sizes(face_->available_sizes, static_cast<std::size_t>(face_->num_fixed_sizes));
    const auto miss = [&](const FT_Bitmap_Size& size) {
        return std::abs((request.sizing == FontSizing::Cell ? size.height : fromFixed(size.y_ppem)) - request.size);
    };
    const auto best =
        std::min_element(sizes.begin(), sizes.end(), [&](const auto& a, const auto& b) { return miss(a) < miss(b); });
    if (best == sizes.end() || FT_Select_Size(face_.get(), static_cast<FT_Int>(best - sizes.begin())) != 0) {
        face_.fail("it has neither outlines nor bitmaps");
    }
    metrics_.scalable = false;
    metrics_.ascent = fromFixed(face_->size->metrics.ascender);
    metrics_.height = std::max(metrics_.ascent - fromFixed(face_->size->metrics.descender), 1);
    metrics_.internalLeading = std::max(metrics_.height - fromFixed(best->y_ppem), 0);
    metrics_.averageWidth = std::clamp<int>(best->width, 1, kMaxExtent);
}

void Face::describe(const FontRequest& request) {
    const TT_OS2* os2 = os2Of(face_.get());
    const bool isBold =
        (face_->style_flags & FT_STYLE_FLAG_BOLD) != 0 || (os2 != nullptr && os2->usWeightClass >= kLeastBoldWeight);
    const bool isItalic = (face_->style_flags & FT_STYLE_FLAG_ITALIC) != 0;
    embolden_ = request.weight >= kLeastBoldWeight && !isBold;
    slant_ = request.italic && !isItalic;

    metrics_.family = face_->family_name != nullptr ? face_->family_name : "";
    metrics_.descent = metrics_.height - metrics_.ascent;
    metrics_.maxWidth = fromFixed(face_->size->metrics.max_advance);
    metrics_.weight = isBold || embolden_ ? kBoldWeight : kRegularWeight;
    metrics_.italic = isItalic || slant_;
    metrics_.fixedPitch = FT_IS_FIXED_WIDTH(face_);
    metrics_.firstCharacter = os2 != nullptr ? os2->usFirstCharIndex : 0x20;
    metrics_.lastCharacter = os2 != nullptr ? os2->usLastCharIndex : 0xFF;
}

void Face::placeRules() {
    metrics_.strikeOut.top = -metrics_.ascent / 3;
    if (!metrics_.scalable) return;
    const auto scaled = [this](FT_Long units) { return fromFixed(FT_MulFix(units, face_->size->metrics.y_scale)); };
    // FreeType gives the middle of the underline.
    metrics_.underline = {-scaled(face_->underline_position + face_->underline_thickness / 2),
                          std::max(scaled(face_->underline_thickness), 1)};
    if (const TT_OS2* os2 = os2Of(face_.get())) {
        metrics_.strikeOut = {-scaled(os2->yStrikeoutPosition), std::max(scaled(os2->yStrikeoutSize), 1)};
    }
}

GlyphId Face::find(char32_t character) const {
    const GlyphId glyph = FT_Get_Char_Index(face_.get(), character);
    // Symbol fonts keep their 8-bit characters in the private use area.
    const bool symbols = face_->charmap != nullptr && face_->charmap->encoding == FT_ENCODING_MS_SYMBOL;
    return glyph == 0 && symbols && character < 0x100 ? FT_Get_Char_Index(face_.get(), 0xF000 + character) : glyph;
}

bool Face::load(GlyphId glyph) const {
    const bool aliased = rendering_ == FontRendering::Aliased;
    FT_Int32 flags = aliased ? FT_LOAD_TARGET_MONO : FT_LOAD_TARGET_NORMAL;
    if (rendering_ == FontRendering::Subpixel) flags = FT_LOAD_TARGET_LCD;
    if (metrics_.scalable && (!aliased || slant_)) flags |= FT_LOAD_NO_BITMAP;
    if (FT_Load_Glyph(face_.get(), glyph, flags) != 0) return false;
    const FT_Glyph_Metrics& box = face_->glyph->metrics;
    if (box.width > kMaxExtent * 64 || box.height > kMaxExtent * 64) return false;
    if (embolden_) FT_GlyphSlot_Embolden(face_->glyph);
    if (slant_) FT_GlyphSlot_Oblique(face_->glyph);
    return true;
}

int Face::advance(GlyphId glyph) const { return load(glyph) ? std::max(fromFixed(face_->glyph->advance.x), 0) : 0; }

int Face::kerning(GlyphId left, GlyphId right) const {
    FT_Vector shift{};
    if (!FT_HAS_KERNING(face_) || FT_Get_Kerning(face_.get(), left, right, FT_KERNING_UNFITTED, &shift) != 0) return 0;
    return fromFixed(shift.x);
}

GlyphPicture Face::render(GlyphId glyph, int density) const {
    const bool subpixel = rendering_ == FontRendering::Subpixel;
    const FT_Render_Mode smooth = subpixel ? FT_RENDER_MODE_LCD : FT_RENDER_MODE_NORMAL;
    const FT_Render_Mode mode = rendering_ == FontRendering::Aliased ? FT_RENDER_MODE_MONO : smooth;
    if (!load(glyph)) return {};
    if (density > 1) {
        if (face_->glyph->format != FT_GLYPH_FORMAT_OUTLINE) return {};
        const FT_Matrix enlarge{FT_Fixed{density} << 16, 0, 0, FT_Fixed{density} << 16};
        FT_Outline_Transform(&face_->glyph->outline, &enlarge);
    }
    if (FT_Render_Glyph(face_->glyph, mode) != 0) return {};

    const FT_Bitmap& bitmap = face_->glyph->bitmap;
    const bool triples = bitmap.pixel_mode == FT_PIXEL_MODE_LCD;
    const bool known = triples || bitmap.pixel_mode == FT_PIXEL_MODE_MONO || bitmap.pixel_mode == FT_PIXEL_MODE_GRAY;
    if (!known || bitmap.pitch <= 0 || bitmap.rows == 0 || bitmap.width == 0) return {};

    const Size size{static_cast<int>(bitmap.width / (triples ? 3 : 1)), static_cast<int>(bitmap.rows)};
    Image image(size);
    bool blank = true;
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            const Color coverage = texelOf(bitmap, x, y);
            image.at(x, y) = subpixel ? coverage : Color::white().withAlpha(coverage.a);
            blank = blank && coverage.a == 0;
        }
    }
    if (blank) return {};
    const auto bounded = [](int offset) { return std::clamp(offset, -kMaxExtent, kMaxExtent); };
    return {std::move(image), {bounded(face_->glyph->bitmap_left), -bounded(face_->glyph->bitmap_top)}};
}

}  // namespace sprite9::text
