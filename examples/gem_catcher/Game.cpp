#include "game.h"

#include <fstream>

const float RING_Y = 430;
const float RING_SPEED = 500;
const float REACH = 40;
const float GEM_SPACING = 220;

Game::~Game() {
    IUnknown* objects[] = {keyboard, input, ringTexture, gemTexture, font, sprite, device};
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

    return device && SUCCEEDED(D3DXCreateSprite(device, &sprite)) &&
           SUCCEEDED(D3DXCreateFont(device, 24, 0, FW_BOLD, 1, FALSE, DEFAULT_CHARSET, OUT_DEFAULT_PRECIS,
                                    DEFAULT_QUALITY, DEFAULT_PITCH, L"Arial", &font)) &&
           SUCCEEDED(D3DXCreateTextureFromFile(device, L"assets\\gem.png", &gemTexture)) &&
           SUCCEEDED(D3DXCreateTextureFromFile(device, L"assets\\ring.png", &ringTexture)) &&
           SUCCEEDED(DirectInput8Create((HINSTANCE)GetWindowLong(window, GWL_HINSTANCE), DIRECTINPUT_VERSION,
                                        IID_IDirectInput8, (void**)&input, NULL)) &&
           SUCCEEDED(input->CreateDevice(GUID_SysKeyboard, &keyboard, NULL)) &&
           SUCCEEDED(keyboard->SetDataFormat(&c_dfDIKeyboard)) && LoadLevel(L"assets\\level.txt");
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

    for (D3DXVECTOR2& gem : gems) {
        gem.y += FALL_SPEED * seconds;
        bool caught = D3DXVec2Length(&(gem - D3DXVECTOR2(ringX, RING_Y))) < REACH;
        if (caught || gem.y > SCREEN_HEIGHT + REACH) gem.y -= GEM_SPACING * gems.size();
        if (!caught) continue;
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

void Game::Draw() {
    device->Clear(0, NULL, D3DCLEAR_TARGET, D3DCOLOR_XRGB(16, 24, 48), 1, 0);
    device->BeginScene();
    sprite->Begin(D3DXSPRITE_ALPHABLEND);
    for (const D3DXVECTOR2& gem : gems) DrawCentered(gemTexture, gem.x, gem.y, D3DCOLOR_XRGB(90, 230, 255));
    DrawCentered(ringTexture, ringX, RING_Y, D3DCOLOR_XRGB(255, 200, 0));
    std::wstring text = score == 0 ? hint : std::to_wstring(score);
    RECT top = {0, 12, SCREEN_WIDTH, 48};
    font->DrawText(sprite, text.c_str(), -1, &top, DT_CENTER, D3DCOLOR_XRGB(255, 255, 255));
    sprite->End();
    device->EndScene();
    device->Present(NULL, NULL, NULL, NULL);
}
