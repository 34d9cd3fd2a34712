// The methods of IDirect3DDevice9 that have nothing behind them here. The caps report their features as absent.
#pragma once

#include "compat/common/com_object.hpp"
#include "compat/d3d9/errors.hpp"

namespace sprite9::d3d9 {

class DeviceOutside2d : public compat::ComObject<IDirect3DDevice9> {
public:
    // No instancing is all that there ever is, and may be asked for.
    HRESULT SetStreamSourceFreq(UINT, UINT divider) final { return divider != 1 ? absent(__func__) : D3D_OK; }
    HRESULT GetStreamSourceFreq(UINT, UINT* divider) final { return answer(__func__, divider, 1U); }

    // This holds as it is: other windows can always cover ours.
    HRESULT SetDialogBoxMode(BOOL) final { return D3D_OK; }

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
    HRESULT SetClipStatus(const D3DCLIPSTATUS9*) final { return absent(__func__); }
    HRESULT GetClipStatus(D3DCLIPSTATUS9*) final { return absent(__func__); }
    HRESULT SetPaletteEntries(UINT, const PALETTEENTRY*) final { return absent(__func__); }
    HRESULT GetPaletteEntries(UINT, PALETTEENTRY*) final { return absent(__func__); }
    HRESULT SetCurrentTexturePalette(UINT) final { return absent(__func__); }
    HRESULT GetCurrentTexturePalette(UINT*) final { return absent(__func__); }
    HRESULT ProcessVertices(UINT, UINT, UINT, IDirect3DVertexBuffer9*, IDirect3DVertexDeclaration9*, DWORD) final {
        return absent(__func__);
    }
    HRESULT DrawRectPatch(UINT, const float*, const D3DRECTPATCH_INFO*) final { return absent(__func__); }
    HRESULT DrawTriPatch(UINT, const float*, const D3DTRIPATCH_INFO*) final { return absent(__func__); }
    HRESULT DeletePatch(UINT) final { return absent(__func__); }
};

}  // namespace sprite9::d3d9
