// ID3DXSprite, directly on the engine's SpriteCore.
#pragma once

#include <d3dx9core.h>

#include "compat/d3d9/device.hpp"
#include "compat/d3dx/draw_references.hpp"
#include "device/sprite_core.hpp"

namespace sprite9::d3d9 {

class D3dxSprite final : public DeviceChild<ID3DXSprite> {
public:
    explicit D3dxSprite(D3dDevice& device);

    detail::SpriteCore& core() { return core_; }

    HRESULT GetTransform(D3DXMATRIX* transform) override;
    HRESULT SetTransform(const D3DXMATRIX* transform) override;
    HRESULT SetWorldViewRH(const D3DXMATRIX* world, const D3DXMATRIX* view) override;
    HRESULT SetWorldViewLH(const D3DXMATRIX* world, const D3DXMATRIX* view) override;
    HRESULT Begin(DWORD flags) override;
    HRESULT Draw(IDirect3DTexture9* texture, const RECT* source, const D3DXVECTOR3* center, const D3DXVECTOR3* position,
                 D3DCOLOR color) override;
    HRESULT Flush() override;
    HRESULT End() override;
    HRESULT OnLostDevice() override;
    HRESULT OnResetDevice() override;

private:
    HRESULT drawFirst(D3dTexture* texture, const RECT* source, const D3DXVECTOR3* center, const D3DXVECTOR3* position,
                      D3DCOLOR color);
    HRESULT drawAny(D3dTexture* texture, const RECT* source, const D3DXVECTOR3* center, const D3DXVECTOR3* position,
                    D3DCOLOR color);
    HRESULT queue(const D3dTexture& texture, const RECT* source, const D3DXVECTOR3* center, const D3DXVECTOR3* position,
                  D3DCOLOR color);
    HRESULT queueTurned(const D3dTexture& texture, const RECT* source, const D3DXVECTOR3* center,
                        const D3DXVECTOR3* position, D3DCOLOR color);
    HRESULT queueAny(const D3dTexture& texture, const RECT* source, const D3DXVECTOR3* center,
                     const D3DXVECTOR3* position, D3DCOLOR color);
    HRESULT refuseDraw(const D3dTexture* texture);

    detail::SpriteCore core_;
    DrawReferences references_;
};

}  // namespace sprite9::d3d9
