// ID3DXLine: each segment is a rectangle of its own, drawn with the states of a sprite.
#include <d3dx9core.h>

#include "compat/d3d9/device.hpp"
#include "compat/d3dx/math.hpp"
#include "device/sprite_core.hpp"
#include "support/finally.hpp"

namespace sprite9::d3d9 {
namespace {

constexpr int kPatternBits = 32;
constexpr DWORD kSolidPattern = 0xFFFFFFFF;

/// Cuts a segment off at the near plane, behind which it could not be projected. False when nothing is left.
bool clipToNearPlane(glm::vec4& from, glm::vec4& to) {
    if (from.z < 0 && to.z < 0) return false;
    if (from.z < 0 || to.z < 0) {
        glm::vec4 crossing = glm::mix(from, to, from.z / (from.z - to.z));
        crossing.z = 0;
        (from.z < 0 ? from : to) = crossing;
    }
    return from.w > 0 && to.w > 0;
}

glm::vec3 clipToPixels(glm::vec4 point, const Viewport& viewport) {
    const glm::vec3 unit = glm::vec3(point) / point.w;
    const Rect area = viewport.area;
    return {area.x + (1 + unit.x) / 2 * area.width, area.y + (1 - unit.y) / 2 * area.height,
            glm::mix(viewport.minZ, viewport.maxZ, unit.z)};
}

class D3dxLine final : public DeviceChild<ID3DXLine> {
public:
    explicit D3dxLine(D3dDevice& device) : DeviceChild(device), states_(device.core()) {}

    HRESULT Begin() override {
        return guarded("ID3DXLine::Begin", [this] { states_.begin(SpriteFlags::AlphaBlend); });
    }
    HRESULT End() override {
        return guarded("ID3DXLine::End", [this] { states_.end(); });
    }
    HRESULT OnLostDevice() override {
        states_.cancel();
        return D3D_OK;
    }
    HRESULT OnResetDevice() override { return OnLostDevice(); }

    HRESULT Draw(const D3DXVECTOR2* points, DWORD count, D3DCOLOR color) override {
        return guarded("ID3DXLine::Draw", [&] {
            startStrip(points, count);
            const float z = device().core().states().read().viewport.minZ;
            for (DWORD i = 1; i < count; ++i) addSegment({toGlm(points + i - 1), z}, {toGlm(points + i), z}, color);
            drawStrip();
        });
    }
    HRESULT DrawTransform(const D3DXVECTOR3* points, DWORD count, const D3DXMATRIX* transform,
                          D3DCOLOR color) override {
        return guarded("ID3DXLine::DrawTransform", [&] {
            startStrip(points, count);
            const glm::mat4 toClip = toGlm(required(transform));
            const Viewport viewport = device().core().states().read().viewport;
            for (DWORD i = 1; i < count; ++i) {
                glm::vec4 from = toClip * glm::vec4(toGlm(points + i - 1), 1);
                glm::vec4 to = toClip * glm::vec4(toGlm(points + i), 1);
                if (clipToNearPlane(from, to))
                    addSegment(clipToPixels(from, viewport), clipToPixels(to, viewport), color);
            }
            drawStrip();
        });
    }

    HRESULT SetPattern(DWORD pattern) override {
        pattern_ = pattern;
        return D3D_OK;
    }
    DWORD GetPattern() override { return pattern_; }
    HRESULT SetPatternScale(FLOAT scale) override {
        return setPositive("ID3DXLine::SetPatternScale", patternScale_, scale);
    }
    FLOAT GetPatternScale() override { return patternScale_; }
    HRESULT SetWidth(FLOAT width) override { return setPositive("ID3DXLine::SetWidth", width_, width); }
    FLOAT GetWidth() override { return width_; }
    HRESULT SetAntialias(BOOL antialias) override {
        antialias_ = antialias;
        return D3D_OK;
    }
    BOOL GetAntialias() override { return antialias_; }
    HRESULT SetGLLines(BOOL glLines) override {
        glLines_ = glLines;
        return D3D_OK;
    }
    BOOL GetGLLines() override { return glLines_; }

private:
    static HRESULT setPositive(const char* call, float& setting, float value) {
        if (!(value > 0)) return refuse(call, "the value must be more than 0");
        setting = value;
        return D3D_OK;
    }

    void startStrip(const void* points, DWORD count) {
        require(points != nullptr && count >= 2, "it needs at least two points");
        vertices_.clear();
        travelled_ = 0;
    }

    /// The way across a segment. OpenGL measures a line's width along an axis, unless the line is antialiased.
    glm::vec2 acrossOf(glm::vec2 along) const {
        if (glLines_ == FALSE || antialias_ != FALSE) return {-along.y, along.x};
        return std::abs(along.x) >= std::abs(along.y) ? glm::vec2(0, 1) : glm::vec2(1, 0);
    }

    void addSegment(glm::vec3 from, glm::vec3 to, D3DCOLOR argb) {
        const float length = glm::length(glm::vec2(to - from));
        if (!(length > 0) || !std::isfinite(length)) return;
        const glm::vec2 across = acrossOf(glm::vec2(to - from) / length);
        // The pattern is a texture that repeats. A bit is centred on its pixel, as the points are on theirs.
        const float period = kPatternBits * patternScale_;
        const float start = (travelled_ + 0.5F) / period;
        travelled_ = std::fmod(travelled_ + length, period);
        const auto addBand = [&](float side, Color sideColor, float otherSide, Color otherColor) {
            const auto corner = [&](glm::vec3 end, float u, float offset, Color color) {
                return Vertex{
                    .position = end + glm::vec3(across * offset + 0.5F, 0), .color = color, .texCoord = {u, 0}};
            };
            const Vertex a = corner(from, start, side, sideColor);
            const Vertex b = corner(to, start + length / period, side, sideColor);
            const Vertex c = corner(from, start, otherSide, otherColor);
            const Vertex d = corner(to, start + length / period, otherSide, otherColor);
            vertices_.insert(vertices_.end(), {a, b, c, c, b, d});
        };

        Color color = Color::argb(argb);
        if (antialias_ == FALSE) return addBand(-width_ / 2, color, width_ / 2, color);
        // A pixel's alpha is the part of it that the line covers: it falls to 0 half a pixel outside the edge.
        color.a = static_cast<std::uint8_t>(std::lround(color.a * std::min(width_, 1.0F)));
        const float inner = std::abs(width_ - 1) / 2;
        const float outer = (width_ + 1) / 2;
        addBand(-outer, color.withAlpha(0), -inner, color);
        addBand(-inner, color, inner, color);
        addBand(inner, color, outer, color.withAlpha(0));
    }

    /// Empty for a solid line.
    Texture patternTexture() {
        if (pattern_ == kSolidPattern) return {};
        if (!patternTexture_)
            patternTexture_ =
                device().engine().createTexture(TextureDesc{.size = {kPatternBits, 1}, .name = "line pattern"});
        if (std::exchange(uploadedPattern_, pattern_) != pattern_) {
            Image bits({kPatternBits, 1});
            for (int bit = 0; bit < kPatternBits; ++bit) {
                if ((pattern_ >> bit & 1) != 0) bits.at(bit, 0) = Color::white();
            }
            patternTexture_.update(bits);
        }
        return patternTexture_;
    }

    void drawStrip() {
        Device& engine = device().engine();
        device().uploadChanges();
        const Texture pattern = patternTexture();
        const bool standsAlone = !states_.isBegun();
        if (standsAlone) states_.begin(SpriteFlags::AlphaBlend);
        const support::Finally restore([&, programsTexture = engine.texture(0)] {
            engine.setTexture(0, programsTexture);
            if (standsAlone) states_.end();
        });
        // Without a texture, stage 0 passes the colour on. End restores these three sampler states.
        engine.setTexture(0, pattern);
        SamplerState& sampler = device().core().state().samplers[0];
        sampler.addressU = Address::Wrap;
        sampler.minFilter = sampler.magFilter = antialias_ != FALSE ? Filter::Linear : Filter::Point;
        engine.draw(Primitive::TriangleList, vertices_, VertexSpace::Object);
    }

    detail::SpriteCore states_;  ///< It queues nothing, and only sets and restores the device's states.
    float width_ = 1;
    DWORD pattern_ = kSolidPattern;
    float patternScale_ = 1;
    BOOL antialias_ = FALSE;
    BOOL glLines_ = FALSE;

    Texture patternTexture_;
    DWORD uploadedPattern_ = 0;
    std::vector<Vertex> vertices_;
    float travelled_ = 0;  ///< How far into the pattern the next segment starts, in pixels.
};

}  // namespace
}  // namespace sprite9::d3d9

HRESULT D3DXCreateLine(IDirect3DDevice9* device, ID3DXLine** line) {
    using namespace sprite9::d3d9;
    return handOut(__func__, line, [&] { return make<D3dxLine>(D3dDevice::of(device)); });
}
