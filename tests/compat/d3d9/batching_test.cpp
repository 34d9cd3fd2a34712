// The ways that games draw without one long list of sprites, and that each still takes one draw call.
#include "compat/d3d9/device.hpp"
#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

constexpr int kCell = 4;
constexpr int kCellsAcross = kSide / kCell;
constexpr int kCells = kCellsAcross * kCellsAcross;

Rect cellAt(int index) { return {index % kCellsAcross * kCell, index / kCellsAcross * kCell, kCell, kCell}; }
Color inkOf(int index) { return {static_cast<std::uint8_t>(30 * (index % 8)), 200, 90}; }

struct Habit : D3d {
    Habit() {
        for (int i = 0; i < 8; ++i) textures.push_back(solid(inkOf(i), kCell + i));
        REQUIRE_OK(D3DXCreateSprite(device, &sprite));
    }

    std::size_t drawCalls() const {
        REQUIRE_OK(device->EndScene());
        REQUIRE_OK(device->Present(nullptr, nullptr, nullptr, nullptr));
        return d3d9::D3dDevice::of(device).engine().stats().drawCalls;
    }
    void checkCellsInOneDraw() const {
        CHECK(drawCalls() == 1);
        const Image image = read();
        for (int i = 0; i < kCells; ++i) CHECK(image.at(cellAt(i).x + 1, cellAt(i).y + 2) == inkOf(i));
    }
    void drawCell(IDirect3DTexture9* texture, int index) const {
        const RECT source{0, 0, kCell, kCell};
        const D3DXVECTOR3 position(static_cast<float>(cellAt(index).x), static_cast<float>(cellAt(index).y), 0);
        REQUIRE_OK(sprite->Draw(texture, &source, nullptr, &position, 0xFFFFFFFF));
    }

    std::vector<OwnedTexture> textures;
    Owned<ID3DXSprite> sprite;
};

TEST_CASE_FIXTURE(Habit, "quads with a SetTexture each share a draw") {
    for (int i = 0; i < kCells; ++i) {
        REQUIRE_OK(device->SetTexture(0, textures[i % 8]));
        quad(cellAt(i));
    }
    checkCellsInOneDraw();
}

TEST_CASE_FIXTURE(Habit, "quads from a buffer that is rewritten between them share a draw") {
    Owned<IDirect3DVertexBuffer9> buffer;
    REQUIRE_OK(device->CreateVertexBuffer(4 * sizeof(ScreenVertex), 0, kScreenFvf, D3DPOOL_MANAGED, &buffer, nullptr));
    REQUIRE_OK(device->SetStreamSource(0, buffer, 0, sizeof(ScreenVertex)));
    REQUIRE_OK(device->SetFVF(kScreenFvf));
    for (int i = 0; i < kCells; ++i) {
        void* memory = nullptr;
        REQUIRE_OK(buffer->Lock(0, 0, &memory, 0));
        std::memcpy(memory, stripOver(cellAt(i)).data(), 4 * sizeof(ScreenVertex));
        REQUIRE_OK(buffer->Unlock());
        REQUIRE_OK(device->SetTexture(0, textures[i % 8]));
        REQUIRE_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
    }
    checkCellsInOneDraw();
}

TEST_CASE_FIXTURE(Habit, "small StretchRects share a draw, and no state touches them") {
    const OwnedSurface sheet = plain(8, 1, D3DPOOL_DEFAULT);
    std::vector<D3DCOLOR> inks(8);
    for (int i = 0; i < 8; ++i) inks[i] = inkOf(i).toArgb();
    storeRows(sheet, inks, 8);
    REQUIRE_OK(device->SetRenderState(D3DRS_COLORWRITEENABLE, 0));
    for (int i = 0; i < kCells; ++i) {
        const RECT from{i % 8, 0, i % 8 + 1, 1};
        const RECT to = d3d9::toD3d(cellAt(i));
        REQUIRE_OK(device->StretchRect(sheet, &from, target(), &to, D3DTEXF_POINT));
    }
    checkCellsInOneDraw();
}

TEST_CASE_FIXTURE(Habit, "a Begin and End for each sprite share a draw, and show their states to whoever asks") {
    for (int i = 0; i < kCells; ++i) {
        REQUIRE_OK(sprite->Begin(D3DXSPRITE_ALPHABLEND));
        drawCell(textures[i % 8], i);
        if (i % 5 == 4) CHECK(renderState(D3DRS_ALPHABLENDENABLE) == TRUE);
        REQUIRE_OK(sprite->End());
        if (i % 7 == 6) CHECK(renderState(D3DRS_ALPHABLENDENABLE) == FALSE);
    }
    checkCellsInOneDraw();
}

TEST_CASE_FIXTURE(Habit, "a state that is set within a repeated Begin applies, and End undoes it") {
    for (int i = 0; i < 4; ++i) {
        REQUIRE_OK(sprite->Begin(D3DXSPRITE_ALPHABLEND));
        if (i == 2) REQUIRE_OK(device->SetRenderState(D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_GREEN));
        drawCell(textures[1], i);
        REQUIRE_OK(sprite->End());
    }
    const Image image = read();
    for (int i = 0; i < 4; ++i) CHECK(image.at(cellAt(i).x, 0) == (i == 2 ? Color{0, 200, 0} : inkOf(1)));
}

TEST_CASE_FIXTURE(Habit, "additive and normal sprites in turn share a draw") {
    clear({40, 20, 100});
    REQUIRE_OK(sprite->Begin(D3DXSPRITE_ALPHABLEND));
    for (int i = 0; i < kCells; ++i) {
        REQUIRE_OK(device->SetRenderState(D3DRS_DESTBLEND, i % 2 == 1 ? D3DBLEND_ONE : D3DBLEND_INVSRCALPHA));
        drawCell(textures[1], i);
        REQUIRE_OK(sprite->Flush());
    }
    REQUIRE_OK(sprite->End());
    CHECK(drawCalls() == 1);
    const Image image = read();
    for (int i = 0; i < kCells; ++i)
        CHECK(image.at(cellAt(i).x, cellAt(i).y) == (i % 2 == 1 ? Color{70, 220, 190} : inkOf(1)));
}

TEST_CASE_FIXTURE(Habit, "each queued draw holds a reference, whichever sprite queued it") {
    Owned<ID3DXSprite> other;
    REQUIRE_OK(D3DXCreateSprite(device, &other));
    REQUIRE_OK(sprite->Begin(0));
    REQUIRE_OK(other->Begin(0));
    for (int i = 0; i < 3; ++i) {
        drawCell(textures[0], i);
        REQUIRE_OK(other->Draw(textures[0], nullptr, nullptr, nullptr, 0xFFFFFFFF));
    }
    CHECK(referencesTo(textures[0]) == 7);
    REQUIRE_OK(sprite->Flush());
    CHECK(referencesTo(textures[0]) == 4);
    REQUIRE_OK(other->Draw(textures[0], nullptr, nullptr, nullptr, 0xFFFFFFFF));
    REQUIRE_OK(other->End());
    CHECK(referencesTo(textures[0]) == 1);
}

TEST_CASE_FIXTURE(Habit, "a surface can be loaded from an overlapping part of itself") {
    const OwnedSurface surface = plain(1, 4, D3DPOOL_SYSTEMMEM);
    storeRows<D3DCOLOR>(surface, {0xFF000001, 0xFF000002, 0xFF000003, 0xFF000004}, 1);
    const RECT from{0, 0, 1, 3};
    const RECT to{0, 1, 1, 4};
    REQUIRE_OK(D3DXLoadSurfaceFromSurface(surface, nullptr, &to, surface, nullptr, &from, D3DX_FILTER_NONE, 0));
    const Image image = read(surface);
    for (int y = 0; y < 4; ++y) CHECK(image.at(0, y).b == std::max(y, 1));
}

}  // namespace
}  // namespace sprite9::test
