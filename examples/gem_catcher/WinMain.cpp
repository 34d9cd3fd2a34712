#include "GAME.H"

LRESULT CALLBACK WindowProc(HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    if (message == WM_KEYDOWN && wParam == VK_ESCAPE) DestroyWindow(window);
    if (message == WM_DESTROY) PostQuitMessage(0);
    return DefWindowProc(window, message, wParam, lParam);
}

int WINAPI wWinMain(HINSTANCE instance, HINSTANCE, LPWSTR, int show) {
    WNDCLASSEX windowClass = {sizeof windowClass};
    windowClass.lpfnWndProc = WindowProc;
    windowClass.hInstance = instance;
    windowClass.hCursor = LoadCursor(NULL, IDC_ARROW);
    windowClass.lpszClassName = L"GemCatcher";
    RegisterClassEx(&windowClass);

    RECT frame = {0, 0, SCREEN_WIDTH, SCREEN_HEIGHT};
    AdjustWindowRect(&frame, WS_OVERLAPPEDWINDOW, FALSE);
    HWND window = CreateWindow(L"GemCatcher", L"Gem Catcher", WS_OVERLAPPEDWINDOW, CW_USEDEFAULT, CW_USEDEFAULT,
                               frame.right - frame.left, frame.bottom - frame.top, NULL, NULL, instance, NULL);
    Game game;
    if (!window || !game.Start(window)) {
        MessageBox(window, L"The game could not start.", L"Gem Catcher", MB_ICONERROR);
        return 1;
    }
    ShowWindow(window, show);

    DWORD lastFrame = timeGetTime();
    MSG message = {};
    while (message.message != WM_QUIT) {
        if (PeekMessage(&message, NULL, 0, 0, PM_REMOVE)) {
            TranslateMessage(&message);
            DispatchMessage(&message);
            continue;
        }
        DWORD now = timeGetTime();
        game.Update(min(now - lastFrame, 50) / 1000.0f);
        game.Draw();
        lastFrame = now;
    }
    return (int)message.wParam;
}
