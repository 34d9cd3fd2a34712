#include "text/glyph_atlas.hpp"

#include <algorithm>
#include <bit>

#include "device/device_core.hpp"

namespace sprite9::text {
namespace {

constexpr int kGlyphMargin = 1;

int powerOfTwoFrom(int least) { return static_cast<int>(std::bit_ceil(static_cast<unsigned>(least))); }

}  // namespace

GlyphAtlas::GlyphAtlas(detail::DeviceCore& device, const Typeface& typeface, const AtlasOptions& options)
    : device_(device.shared_from_this()), typeface_(typeface), options_(options) {
    if (options_.pageSide <= 0)
        options_.pageSide = std::clamp(powerOfTwoFrom(8 * typeface.metrics().height * options.density), 256, 1024);
}

const AtlasGlyph& GlyphAtlas::get(GlyphId glyph) {
    const auto known = glyphs_.find(glyph);
    return known != glyphs_.end() ? known->second : glyphs_[glyph] = add(typeface_.render(glyph, options_.density));
}

AtlasGlyph GlyphAtlas::add(const GlyphPicture& picture) {
    if (picture.image.pixels().empty()) return {};
    const Size size{picture.image.size().width + 2 * kGlyphMargin, picture.image.size().height + 2 * kGlyphMargin};
    Page& page = pageWithRoomFor(size);
    const Rect box{page.next.x, page.next.y, size.width, size.height};
    page.texture.update(picture.image, {box.x + kGlyphMargin, box.y + kGlyphMargin});
    page.next.x += size.width;
    page.rowHeight = std::max(page.rowHeight, size.height);
    page.changed = true;
    const Point offset{picture.offset.x - kGlyphMargin,
                       typeface_.metrics().ascent * options_.density + picture.offset.y - kGlyphMargin};
    return {page.texture, box, offset};
}

GlyphAtlas::Page& GlyphAtlas::pageWithRoomFor(Size size) {
    if (!pages_.empty()) {
        Page& last = pages_.back();
        if (last.next.x + size.width > last.side) last.next = {0, last.next.y + std::exchange(last.rowHeight, 0)};
        if (size.width <= last.side && last.next.y + size.height <= last.side) return last;
    }
    device_->checkAlive();
    const int side = std::max(options_.pageSide, powerOfTwoFrom(std::max(size.width, size.height)));
    const int levels = std::clamp<int>(options_.levels, kAllLevels, std::bit_width(static_cast<unsigned>(side)));
    Texture texture = device_->textures().create(
        {.size = {side, side}, .levels = levels, .name = typeface_.metrics().family + " glyphs"});
    // Clear white, or filtering would darken the glyphs' edges. In subpixel text the colour is coverage too.
    const bool subpixel = typeface_.request().rendering == FontRendering::Subpixel;
    texture.update(Image({side, side}, subpixel ? Color::transparent() : Color::white().withAlpha(0)));
    pages_.push_back({.texture = std::move(texture), .side = side});
    return pages_.back();
}

void GlyphAtlas::finishLevels() {
    for (Page& page : pages_) {
        if (std::exchange(page.changed, false) && page.texture.levels() > 1) page.texture.generateMipmaps();
    }
}

}  // namespace sprite9::text
