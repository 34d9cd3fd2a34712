// Between the back buffer and the window: multisampling, Present's rectangles, the gamma ramp and the cursor.
#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

D3DPRESENT_PARAMETERS with(D3DSWAPEFFECT effect, D3DMULTISAMPLE_TYPE samples = D3DMULTISAMPLE_NONE) {
    D3DPRESENT_PARAMETERS present = offscreenParameters();
    present.SwapEffect = effect;
    present.MultiSampleType = samples;
    return present;
}

struct Display : D3d {
    using D3d::D3d;

    Image shown(const RECT* from = nullptr, const RECT* to = nullptr) const {
        device->EndScene();
        REQUIRE_OK(device->Present(from, to, nullptr, nullptr));
        device->BeginScene();
        const OwnedSurface front = plain(kSide, kSide, D3DPOOL_SYSTEMMEM);
        REQUIRE_OK(device->GetFrontBufferData(0, front));
        return read(front);
    }
};

TEST_CASE("a multisampled target averages the samples at an edge, and can be read, copied and written") {
    const Display display(with(D3DSWAPEFFECT_DISCARD, D3DMULTISAMPLE_4_SAMPLES));
    IDirect3DDevice9* device = display.device;
    if (display.direct3d->CheckDeviceMultiSampleType(0, D3DDEVTYPE_HAL, D3DFMT_A8R8G8B8, TRUE, D3DMULTISAMPLE_4_SAMPLES,
                                                     nullptr) != D3D_OK) {
        return;  // The driver has none.
    }
    CHECK(descOf(display.target()).MultiSampleType == D3DMULTISAMPLE_4_SAMPLES);
    const auto drawToMiddleOfPixel = [&](Color color, float z) {
        std::vector<ScreenVertex> strip = stripOver({0, 0, 4, kSide}, color, z);
        strip[1].x = strip[3].x = 4;
        device->SetFVF(kScreenFvf);
        device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, strip.data(), sizeof(ScreenVertex));
    };
    drawToMiddleOfPixel(kWhite, 0.25F);
    drawToMiddleOfPixel(kRed, 0.5F);
    const Near half{Color::rgb(0x808080)};
    CHECK(display.shown().at(3, 8) == kWhite);
    CHECK(display.shown().at(4, 8) == half);

    const OwnedTexture copy = display.blankTexture(kSide, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, D3DUSAGE_RENDERTARGET);
    REQUIRE_OK(device->StretchRect(display.target(), nullptr, levelOf(copy), nullptr, D3DTEXF_NONE));
    CHECK(display.read(levelOf(copy)).at(4, 8) == half);
    const RECT corner{8, 8, 12, 12};
    REQUIRE_OK(D3DXLoadSurfaceFromSurface(display.target(), nullptr, &corner, levelOf(display.solid(kGreen)), nullptr,
                                          nullptr, D3DX_FILTER_NONE, 0));
    CHECK(countOf(display.read(), kGreen) == 16);

    // The depth buffer has other samples than this target, and is left out.
    const OwnedSurface backBuffer = display.target();
    device->SetRenderTarget(0, levelOf(copy));
    display.quad({0, 0, kSide, kSide}, kBlue, 0.9F);
    CHECK(countOf(display.read(), kBlue) == kSide * kSide);

    device->SetRenderTarget(0, backBuffer);
    display.clear();
    device->SetRenderState(D3DRS_MULTISAMPLEANTIALIAS, FALSE);
    drawToMiddleOfPixel(kWhite, 0);
    CHECK(countOf(display.read(), kWhite) + countOf(display.read(), kBlack) == kSide * kSide);
}

TEST_CASE("Present stretches a part of the back buffer over a part of what was shown") {
    const Display display(with(D3DSWAPEFFECT_COPY));
    display.clear(kBlue);
    display.shown();
    display.clear(kRed);
    display.quad({4, 4, 2, 2}, kGreen);
    const RECT from{4, 4, 8, 6};
    const RECT to{16, 28, 24, 36};
    const Image image = display.shown(&from, &to);
    CHECK((image.at(16, 28) == kGreen && image.at(23, 31) == kRed));
    CHECK(countOf(image, kGreen) == 16);
    CHECK(countOf(image, kBlue) == kSide * kSide - 32);
    CHECK(countOf(display.shown(), kGreen) == 4);
}

TEST_CASE_FIXTURE(Display, "a gamma ramp changes what is shown, and not the back buffer") {
    D3DGAMMARAMP straight{};
    device->GetGammaRamp(0, &straight);
    D3DGAMMARAMP ramp = straight;
    for (int i = 0; i < 256; ++i) {
        ramp.red[i] /= 2;
        ramp.blue[i] = straight.blue[255 - i];
    }
    device->SetGammaRamp(0, 0, &ramp);
    clear({200, 100, 10});
    CHECK(shown().at(5, 5) == Color{100, 100, 245});
    CHECK(middle() == Color{200, 100, 10});
    device->SetGammaRamp(0, 0, &straight);
    CHECK(shown().at(5, 5) == Color{200, 100, 10});
}

TEST_CASE_FIXTURE(Display, "the cursor is shown at its hot spot, over the frame and not in it") {
    CHECK(device->ShowCursor(TRUE) == FALSE);
    CHECK(device->ShowCursor(TRUE) == FALSE);  // There is none yet.
    CHECK_INVALID(device->SetCursorProperties(0, 0, plain(3, 4, D3DPOOL_SCRATCH)));
    const OwnedSurface picture = plain(2, 2, D3DPOOL_SCRATCH);
    storeRows<D3DCOLOR>(picture, {0xFFFF0000, 0x00FFFFFF, 0x00FFFFFF, 0xFF00FF00}, 2);
    REQUIRE_OK(device->SetCursorProperties(1, 1, picture));
    device->SetCursorPosition(10, 20, 0);
    CHECK(countOf(shown(), kBlack) == kSide * kSide);
    device->ShowCursor(TRUE);
    const Image image = shown();
    CHECK((image.at(9, 19) == kRed && image.at(10, 20) == kGreen));
    CHECK(countOf(image, kBlack) == kSide * kSide - 2);
    CHECK(countOf(read(), kBlack) == kSide * kSide);
    CHECK(device->ShowCursor(FALSE) == TRUE);
    CHECK(countOf(shown(), kBlack) == kSide * kSide);
}

}  // namespace
}  // namespace sprite9::test
