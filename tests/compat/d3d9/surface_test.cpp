#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

TEST_CASE_FIXTURE(D3d, "each format is sampled as its channels say") {
    struct Sample {
        D3DFORMAT format;
        std::vector<BYTE> stored;
        D3DCOLOR shown;
    };
    // The DXT blocks use only their first colour, which is red.
    for (const Sample& sample :
         std::vector<Sample>{{D3DFMT_X8R8G8B8, {0x30, 0x20, 0x10, 0}, 0xFF102030},
                             {D3DFMT_R5G6B5, {0x1F, 0xF8}, 0xFFFF00FF},
                             {D3DFMT_A1R5G5B5, {0xE0, 0x03}, 0x0000FF00},
                             {D3DFMT_A4R4G4B4, {0x40, 0x8F}, 0x88FF4400},
                             {D3DFMT_A8L8, {0x40, 0x80}, 0x80404040},
                             {D3DFMT_L8, {0x40}, 0xFF404040},
                             {D3DFMT_A8, {0x80}, 0x80000000},
                             {D3DFMT_DXT1, {0, 0xF8, 0, 0, 0, 0, 0, 0}, 0xFFFF0000},
                             {D3DFMT_DXT3, {7, 0, 0, 0, 0, 0, 0, 0, 0, 0xF8, 0, 0, 0, 0, 0, 0}, 0x77FF0000},
                             {D3DFMT_DXT5, {0x60, 0, 0, 0, 0, 0, 0, 0, 0, 0xF8, 0, 0, 0, 0, 0, 0}, 0x60FF0000}}) {
        CAPTURE(sample.shown);
        const OwnedTexture texture = blankTexture(8, sample.format, D3DPOOL_MANAGED, 0, 0);
        show(texture, {8, 8});  // So that the next upload is of a part.
        const RECT part{4, 4, 8, 8};
        storeRows(levelOf(texture), sample.stored, sample.stored.size(), &part);
        CHECK(show(texture, {8, 8}).at(4, 4) == Near{Color::argb(sample.shown), 1});
    }
}

TEST_CASE_FIXTURE(D3d, "a texture is made only as Direct3D would make it") {
    OwnedTexture texture;
    CHECK_INVALID(device->CreateTexture(0, 4, 1, 0, D3DFMT_A8, D3DPOOL_MANAGED, &texture, nullptr));
    CHECK_INVALID(device->CreateTexture(6, 4, 1, 0, D3DFMT_DXT1, D3DPOOL_MANAGED, &texture, nullptr));
    CHECK_INVALID(device->CreateTexture(4, 4, 1, D3DUSAGE_DYNAMIC, D3DFMT_A8, D3DPOOL_MANAGED, &texture, nullptr));
    CHECK_INVALID(
        device->CreateTexture(4, 4, 1, D3DUSAGE_RENDERTARGET, D3DFMT_R5G6B5, D3DPOOL_MANAGED, &texture, nullptr));
    CHECK_INVALID(device->CreateTexture(~0U, ~0U, 1, 0, D3DFMT_A8, D3DPOOL_SYSTEMMEM, &texture, nullptr));
    REQUIRE_OK(device->CreateTexture(20, 3, 0, 0, D3DFMT_A8, D3DPOOL_SYSTEMMEM, &texture, nullptr));
    CHECK(texture->GetLevelCount() == 5);
    CHECK((descOf(levelOf(texture, 2)).Width == 5 && descOf(levelOf(texture, 2)).Height == 1));
    D3DSURFACE_DESC desc;
    CHECK_INVALID(texture->GetLevelDesc(5, &desc));
}

TEST_CASE_FIXTURE(D3d, "locks follow Direct3D's rules") {
    D3DLOCKED_RECT locked;
    CHECK_INVALID(blankTexture(4, D3DFMT_A8, D3DPOOL_DEFAULT)->LockRect(0, &locked, nullptr, 0));
    CHECK_INVALID(target()->LockRect(&locked, nullptr, 0));
    const OwnedTexture dynamic = blankTexture(4, D3DFMT_A8, D3DPOOL_DEFAULT, D3DUSAGE_DYNAMIC);
    for (const RECT bad : {RECT{0, 0, 5, 4}, RECT{3, 0, 1, 4}, RECT{-1, 0, 2, 2}, RECT{INT_MIN, 0, INT_MAX, 1}}) {
        CHECK_INVALID(dynamic->LockRect(0, &locked, &bad, 0));
    }
    CHECK_OK(dynamic->LockRect(0, &locked, nullptr, D3DLOCK_DISCARD));
    CHECK_INVALID(dynamic->LockRect(0, &locked, nullptr, 0));
    CHECK_OK(dynamic->UnlockRect(0));
    CHECK_INVALID(plain(1, 1, D3DPOOL_SCRATCH)->UnlockRect());
}

TEST_CASE_FIXTURE(D3d, "a draw keeps the texels that it was made with") {
    const OwnedTexture texture = solid(kRed, 1);
    device->SetTexture(0, texture);
    quad({0, 0, 1, 1});
    storeRows<D3DCOLOR>(levelOf(texture), {kGreen.toArgb()}, 1);
    quad({1, 0, 1, 1});
    CHECK((read().at(0, 0) == kRed && read().at(1, 0) == kGreen));
}

TEST_CASE("a lockable back buffer shows what was drawn, and takes writes between draws") {
    D3DPRESENT_PARAMETERS lockable = offscreenParameters();
    lockable.Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER;
    lockable.BackBufferFormat = D3DFMT_R5G6B5;
    const D3d d3d(lockable);
    d3d.quad({0, 0, 2, 1}, kRed);
    D3DLOCKED_RECT locked;
    REQUIRE_OK(d3d.target()->LockRect(&locked, nullptr, 0));
    auto* row = static_cast<WORD*>(locked.pBits);
    CHECK(row[0] == 0xF800);
    row[1] = row[2] = 0x001F;
    d3d.target()->UnlockRect();
    d3d.quad({2, 0, 1, 1}, kGreen);
    const Image image = d3d.read();
    CHECK((image.at(0, 0) == kRed && image.at(1, 0) == kBlue && image.at(2, 0) == kGreen));
}

TEST_CASE_FIXTURE(D3d, "StretchRect and ColorFill work on plain surfaces and targets") {
    const OwnedSurface source = plain(2, 1, D3DPOOL_DEFAULT, D3DFMT_X8R8G8B8);
    storeRows<D3DCOLOR>(source, {0xFF0000, 0xFF0000}, 2);
    const RECT right{1, 0, 2, 1};
    CHECK_OK(device->ColorFill(source, &right, kGreen.toArgb()));
    const RECT area{4, 4, 12, 6};
    CHECK_OK(device->StretchRect(source, nullptr, target(), &area, D3DTEXF_NONE));
    Image image = read();
    CHECK((countOf(image, kRed) == 8 && countOf(image, kGreen) == 8 && image.at(4, 4) == kRed));

    const RECT left{0, 0, 1, 1};
    storeRows<D3DCOLOR>(source, {0x0000FF}, 1, &left);  // The lock must see the fill, and keep it.
    image = read(source);
    CHECK((image.at(0, 0) == kBlue && image.at(1, 0) == kGreen));

    const RECT outside{30, 0, 34, 4};
    CHECK_INVALID(device->StretchRect(source, nullptr, target(), &outside, D3DTEXF_NONE));
    CHECK_INVALID(device->StretchRect(plain(2, 2, D3DPOOL_SYSTEMMEM), nullptr, target(), nullptr, D3DTEXF_NONE));
    CHECK_INVALID(device->StretchRect(nullptr, nullptr, target(), nullptr, D3DTEXF_NONE));
    CHECK_INVALID(device->ColorFill(levelOf(solid(kRed)), nullptr, 0));
}

TEST_CASE_FIXTURE(D3d, "UpdateSurface and UpdateTexture copy from system memory") {
    const OwnedTexture staged = blankTexture(4, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, 0, 0);
    const OwnedTexture shown = blankTexture(2, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, 0, 0);
    storeRows(levelOf(staged, 0), std::vector(16, kRed.toArgb()), 4);
    storeRows(levelOf(staged, 1), std::vector(4, kGreen.toArgb()), 2);
    CHECK_OK(device->UpdateTexture(staged, shown));
    const RECT one{3, 3, 4, 4};
    const POINT at{1, 0};
    CHECK_OK(device->UpdateSurface(levelOf(staged), &one, levelOf(shown), &at));
    const Image image = show(shown, {2, 2});
    CHECK((countOf(image, kGreen) == 3 && image.at(1, 0) == kRed));
    CHECK_INVALID(device->UpdateSurface(levelOf(staged), nullptr, levelOf(shown), nullptr));
    CHECK_INVALID(device->UpdateTexture(shown, staged));
    CHECK_OK(device->UpdateTexture(staged, blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT)));
}

TEST_CASE_FIXTURE(D3d, "a render target resets the viewport, reads back, and can be larger than the depth buffer") {
    const OwnedTexture texture =
        blankTexture(64, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT, D3DUSAGE_RENDERTARGET | D3DUSAGE_AUTOGENMIPMAP);
    const OwnedSurface back = target();
    CHECK_INVALID(device->SetRenderTarget(0, levelOf(solid(kRed))));
    CHECK_INVALID(device->SetRenderTarget(0, nullptr));
    REQUIRE_OK(device->SetRenderTarget(0, levelOf(texture)));
    RECT scissor;
    device->GetScissorRect(&scissor);
    CHECK(scissor.right == 64);
    quad({0, 0, 64, 32}, kRed);

    const OwnedSurface copy = plain(64, 64, D3DPOOL_SYSTEMMEM, D3DFMT_X8R8G8B8);
    CHECK_OK(device->GetRenderTargetData(levelOf(texture), copy));
    CHECK(read(copy).at(63, 31) == kRed);
    CHECK_INVALID(device->GetRenderTargetData(back, copy));

    REQUIRE_OK(device->SetRenderTarget(0, back));
    device->SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    CHECK(show(texture, {1, 1}).at(0, 0) == Near{Color::rgb(0x800000)});
    const OwnedSurface front = plain(40, 40, D3DPOOL_SYSTEMMEM);
    CHECK_OK(device->GetFrontBufferData(0, front));
    CHECK((read(front).at(0, 0) == Near{Color::rgb(0x800000)} && read(front).at(39, 39) == kBlack));
}

TEST_CASE_FIXTURE(D3d, "changing the depth surface keeps the viewport") {
    OwnedSurface depth;
    REQUIRE_OK(device->CreateDepthStencilSurface(64, 64, D3DFMT_D16, D3DMULTISAMPLE_NONE, 0, TRUE, &depth, nullptr));
    const D3DVIEWPORT9 viewport{0, 0, 4, 4, 0, 1};
    device->SetViewport(&viewport);
    quad({0, 0, 8, 8}, kRed, 0.25F);
    CHECK_OK(device->SetDepthStencilSurface(depth));
    quad({0, 0, 8, 8}, kGreen, 0.5F);
    quad({0, 0, 8, 8}, kBlue, 0.75F);
    CHECK(countOf(read(), kGreen) == 16);
    CHECK_INVALID(device->SetDepthStencilSurface(target()));
}

TEST_CASE_FIXTURE(D3d, "ID3DXRenderToSurface swaps the target, and puts it back") {
    device->EndScene();
    Owned<ID3DXRenderToSurface> renderer;
    REQUIRE_OK(D3DXCreateRenderToSurface(device, 8, 8, D3DFMT_A8R8G8B8, TRUE, D3DFMT_D16, &renderer));
    CHECK_INVALID(renderer->EndScene(D3DX_FILTER_NONE));
    CHECK_INVALID(renderer->BeginScene(nullptr, nullptr));
    CHECK_INVALID(renderer->BeginScene(target(), nullptr));
    for (const bool isTarget : {true, false}) {
        const OwnedTexture texture =
            blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, isTarget ? D3DUSAGE_RENDERTARGET : 0);
        D3DVIEWPORT9 viewport{4, 4, isTarget ? 5U : 4U, 4, 0, 1};
        CHECK_INVALID(renderer->BeginScene(levelOf(texture), &viewport));
        REQUIRE_OK(renderer->BeginScene(levelOf(texture), nullptr));
        CHECK(referencesTo(texture) == 2);
        CHECK_INVALID(renderer->BeginScene(levelOf(texture), nullptr));
        CHECK_INVALID(device->BeginScene());
        clear(kBlue);
        quad({0, 0, 8, 2}, kRed);
        CHECK_OK(renderer->EndScene(D3DX_FILTER_NONE));
        CHECK(referencesTo(texture) == 1);
        device->GetViewport(&viewport);
        CHECK(viewport.Width == kSide);
        const Image image = show(texture, {8, 8});
        CHECK((countOf(image, kRed) == 16 && countOf(image, kBlue) == 48 && image.at(0, 0) == kRed));
    }
}

TEST_CASE_FIXTURE(D3d, "without sprite9::win32 a surface has no DC, and is left unlocked") {
    const OwnedSurface surface = plain(4, 4, D3DPOOL_SYSTEMMEM);
    HDC context = nullptr;
    CHECK(surface->GetDC(&context) == D3DERR_NOTAVAILABLE);
    D3DLOCKED_RECT locked{};
    CHECK_OK(surface->LockRect(&locked, nullptr, 0));
}

}  // namespace
}  // namespace sprite9::test
