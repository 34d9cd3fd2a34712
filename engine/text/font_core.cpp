#include "text/font_core.hpp"

#include <sprite9/error.hpp>

#include "device/sprite_core.hpp"
#include "support/finally.hpp"
#include "support/rects.hpp"

namespace sprite9::text {
namespace {

// The second colour is a separate alpha for red, green and blue: result = color * alpha2 + target * (1 - alpha2).
constexpr std::string_view kSubpixelSource = R"(
void main() {
    vec4 coverage = texture(texture0, texCoord) * diffuse.a;
    fragColor = vec4(diffuse.rgb, coverage.a);
    fragColor2 = coverage;
})";

// For a device that cannot blend with a second colour.
constexpr std::string_view kGreySource = R"(
void main() { fragColor = vec4(diffuse.rgb, texture(texture0, texCoord).a * diffuse.a); })";

}  // namespace

FontCore::FontCore(detail::DeviceCore& device, FontRequest request, const AtlasOptions& atlas)
    : device_(device.shared_from_this()), typeface_(std::move(request)), atlas_(device, typeface_, atlas) {}

const AtlasGlyph& FontCore::glyph(GlyphId id) {
    const AtlasGlyph& found = atlas_.get(id);
    atlas_.finishLevels();
    return found;
}

void FontCore::preload(std::u32string_view text) {
    for (const char32_t character : text) atlas_.get(typeface_.find(character).glyph);
    atlas_.finishLevels();
}

void FontCore::draw(detail::SpriteCore& sprite, const Layout& layout, Color color, glm::vec3 offset) {
    sprite.checkBegun("text");
    if (&sprite.device() != device_.get()) detail::throwForeignHandle("font");
    if (typeface_.request().rendering == FontRendering::Subpixel) {
        drawSubpixel(sprite, layout, color, offset);
    } else {
        queueGlyphs(sprite, layout, color, offset);
    }
}

void FontCore::queueGlyphs(detail::SpriteCore& sprite, const Layout& layout, Color color, glm::vec3 offset) {
    for (const PlacedGlyph& placed : layout.glyphs) {
        const AtlasGlyph& found = atlas_.get(placed.glyph);
        if (!found.texture) continue;
        const Rect whole{placed.cell.x + found.offset.x, placed.cell.y + found.offset.y, found.box.width,
                         found.box.height};
        const Rect shown = layout.clip ? support::intersect(whole, *layout.clip) : whole;
        if (shown.empty()) continue;
        const Rect source{found.box.x + shown.x - whole.x, found.box.y + shown.y - whole.y, shown.width, shown.height};
        const glm::vec3 corner = offset + glm::vec3(shown.x, shown.y, 0);
        // One pivot for all of the text, so that it sorts and faces the camera as a whole.
        sprite.add(transform::placeQuad(detail::Access::resourceOf(found.texture)->id, source, {}, corner, color),
                   offset);
    }
    atlas_.finishLevels();
}

void FontCore::drawSubpixel(detail::SpriteCore& sprite, const Layout& layout, Color color, glm::vec3 offset) {
    const Caps& caps = device_->caps();
    const bool dualSource = caps.srcBlends.contains(Blend::SrcColor2) && caps.destBlends.contains(Blend::InvSrcColor2);
    Shader& shader = dualSource ? subpixelShader_ : greyShader_;
    if (!shader) {
        shader = detail::Access::handleTo<Shader>(
            std::make_shared<detail::ShaderResource>(device_, dualSource ? kSubpixelSource : kGreySource));
    }
    sprite.flush();

    BlendState& blend = device_->state().render.blend;
    const support::Finally restore([this, &blend, blendBefore = blend, shaderBefore = device_->shader()] {
        blend = blendBefore;
        device_->setShader(shaderBefore);
    });
    blend = {.enable = true,
             .color = dualSource ? BlendFunction{Blend::SrcColor2, Blend::InvSrcColor2}
                                 : BlendFunction{Blend::SrcAlpha, Blend::InvSrcAlpha},
             .separateAlpha = true,
             .alpha = {Blend::One, Blend::InvSrcAlpha}};
    device_->setShader(shader);
    queueGlyphs(sprite, layout, color, offset);
    sprite.flush();
}

}  // namespace sprite9::text
