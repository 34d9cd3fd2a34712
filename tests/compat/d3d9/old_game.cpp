// A game as they were written: C++11, globals, and a global's destructor that releases everything after main.
#include <d3dx9.h>

static_assert(__cplusplus == 201103L, "linking sprite9::d3d9 must not change a game's language standard");

namespace {

struct Game {
    ~Game() {
        direct3d->Release();
        device->Release();
        texture->Release();
        font->Release();
        sprite->Release();
        if (backBuffer->Release() != 0) abort();
    }

    LPDIRECT3D9 direct3d = nullptr;
    LPDIRECT3DDEVICE9 device = nullptr;
    LPDIRECT3DTEXTURE9 texture = nullptr;
    LPDIRECT3DSURFACE9 backBuffer = nullptr;
    LPD3DXSPRITE sprite = nullptr;
    LPD3DXFONT font = nullptr;
} game;

}  // namespace

int main() {
    D3DPRESENT_PARAMETERS present;
    ZeroMemory(&present, sizeof present);
    present.Windowed = TRUE;
    present.SwapEffect = D3DSWAPEFFECT_DISCARD;
    present.BackBufferWidth = present.BackBufferHeight = 64;
    game.direct3d = Direct3DCreate9(D3D_SDK_VERSION);
    if (FAILED(game.direct3d->CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, nullptr,
                                           D3DCREATE_SOFTWARE_VERTEXPROCESSING, &present, &game.device))) {
        abort();
    }
    game.device->GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, &game.backBuffer);
    D3DXCreateTexture(game.device, 8, 8, 1, 0, D3DFMT_UNKNOWN, D3DPOOL_DEFAULT, &game.texture);
    D3DXCreateSprite(game.device, &game.sprite);
    D3DXCreateFont(game.device, 16, 0, FW_BOLD, 1, FALSE, DEFAULT_CHARSET, OUT_DEFAULT_PRECIS, DEFAULT_QUALITY,
                   DEFAULT_PITCH | FF_DONTCARE, TEXT("Arial"), &game.font);

    for (UINT patch = 0; patch < 2; ++patch) game.device->DeletePatch(patch);
    game.device->BeginScene();
    game.sprite->Begin(D3DXSPRITE_ALPHABLEND);
    game.sprite->Draw(game.texture, nullptr, nullptr, nullptr, D3DCOLOR_XRGB(255, 255, 255));
    const INT height = game.font->DrawText(game.sprite, TEXT("Game over"), -1, nullptr, DT_LEFT, D3DXCOLOR(1, 0, 0, 1));
    game.sprite->End();
    game.device->EndScene();
    return height == 16 && SUCCEEDED(game.device->Present(nullptr, nullptr, nullptr, nullptr)) ? 0 : 1;
}
