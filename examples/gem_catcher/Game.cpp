#include "game.h"

#include <fstream>

const float RING_Y = 430;
const float RING_SPEED = 500;
const float REACH = 40;
const float GEM_SPACING = 220;
const D3DXVECTOR4 PALETTES[][3] = {{{0, 0.1f, 0.4f, 1}, {0.1f, 0.5f, 0.9f, 1}, {0.35f, 0.9f, 1, 1}},
                                   {{0.3f, 0, 0.1f, 1}, {0.9f, 0.1f, 0.3f, 1}, {1, 0.7f, 0.7f, 1}},
                                   {{0, 0.2f, 0.1f, 1}, {0.1f, 0.7f, 0.3f, 1}, {0.8f, 1, 0.5f, 1}}};

Game::~Game() {
    IUnknown* objects[] = {keyboard, input, flash, palette, dissolve, ringTexture, gemTexture, font, sprite, device};
    for each (IUnknown* object in objects) {
        if (object) object->Release();
    }
}

bool Game::Start(HWND gameWindow) {
    window = gameWindow;
    D3DPRESENT_PARAMETERS parameters = {};
    parameters.Windowed = TRUE;
    parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
    IDirect3D9* direct3d = Direct3DCreate9(D3D_SDK_VERSION);
    direct3d->CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, window, D3DCREATE_SOFTWARE_VERTEXPROCESSING, &parameters,
                           &device);
    direct3d->Release();
    if (!device) return false;

    flash = LoadEffect(L"assets\\flash.fx");
    palette = LoadEffect(L"assets\\palette.fx");
    dissolve = LoadEffect(L"assets\\dissolve.fx");
    return SUCCEEDED(D3DXCreateSprite(device, &sprite)) &&
           SUCCEEDED(D3DXCreateFont(device, 24, 0, FW_BOLD, 1, FALSE, DEFAULT_CHARSET, OUT_DEFAULT_PRECIS,
                                    DEFAULT_QUALITY, DEFAULT_PITCH, L"Arial", &font)) &&
           SUCCEEDED(D3DXCreateTextureFromFile(device, L"assets\\gem.png", &gemTexture)) &&
           SUCCEEDED(D3DXCreateTextureFromFile(device, L"assets\\ring.png", &ringTexture)) &&
           SUCCEEDED(DirectInput8Create((HINSTANCE)GetWindowLong(window, GWL_HINSTANCE), DIRECTINPUT_VERSION,
                                        IID_IDirectInput8, (void**)&input, NULL)) &&
           SUCCEEDED(input->CreateDevice(GUID_SysKeyboard, &keyboard, NULL)) &&
           SUCCEEDED(keyboard->SetDataFormat(&c_dfDIKeyboard)) && LoadLevel(L"assets\\level.txt");
}

// Null on a card without pixel shaders, where the game draws without its effects.
ID3DXEffect* Game::LoadEffect(const wchar_t* file) {
    D3DCAPS9 caps;
    device->GetDeviceCaps(&caps);
    if (caps.PixelShaderVersion < D3DPS_VERSION(2, 0)) return NULL;
    ID3DXEffect* effect = NULL;
    D3DXCreateEffectFromFile(device, file, NULL, NULL, 0, NULL, &effect, NULL);
    return effect;
}

// A line of text, and then where each gem falls.
bool Game::LoadLevel(const wchar_t* file) {
    std::wifstream level(file);
    std::getline(level, hint);
    for (float x; level >> x;) gems.push_back(D3DXVECTOR2(x, 120 - GEM_SPACING * gems.size()));
    return !gems.empty();
}

void Game::Update(float seconds) {
    BYTE keys[256] = {};
    if (FAILED(keyboard->GetDeviceState(sizeof keys, keys))) keyboard->Acquire();
    if (keys[DIK_LEFT] & 0x80) ringX = max(ringX - RING_SPEED * seconds, 40);
    if (keys[DIK_RIGHT] & 0x80) ringX = min(ringX + RING_SPEED * seconds, SCREEN_WIDTH - 40);

    sinceCatch += seconds;
    for (D3DXVECTOR2& gem : gems) {
        gem.y += FALL_SPEED * seconds;
        bool caught = D3DXVec2Length(&(gem - D3DXVECTOR2(ringX, RING_Y))) < REACH;
        if (caught || gem.y > SCREEN_HEIGHT + REACH) gem.y -= GEM_SPACING * gems.size();
        if (!caught) continue;
        sinceCatch = 0;
        wchar_t title[64];
        swprintf_s(title, L"%s: %ld", L"Gems caught", ++score);
        SetWindowText(window, title);
        PlaySound(L"assets\\catch.wav", NULL, SND_FILENAME | SND_ASYNC);
    }
}

void Game::DrawCentered(IDirect3DTexture9* texture, float x, float y, D3DCOLOR color) {
    D3DSURFACE_DESC size;
    texture->GetLevelDesc(0, &size);
    sprite->Draw(texture, NULL, &D3DXVECTOR3(size.Width / 2.0f, size.Height / 2.0f, 0), &D3DXVECTOR3(x, y, 0), color);
}

void Game::BeginEffect(ID3DXEffect* effect) {
    if (!effect) return;
    UINT passes;
    effect->Begin(&passes, 0);
    effect->BeginPass(0);
}

// Sprites are drawn when they are flushed, so that comes before the pass ends.
void Game::EndEffect(ID3DXEffect* effect) {
    sprite->Flush();
    if (!effect) return;
    effect->EndPass();
    effect->End();
}

// Every fifth catch gives the gems other colours. One that has passed the ring crumbles.
void Game::DrawGems() {
    if (palette) palette->SetVectorArray("Colors", PALETTES[score / 5 % 3], 3);
    BeginEffect(palette);
    for (const D3DXVECTOR2& gem : gems) {
        if (gem.y <= RING_Y) DrawCentered(gemTexture, gem.x, gem.y, D3DCOLOR_XRGB(90, 230, 255));
    }
    EndEffect(palette);

    BeginEffect(dissolve);
    for (const D3DXVECTOR2& gem : gems) {
        float left = max(1 - (gem.y - RING_Y) / (SCREEN_HEIGHT - RING_Y), 0);
        if (gem.y > RING_Y) DrawCentered(gemTexture, gem.x, gem.y, D3DCOLOR_COLORVALUE(0.6f, 0.6f, 0.7f, left));
    }
    EndEffect(dissolve);
}

void Game::Draw() {
    device->Clear(0, NULL, D3DCLEAR_TARGET, D3DCOLOR_XRGB(16, 24, 48), 1, 0);
    device->BeginScene();
    sprite->Begin(D3DXSPRITE_ALPHABLEND);
    DrawGems();
    if (flash) flash->SetFloat("Strength", max(1 - sinceCatch * 4, 0));
    BeginEffect(flash);
    DrawCentered(ringTexture, ringX, RING_Y, D3DCOLOR_XRGB(255, 200, 0));
    EndEffect(flash);
    std::wstring text = score == 0 ? hint : std::to_wstring(score);
    RECT top = {0, 12, SCREEN_WIDTH, 48};
    font->DrawText(sprite, text.c_str(), -1, &top, DT_CENTER, D3DCOLOR_XRGB(255, 255, 255));
    sprite->End();
    device->EndScene();
    device->Present(NULL, NULL, NULL, NULL);
}
