// A game as it would be written for Visual C++, habits and all. docs/porting.md ports it.
#pragma once

#include <Windows.h>
#include <d3dx9.h>
#include <dinput.h>

#include <string>
#include <vector>

const int SCREEN_WIDTH = 640;
const int SCREEN_HEIGHT = 480;

class Game {
public:
    ~Game();
    bool Game::Start(HWND window);
    void Update(float seconds);
    void Draw();

private:
    bool LoadLevel(const wchar_t* file);
    ID3DXEffect* LoadEffect(const wchar_t* file);
    void BeginEffect(ID3DXEffect* effect);
    void EndEffect(ID3DXEffect* effect);
    void DrawGems();
    void DrawCentered(IDirect3DTexture9* texture, float x, float y, D3DCOLOR color);

    HWND window = NULL;
    IDirect3DDevice9* device = NULL;
    ID3DXSprite* sprite = NULL;
    ID3DXFont* font = NULL;
    IDirect3DTexture9* gemTexture = NULL;
    IDirect3DTexture9* ringTexture = NULL;
    ID3DXEffect* flash = NULL;
    ID3DXEffect* palette = NULL;
    ID3DXEffect* dissolve = NULL;
    IDirectInput8* input = NULL;
    IDirectInputDevice8* keyboard = NULL;

    std::wstring hint;
    std::vector<D3DXVECTOR2> gems;
    float ringX = 40;
    float sinceCatch = 1;
    long score = 0;
};
