#include "compat/d3dx/sprite.hpp"

#include "support/finally.hpp"

namespace sprite9::d3d9 {
namespace {

support::Float4 lanesOrZero(const D3DXVECTOR3* v) {
    return v != nullptr ? support::gatherLanes<3>(&v->x) : support::Float4{};
}

SpriteFlags toSpriteFlags(DWORD flags) {
    // D3DX takes both depth flags at once. Which of them it obeys is not known; here, the one that blending needs.
    if ((flags & D3DXSPRITE_SORT_DEPTH_BACKTOFRONT) != 0) flags &= ~D3DXSPRITE_SORT_DEPTH_FRONTTOBACK;
    return static_cast<SpriteFlags>(flags & ~D3DXSPRITE_DO_NOT_ADDREF_TEXTURE);
}

}  // namespace

D3dxSprite::D3dxSprite(D3dDevice& device) : DeviceChild(device), core_(device.core()) {
    SetWorldViewRH(nullptr, nullptr);
}

HRESULT D3dxSprite::GetTransform(D3DXMATRIX* transform) {
    return answer("ID3DXSprite::GetTransform", transform, toD3d(core_.transform()));
}

HRESULT D3dxSprite::SetTransform(const D3DXMATRIX* transform) {
    if (transform == nullptr) return refuse("ID3DXSprite::SetTransform", "the matrix is null");
    core_.setTransform(&transform->_11);
    return D3D_OK;
}

HRESULT D3dxSprite::SetWorldViewRH(const D3DXMATRIX* world, const D3DXMATRIX* view) {
    core_.setWorldView({toGlm(world), toGlm(view), transform::Handedness::Right});
    return D3D_OK;
}

HRESULT D3dxSprite::SetWorldViewLH(const D3DXMATRIX* world, const D3DXMATRIX* view) {
    core_.setWorldView({toGlm(world), toGlm(view), transform::Handedness::Left});
    return D3D_OK;
}

HRESULT D3dxSprite::Begin(DWORD flags) {
    return guarded("ID3DXSprite::Begin", [&] {
        core_.begin(toSpriteFlags(flags));
        references_.setReferencesPerDraw((flags & D3DXSPRITE_DO_NOT_ADDREF_TEXTURE) == 0 ? 1 : 0);
        device().warnOutsideScene("ID3DXSprite::Begin");
    });
}

/// Draw is split by how often each part is needed, so that the usual way saves no registers and calls nothing.
/// A texture that is being counted has passed every check already.
[[gnu::flatten]] HRESULT D3dxSprite::Draw(IDirect3DTexture9* texture, const RECT* source, const D3DXVECTOR3* center,
                                          const D3DXVECTOR3* position, D3DCOLOR color) {
    auto* drawn = static_cast<D3dTexture*>(texture);
    if (drawn == nullptr || !references_.isCounting(*drawn)) return drawFirst(drawn, source, center, position, color);
    references_.addAgain(*drawn);
    return queue(*drawn, source, center, position, color);
}

[[gnu::noinline, gnu::flatten]] HRESULT D3dxSprite::drawFirst(D3dTexture* texture, const RECT* source,
                                                              const D3DXVECTOR3* center, const D3DXVECTOR3* position,
                                                              D3DCOLOR color) {
    const bool isCounted = texture != nullptr && core_.isBegun() && &texture->device() == &device() &&
                           device().hasUsed(*texture) && references_.tryAdd(*texture);
    return isCounted ? queue(*texture, source, center, position, color)
                     : drawAny(texture, source, center, position, color);
}

[[gnu::noinline]] HRESULT D3dxSprite::drawAny(D3dTexture* texture, const RECT* source, const D3DXVECTOR3* center,
                                              const D3DXVECTOR3* position, D3DCOLOR color) {
    if (texture == nullptr || !core_.isBegun() || &texture->device() != &device() || texture->isInSystemMemory()) {
        return refuseDraw(texture);
    }
    const HRESULT counted = guarded("ID3DXSprite::Draw", [&] {
        device().use(*texture);
        references_.add(*texture);
    });
    return FAILED(counted) ? counted : queueAny(*texture, source, center, position, color);
}

inline HRESULT D3dxSprite::queue(const D3dTexture& texture, const RECT* source, const D3DXVECTOR3* center,
                                 const D3DXVECTOR3* position, D3DCOLOR color) {
    if (!core_.takesPlainAtOnce(center != nullptr)) return queueTurned(texture, source, center, position, color);
    batch::Texels texels = texture.allTexels();
    if (source != nullptr) {
        if (!batch::Texels::canHold(toRect(*source))) return queueAny(texture, source, center, position, color);
        texels = batch::Texels::of(toRect(*source));
    }
    support::Float4 corner = lanesOrZero(position);
    if (center != nullptr) corner -= lanesOrZero(center);
    core_.addPlain(texture.id(), texels, corner, Color::argb(color));
    return D3D_OK;
}

[[gnu::noinline, gnu::flatten]] HRESULT D3dxSprite::queueTurned(const D3dTexture& texture, const RECT* source,
                                                                const D3DXVECTOR3* center, const D3DXVECTOR3* position,
                                                                D3DCOLOR color) {
    if (!core_.takesTurnedAtOnce()) return queueAny(texture, source, center, position, color);
    core_.addTurned(texture.id(), toRect(source, texture.size()), lanesOrZero(position) - lanesOrZero(center),
                    Color::argb(color));
    return D3D_OK;
}

[[gnu::noinline, gnu::flatten]] HRESULT D3dxSprite::queueAny(const D3dTexture& texture, const RECT* source,
                                                             const D3DXVECTOR3* center, const D3DXVECTOR3* position,
                                                             D3DCOLOR color) {
    return guarded("ID3DXSprite::Draw", [&] {
        core_.add(texture.id(), toRect(source, texture.size()), lanesOrZero(center), lanesOrZero(position),
                  Color::argb(color));
    });
}

[[gnu::noinline]] HRESULT D3dxSprite::refuseDraw(const D3dTexture* texture) {
    return refuse("ID3DXSprite::Draw", !core_.isBegun()     ? "it needs a Begin before it"
                                       : texture == nullptr ? "the texture is null"
                                       : &texture->device() != &device()
                                           ? "the texture belongs to another device"
                                           : "a texture in system memory cannot be drawn");
}

HRESULT D3dxSprite::Flush() {
    return guarded("ID3DXSprite::Flush", [this] {
        device().prepareToDraw();
        const support::Finally release([this] { references_.release(); });
        core_.flush();
    });
}

[[gnu::flatten]] HRESULT D3dxSprite::End() {
    const HRESULT uploaded = guarded("ID3DXSprite::End", [this] { device().prepareToDraw(); });
    const HRESULT drawn = guarded("ID3DXSprite::End", [this] { core_.end(); });
    references_.release();
    return FAILED(uploaded) ? uploaded : drawn;
}

HRESULT D3dxSprite::OnLostDevice() {
    core_.cancel();
    references_.release();
    return D3D_OK;
}

HRESULT D3dxSprite::OnResetDevice() { return OnLostDevice(); }

}  // namespace sprite9::d3d9

HRESULT D3DXCreateSprite(IDirect3DDevice9* device, ID3DXSprite** sprite) {
    using namespace sprite9::d3d9;
    return handOut(__func__, sprite, [&] { return make<D3dxSprite>(D3dDevice::of(device)); });
}
