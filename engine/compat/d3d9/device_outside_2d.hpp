// The methods of IDirect3DDevice9 that have nothing behind them here. The caps report their features as absent.
#pragma once

#include "compat/common/com_object.hpp"
#include "compat/d3d9/errors.hpp"

namespace sprite9::d3d9 {

class DeviceOutside2d : public compat::ComObject<IDirect3DDevice9> {
public:
    // No shader, no instancing and no cursor of the device's own is all that there ever is, and may be asked for.
    HRESULT SetVertexShader(IDirect3DVertexShader9* shader) final { return shader ? absent(__func__) : D3D_OK; }
    HRESULT GetVertexShader(IDirect3DVertexShader9** shader) final { return answer(__func__, shader, nullptr); }
    HRESULT SetPixelShader(IDirect3DPixelShader9* shader) final { return shader ? absent(__func__) : D3D_OK; }
    HRESULT GetPixelShader(IDirect3DPixelShader9** shader) final { return answer(__func__, shader, nullptr); }
    HRESULT SetStreamSourceFreq(UINT, UINT divider) final { return divider != 1 ? absent(__func__) : D3D_OK; }
    HRESULT GetStreamSourceFreq(UINT, UINT* divider) final { return answer(__func__, divider, 1U); }
    BOOL ShowCursor(BOOL) final { return FALSE; }
    void SetCursorPosition(int, int, DWORD) final { absent(__func__); }

    // These hold as they are: other windows can always cover ours, and the driver evicts what it likes.
    HRESULT SetDialogBoxMode(BOOL) final { return D3D_OK; }
    HRESULT EvictManagedResources() final { return D3D_OK; }

    HRESULT SetCursorProperties(UINT, UINT, IDirect3DSurface9*) final { return absent(__func__); }
    HRESULT CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS*, IDirect3DSwapChain9** out) final {
        return absent(__func__, out);
    }
    HRESULT GetRasterStatus(UINT, D3DRASTER_STATUS*) final { return absent(__func__); }
    HRESULT CreateVolumeTexture(UINT, UINT, UINT, UINT, DWORD, D3DFORMAT, D3DPOOL, IDirect3DVolumeTexture9** out,
                                HANDLE*) final {
        return absent(__func__, out);
    }
    HRESULT CreateCubeTexture(UINT, UINT, DWORD, D3DFORMAT, D3DPOOL, IDirect3DCubeTexture9** out, HANDLE*) final {
        return absent(__func__, out);
    }
    HRESULT SetLight(DWORD, const D3DLIGHT9*) final { return absent(__func__); }
    HRESULT GetLight(DWORD, D3DLIGHT9*) final { return absent(__func__); }
    HRESULT LightEnable(DWORD, BOOL) final { return absent(__func__); }
    HRESULT GetLightEnable(DWORD, BOOL*) final { return absent(__func__); }
    HRESULT SetClipPlane(DWORD, const float*) final { return absent(__func__); }
    HRESULT GetClipPlane(DWORD, float*) final { return absent(__func__); }
    HRESULT SetClipStatus(const D3DCLIPSTATUS9*) final { return absent(__func__); }
    HRESULT GetClipStatus(D3DCLIPSTATUS9*) final { return absent(__func__); }
    HRESULT SetPaletteEntries(UINT, const PALETTEENTRY*) final { return absent(__func__); }
    HRESULT GetPaletteEntries(UINT, PALETTEENTRY*) final { return absent(__func__); }
    HRESULT SetCurrentTexturePalette(UINT) final { return absent(__func__); }
    HRESULT GetCurrentTexturePalette(UINT*) final { return absent(__func__); }
    HRESULT ProcessVertices(UINT, UINT, UINT, IDirect3DVertexBuffer9*, IDirect3DVertexDeclaration9*, DWORD) final {
        return absent(__func__);
    }
    HRESULT CreateVertexShader(const DWORD*, IDirect3DVertexShader9** out) final { return absent(__func__, out); }
    HRESULT SetVertexShaderConstantF(UINT, const float*, UINT) final { return absent(__func__); }
    HRESULT GetVertexShaderConstantF(UINT, float*, UINT) final { return absent(__func__); }
    HRESULT SetVertexShaderConstantI(UINT, const int*, UINT) final { return absent(__func__); }
    HRESULT GetVertexShaderConstantI(UINT, int*, UINT) final { return absent(__func__); }
    HRESULT SetVertexShaderConstantB(UINT, const BOOL*, UINT) final { return absent(__func__); }
    HRESULT GetVertexShaderConstantB(UINT, BOOL*, UINT) final { return absent(__func__); }
    HRESULT CreatePixelShader(const DWORD*, IDirect3DPixelShader9** out) final { return absent(__func__, out); }
    HRESULT SetPixelShaderConstantF(UINT, const float*, UINT) final { return absent(__func__); }
    HRESULT GetPixelShaderConstantF(UINT, float*, UINT) final { return absent(__func__); }
    HRESULT SetPixelShaderConstantI(UINT, const int*, UINT) final { return absent(__func__); }
    HRESULT GetPixelShaderConstantI(UINT, int*, UINT) final { return absent(__func__); }
    HRESULT SetPixelShaderConstantB(UINT, const BOOL*, UINT) final { return absent(__func__); }
    HRESULT GetPixelShaderConstantB(UINT, BOOL*, UINT) final { return absent(__func__); }
    HRESULT DrawRectPatch(UINT, const float*, const D3DRECTPATCH_INFO*) final { return absent(__func__); }
    HRESULT DrawTriPatch(UINT, const float*, const D3DTRIPATCH_INFO*) final { return absent(__func__); }
    HRESULT DeletePatch(UINT) final { return absent(__func__); }
};

}  // namespace sprite9::d3d9
