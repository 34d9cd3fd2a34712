#include <dxerr.h>

#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(D3d, "the adapter describes itself, and its modes end with the desktop's") {
    D3DADAPTER_IDENTIFIER9 identifier;
    Owned<IDirect3D9> fresh;  // With no device yet.
    *&fresh = Direct3DCreate9(D3D_SDK_VERSION);
    REQUIRE_OK(fresh->GetAdapterIdentifier(0, 0, &identifier));
    CHECK(std::strlen(identifier.Description) > 0);
    CHECK_INVALID(fresh->GetAdapterIdentifier(1, 0, &identifier));

    D3DDISPLAYMODE desktop;
    D3DDISPLAYMODE last;
    const UINT count = fresh->GetAdapterModeCount(0, D3DFMT_X8R8G8B8);
    REQUIRE_OK(fresh->GetAdapterDisplayMode(0, &desktop));
    REQUIRE_OK(fresh->EnumAdapterModes(0, D3DFMT_X8R8G8B8, count - 1, &last));
    CHECK((last.Width == desktop.Width && last.Height == desktop.Height));
    CHECK_INVALID(fresh->EnumAdapterModes(0, D3DFMT_X8R8G8B8, count, &last));
    CHECK(fresh->GetAdapterModeCount(0, D3DFMT_A8R8G8B8) == 0);
    CHECK(fresh->CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, TRUE, D3DMULTISAMPLE_3_SAMPLES,
                                            nullptr) == D3DERR_NOTAVAILABLE);
    CHECK_OK(fresh->CheckDeviceType(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8, FALSE));
    CHECK_OK(fresh->CheckDepthStencilMatch(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8, D3DFMT_D16));
    show(solid(kRed), {1, 1});  // Asking opened another context, which must not have disturbed ours.
    CHECK(read().at(0, 0) == kRed);
}

TEST_CASE_FIXTURE(D3d, "CheckDeviceFormat says yes to exactly what can be made") {
    for (const DWORD usage : {0, D3DUSAGE_RENDERTARGET, D3DUSAGE_DEPTHSTENCIL}) {
        for (DWORD number = 0; number < 120; ++number) {
            CAPTURE(number);
            const auto format = static_cast<D3DFORMAT>(number);
            OwnedTexture texture;
            CHECK(SUCCEEDED(direct3d->CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, usage, D3DRTYPE_TEXTURE,
                                                        format)) ==
                  SUCCEEDED(device->CreateTexture(4, 4, 1, usage, format, D3DPOOL_DEFAULT, &texture, nullptr)));
        }
    }
}

TEST_CASE_FIXTURE(D3d, "what is outside 2D is absent from the caps, and fails with a null output") {
    D3DCAPS9 caps;
    REQUIRE_OK(device->GetDeviceCaps(&caps));
    CHECK((caps.TextureCaps & (D3DPTEXTURECAPS_CUBEMAP | D3DPTEXTURECAPS_VOLUMEMAP | D3DPTEXTURECAPS_POW2)) == 0);
    CHECK((caps.TextureOpCaps & (D3DTEXOPCAPS_BUMPENVMAP | D3DTEXOPCAPS_LERP)) == D3DTEXOPCAPS_LERP);
    CHECK((caps.TextureFilterCaps & D3DPTFILTERCAPS_MAGFLINEAR) != 0);

    OwnedTexture texture;
    CHECK_INVALID(
        device->CreateTexture(caps.MaxTextureWidth + 1, 1, 1, 0, D3DFMT_A8, D3DPOOL_DEFAULT, &texture, nullptr));
    auto* cube = reinterpret_cast<IDirect3DCubeTexture9*>(&caps);
    CHECK(device->CreateCubeTexture(4, 1, 0, D3DFMT_A8, D3DPOOL_MANAGED, &cube, nullptr) == D3DERR_NOTAVAILABLE);
    CHECK(cube == nullptr);
}

TEST_CASE_FIXTURE(D3d, "the caps tell whether this build has shaders") {
    D3DCAPS9 caps;
    REQUIRE_OK(device->GetDeviceCaps(&caps));
    const auto moveColor = std::to_array<DWORD>({0xFFFF0101, 0x01, 0x800F0000, 0x90E40000, 0xFFFF});
    Owned<IDirect3DPixelShader9> shader;
    CHECK(device->CreatePixelShader(moveColor.data(), &shader) ==
          (caps.PixelShaderVersion == D3DPS_VERSION(3, 0) ? D3D_OK : D3DERR_NOTAVAILABLE));
    CHECK_OK(device->SetPixelShader(nullptr));
}

TEST_CASE_FIXTURE(D3d, "CreateDevice fills in what is left open, and refuses what makes no sense") {
    const auto create = [&](D3DPRESENT_PARAMETERS& wanted, HWND window = nullptr) {
        Owned<IDirect3DDevice9> other;
        return direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, D3DCREATE_MIXED_VERTEXPROCESSING, &wanted, &other);
    };
    D3DPRESENT_PARAMETERS wanted = offscreenParameters();
    wanted.BackBufferFormat = D3DFMT_UNKNOWN;
    wanted.MultiSampleType = D3DMULTISAMPLE_4_SAMPLES;
    CHECK_OK(create(wanted));
    CHECK((wanted.BackBufferFormat == D3DFMT_X8R8G8B8 && wanted.BackBufferCount == 1));
    CHECK_INVALID(create(wanted, reinterpret_cast<HWND>(1)));
    for (const UINT width : {0U, 0xFFFFFFFFU}) {
        wanted.BackBufferWidth = width;
        CHECK_INVALID(create(wanted));
    }
}

TEST_CASE_FIXTURE(D3d, "a program's references keep the device, and bindings are not counted") {
    const ULONG before = referencesTo(device);
    OwnedTexture texture = solid(kRed);
    CHECK(referencesTo(device) == before + 1);
    CHECK_OK(device->SetTexture(0, texture));
    CHECK(referencesTo(texture) == 1);

    OwnedSurface level = levelOf(texture);
    CHECK(referencesTo(texture) == 2);
    Owned<IDirect3DBaseTexture9> container;
    CHECK_OK(level->GetContainer(IID_IDirect3DBaseTexture9, reinterpret_cast<void**>(&container)));
    CHECK(container.get() == texture.get());
    IDirect3DSurface9* wrong = level;
    CHECK(texture->QueryInterface(IID_PPV_ARGS(&wrong)) == E_NOINTERFACE);
    CHECK(wrong == nullptr);

    container.reset();
    level.reset();
    texture.reset();
    CHECK(referencesTo(device) == before);
    quad({0, 0, 4, 4});
    CHECK(read().at(1, 1) == kRed);

    IDirect3DSurface9* back = target().get();
    CHECK(back->Release() == 0);  // Once too often.
    CHECK(referencesTo(device) == before);
}

TEST_CASE_FIXTURE(D3d, "objects of another device are refused") {
    const D3d other;
    CHECK_INVALID(device->SetTexture(0, other.solid(kRed)));
    CHECK_INVALID(device->SetRenderTarget(0, other.target()));
}

TEST_CASE_FIXTURE(D3d, "scenes do not nest, and Present comes after one") {
    CHECK_INVALID(device->BeginScene());
    CHECK_INVALID(device->Present(nullptr, nullptr, nullptr, nullptr));
    CHECK_OK(device->EndScene());
    CHECK_INVALID(device->EndScene());
    Owned<IDirect3DSwapChain9> chain;
    REQUIRE_OK(device->GetSwapChain(0, &chain));
    CHECK_OK(chain->Present(nullptr, nullptr, nullptr, nullptr, 0));
    quad({0, 0, 2, 2}, kRed);  // Outside a scene.
    CHECK(countOf(read(), kRed) == 4);
}

TEST_CASE_FIXTURE(D3d, "Reset needs the default pool empty, keeps what is managed, and resets the states") {
    const OwnedTexture managed = solid(kGreen);
    device->SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
    present.BackBufferWidth = 48;
    present.EnableAutoDepthStencil = FALSE;
    SUBCASE("with a default-pool texture") {
        const OwnedTexture blocker = blankTexture(4, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
        device->SetTexture(0, blocker);
        CHECK_INVALID(device->Reset(&present));
    }
    SUBCASE("with the back buffer") {
        const OwnedSurface blocker = target();
        CHECK_INVALID(device->Reset(&present));
    }
    CHECK(device->TestCooperativeLevel() == D3DERR_DEVICENOTRESET);
    REQUIRE_OK(device->Reset(&present));
    CHECK_OK(device->TestCooperativeLevel());
    CHECK_INVALID(device->EndScene());
    CHECK(renderState(D3DRS_CULLMODE) == D3DCULL_CCW);
    CHECK(renderState(D3DRS_ZENABLE) == D3DZB_FALSE);
    OwnedSurface depth;
    CHECK(device->GetDepthStencilSurface(&depth) == D3DERR_NOTFOUND);
    CHECK_INVALID(device->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0));
    CHECK(countOf(show(managed, {48, kSide}), kGreen) == 48 * kSide);
}

TEST_CASE_FIXTURE(D3d, "an event query ends") {
    CHECK_OK(device->CreateQuery(D3DQUERYTYPE_EVENT, nullptr));
    CHECK(device->CreateQuery(D3DQUERYTYPE_OCCLUSION, nullptr) == D3DERR_NOTAVAILABLE);
    Owned<IDirect3DQuery9> query;
    REQUIRE_OK(device->CreateQuery(D3DQUERYTYPE_EVENT, &query));
    quad({0, 0, 8, 8});
    BOOL done = FALSE;
    CHECK_OK(query->Issue(D3DISSUE_END));
    CHECK_OK(query->GetData(&done, query->GetDataSize(), D3DGETDATA_FLUSH));
    CHECK(done == TRUE);
}

TEST_CASE_FIXTURE(D3d, "a resource keeps private data") {
    OwnedTexture texture = solid(kRed);
    const DWORD given = 7;
    DWORD got = 0;
    DWORD size = 1;
    CHECK(texture->GetPrivateData(IID_IUnknown, &got, &size) == D3DERR_NOTFOUND);
    CHECK_OK(texture->SetPrivateData(IID_IUnknown, &given, sizeof given, 0));
    CHECK(texture->GetPrivateData(IID_IUnknown, &got, &size) == D3DERR_MOREDATA);
    CHECK_OK(texture->GetPrivateData(IID_IUnknown, &got, &size));
    CHECK(got == given);

    Owned<ID3DXBuffer> buffer;
    REQUIRE_OK(D3DXCreateBuffer(5, &buffer));
    CHECK(buffer->GetBufferSize() == 5);
    CHECK_OK(texture->SetPrivateData(GUID_NULL, buffer, sizeof(void*), D3DSPD_IUNKNOWN));
    CHECK(referencesTo(buffer) == 2);
    texture.reset();
    CHECK(referencesTo(buffer) == 1);
}

TEST_CASE("result codes have their names") {
    CHECK(std::string(DXGetErrorStringA(static_cast<HRESULT>(0x8876086C))) == "D3DERR_INVALIDCALL");
    CHECK((std::wstring(DXGetErrorStringW(static_cast<HRESULT>(0x88760B59))) == L"D3DXERR_INVALIDDATA"));
    CHECK(std::string(DXGetErrorStringA(12345)) == "Unknown");
}

}  // namespace
}  // namespace sprite9::test
