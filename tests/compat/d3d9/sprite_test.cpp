#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

struct Sprites : D3d {
    Sprites() {
        REQUIRE_OK(D3DXCreateSprite(device, &sprite));
        device->SetRenderState(D3DRS_ZENABLE, D3DZB_FALSE);
    }
    void draw(IDirect3DTexture9* texture, D3DXVECTOR3 position = {0, 0, 0}, const RECT* source = nullptr) const {
        CHECK_OK(sprite->Draw(texture, source, nullptr, &position, 0xFFFFFFFF));
    }
    /// Of red at z 0.5, green at 0.9 and blue at 0.1.
    Color topmost(DWORD sort) const {
        CHECK_OK(sprite->Begin(sort));
        draw(solid(kRed), {0, 0, 0.5F});
        draw(solid(kGreen), {0, 0, 0.9F});
        draw(solid(kBlue), {0, 0, 0.1F});
        CHECK_OK(sprite->End());
        return read().at(0, 0);
    }

    Owned<ID3DXSprite> sprite;
};

TEST_CASE_FIXTURE(Sprites, "ID3DXSprite refuses calls out of order, and null arguments") {
    const OwnedTexture red = solid(kRed);
    CHECK_INVALID(sprite->Draw(red, nullptr, nullptr, nullptr, 0));
    CHECK_INVALID(sprite->Flush());
    CHECK_INVALID(sprite->End());
    CHECK_INVALID(sprite->Begin(0x200));
    CHECK_INVALID(sprite->SetTransform(nullptr));
    CHECK_INVALID(sprite->GetTransform(nullptr));
    CHECK_INVALID(sprite->GetDevice(nullptr));
    CHECK_INVALID(D3DXCreateSprite(device, nullptr));
    device->EndScene();
    CHECK_OK(sprite->Begin(0));
    CHECK_INVALID(sprite->Begin(0));
    CHECK_INVALID(sprite->Draw(nullptr, nullptr, nullptr, nullptr, 0));
    CHECK_INVALID(sprite->Draw(blankTexture(1, D3DFMT_A8, D3DPOOL_SYSTEMMEM), nullptr, nullptr, nullptr, 0));
    CHECK_INVALID(sprite->Draw(D3d().solid(kRed), nullptr, nullptr, nullptr, 0));
    draw(red);
    CHECK_OK(sprite->OnResetDevice());
    CHECK_INVALID(sprite->End());
    CHECK(referencesTo(red) == 1);
    CHECK(countOf(read(), kRed) == 0);
}

TEST_CASE_FIXTURE(Sprites, "a queued draw has a reference to its texture, unless it is told not to") {
    const OwnedTexture red = solid(kRed);
    for (const DWORD flags : {0, D3DXSPRITE_DO_NOT_ADDREF_TEXTURE}) {
        sprite->Begin(flags);
        draw(red);
        draw(red);
        CHECK(referencesTo(red) == (flags == 0 ? 3 : 1));
        sprite->Flush();
        CHECK(referencesTo(red) == 1);
        sprite->End();
    }
    sprite->Begin(0);
    draw(red);
    sprite.reset();
    CHECK(referencesTo(red) == 1);
}

TEST_CASE_FIXTURE(Sprites, "End restores the very values that the program had set") {
    device->SetRenderState(D3DRS_CULLMODE, 77);
    device->SetRenderState(D3DRS_ALPHAREF, 0x1234);
    sprite->Begin(D3DXSPRITE_ALPHABLEND);
    CHECK(renderState(D3DRS_ALPHAREF) == 0);
    CHECK(renderState(D3DRS_LIGHTING) == FALSE);
    device->SetRenderState(D3DRS_DESTBLEND, D3DBLEND_ONE);
    sprite->End();
    CHECK(renderState(D3DRS_CULLMODE) == 77);
    CHECK(renderState(D3DRS_ALPHAREF) == 0x1234);
    CHECK(renderState(D3DRS_DESTBLEND) == D3DBLEND_ZERO);
}

TEST_CASE_FIXTURE(Sprites, "a sprite is placed by its rectangle, centre and position, and then transformed") {
    D3DXMATRIX mirror;
    const D3DXVECTOR2 scale(-1, 1);
    const D3DXVECTOR2 offset(20, 0);
    sprite->SetTransform(D3DXMatrixTransformation2D(&mirror, nullptr, 0, &scale, nullptr, 0, &offset));
    const RECT bottom{0, 1, 2, 2};
    const D3DXVECTOR3 center(1, 2, 0);
    const D3DXVECTOR3 position(5, 7, 0);
    sprite->Begin(D3DXSPRITE_ALPHABLEND);
    CHECK_OK(sprite->Draw(corners(), &bottom, &center, &position, 0xFFFF00FF));
    sprite->End();
    const Image image = read();
    CHECK(image.at(15, 5) == Near{kBlue});
    CHECK(image.at(14, 5) == Near{Color::rgb(0xFF00FF)});
    CHECK(countOf(image, kBlack) == kSide * kSide - 2);
}

TEST_CASE_FIXTURE(Sprites, "a texture with mip levels is exact at its own size") {
    const OwnedTexture texture = blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, 0, 0);
    std::vector<D3DCOLOR> stripes(64, kRed.toArgb());
    for (std::size_t i = 0; i < stripes.size(); i += 2) stripes[i] = kGreen.toArgb();
    storeRows(levelOf(texture), stripes, 8);
    D3DXFilterTexture(texture, nullptr, 0, D3DX_DEFAULT);
    sprite->Begin(D3DXSPRITE_ALPHABLEND);
    draw(texture, {3, 3, 0});
    sprite->End();
    CHECK(read().at(5, 5) == Near{kGreen});
    CHECK(read().at(6, 5) == Near{kRed});
}

TEST_CASE_FIXTURE(Sprites, "an inverted rectangle reaches left, and an empty one draws nothing") {
    const RECT inverted{2, 0, 0, 1};
    const RECT empty{1, 1, 1, 2};
    sprite->Begin(0);
    draw(corners(), {10, 0, 0}, &inverted);
    draw(corners(), {20, 0, 0}, &empty);
    sprite->End();
    const Image image = read();
    CHECK((image.at(8, 0) == Near{kRed} && image.at(9, 0) == Near{kGreen}));
    CHECK(countOf(image, kBlack) == kSide * kSide - 2);
}

TEST_CASE_FIXTURE(Sprites, "sorting is right-handed until SetWorldViewLH") {
    CHECK(topmost(D3DXSPRITE_SORT_DEPTH_BACKTOFRONT) == kGreen);
    CHECK(topmost(D3DXSPRITE_SORT_DEPTH_FRONTTOBACK) == kBlue);
    CHECK(topmost(D3DXSPRITE_SORT_DEPTH_BACKTOFRONT | D3DXSPRITE_SORT_DEPTH_FRONTTOBACK) == kGreen);
    CHECK_OK(sprite->SetWorldViewLH(nullptr, nullptr));
    CHECK(topmost(D3DXSPRITE_SORT_DEPTH_BACKTOFRONT) == kBlue);
}

TEST_CASE_FIXTURE(Sprites, "queued sprites land on top of a later blit, with the texels of the flush") {
    const OwnedTexture texture = solid(kRed, 1);
    sprite->Begin(D3DXSPRITE_ALPHABLEND);
    draw(texture);
    device->ColorFill(target(), nullptr, kBlue.toArgb());
    storeRows<D3DCOLOR>(levelOf(texture), {kGreen.toArgb()}, 1);
    sprite->End();
    CHECK((read().at(0, 0) == kGreen && read().at(1, 0) == kBlue));
}

}  // namespace
}  // namespace sprite9::test
