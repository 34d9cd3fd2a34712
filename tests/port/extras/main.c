/* A game in plain C, with resources and a sound library. */
#define COBJMACROS
#include <windows.h>
#include <d3dx9.h>
#include <dinput.h>
#include <stdio.h>
#include "fmod\fmod.h"
#include "resource.h"
#include "score.h"

#define CHECK(holds) if (!(holds)) return printf("line %d failed\n", __LINE__)

int WINAPI WinMain(HINSTANCE program, HINSTANCE previous, LPSTR arguments, int show)
{
    D3DPRESENT_PARAMETERS present = {4, 4};
    IDirect3D9* d3d = Direct3DCreate9(D3D_SDK_VERSION);
    IDirect3DDevice9* device;
    IDirect3DTexture9* texture;
    D3DLOCKED_RECT locked;
    LPDIRECTINPUT8 input;
    LPDIRECTINPUTDEVICE8 keyboard;
    HRSRC level = FindResource(program, MAKEINTRESOURCE(IDR_LEVEL), RT_RCDATA);
    char title[16];

    present.Windowed = TRUE;
    present.SwapEffect = D3DSWAPEFFECT_DISCARD;
    CHECK(d3d->lpVtbl->CreateDevice(d3d, 0, D3DDEVTYPE_HAL, NULL, 0, &present, &device) == D3D_OK);
    CHECK(D3DXCreateTextureFromResource(device, NULL, MAKEINTRESOURCE(IDB_DOT), &texture) == D3D_OK);
    CHECK(IDirect3DTexture9_LockRect(texture, 0, &locked, NULL, 0) == D3D_OK);
    CHECK((*(DWORD*)locked.pBits & 0xFFFFFF) == 0xFF8000);
    IDirect3DTexture9_UnlockRect(texture, 0);
    CHECK(IDirect3DTexture9_Release(texture) == 0);
    CHECK(D3DXCreateTextureFromResource(device, NULL, "absent", &texture) == D3DXERR_INVALIDDATA);

    CHECK(DirectInput8Create(program, DIRECTINPUT_VERSION, &IID_IDirectInput8, (void**)&input, NULL) == DI_OK);
    CHECK(IDirectInput8_CreateDevice(input, &GUID_SysKeyboard, &keyboard, NULL) == DI_OK);
    CHECK(keyboard->lpVtbl->SetDataFormat(keyboard, &c_dfDIKeyboard) == DI_OK);

    CHECK(SizeofResource(program, level) == 3 && memcmp(LockResource(LoadResource(program, level)), "#.#", 3) == 0);
    CHECK(LoadString(program, IDS_TITLE, title, sizeof title) == 6 && strcmp(title, "Extras") == 0);
    CHECK(PlaySound(MAKEINTRESOURCE(IDR_SILENCE), program, SND_RESOURCE | SND_SYNC));
    CHECK(FMOD_VERSION == 2 && FMOD_Version() == 2);
    CHECK(is_better(2, 1) == true);
    puts("done");
    return 0;
}
