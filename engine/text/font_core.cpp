#include "text/font_core.hpp"

#include <cmath>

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
    GlyphAtlas& atlas = atlasForTarget();
    for (const char32_t character : text) atlas.get(typeface_.find(character).glyph);
    atlas.finishLevels();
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

GlyphAtlas& FontCore::atlasForTarget() {
    constexpr int kMaxDensity = 3;
    constexpr int kLargestDenseFont = 512;  // Larger glyphs would take more memory than their edges are worth.
    const int density = std::min(static_cast<int>(std::lround(device_->target().density.y)), kMaxDensity);
    const bool isSmooth = typeface_.request().rendering != FontRendering::Aliased;
    if (density <= 1 || !isSmooth || metrics().height > kLargestDenseFont) return atlas_;
    return denseAtlases_.try_emplace(density, *device_, typeface_, AtlasOptions{.density = density}).first->second;
}

void FontCore::queueGlyphs(detail::SpriteCore& sprite, const Layout& layout, Color color, glm::vec3 offset) {
    GlyphAtlas& sharpest = atlasForTarget();
    for (const PlacedGlyph& placed : layout.glyphs) {
        GlyphAtlas& atlas = &sharpest == &atlas_ || sharpest.get(placed.glyph).texture ? sharpest : atlas_;
        const AtlasGlyph& found = atlas.get(placed.glyph);
        if (!found.texture) continue;

        // All of this is in texels of the atlas.
        const int density = atlas.density();
        const auto dense = [density](Rect r) {
            return Rect{r.x * density, r.y * density, r.width * density, r.height * density};
        };
        const Rect whole{placed.cell.x * density + found.offset.x, placed.cell.y * density + found.offset.y,
                         found.box.width, found.box.height};
        const Rect shown = layout.clip ? support::intersect(whole, dense(*layout.clip)) : whole;
        if (shown.empty()) continue;
        const Rect source{found.box.x + shown.x - whole.x, found.box.y + shown.y - whole.y, shown.width, shown.height};

        const state::TextureId texture = detail::Access::resourceOf(found.texture)->id;
        // One pivot for all of the text, so that it sorts and faces the camera as a whole.
        const glm::vec3 center(-shown.x, -shown.y, 0);
        if (density == 1) {
            sprite.add(texture, source, support::lanesOf(center), support::lanesOf(offset), color);
        } else {
            const SpriteDesc glyph{.position = offset,
                                   .source = source,
                                   .center = center,
                                   .scale = glm::vec2(1.0F / static_cast<float>(density)),
                                   .color = color};
            sprite.addWithEdges(transform::makeQuad(texture, {}, glyph), offset);
        }
    }
    sharpest.finishLevels();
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
