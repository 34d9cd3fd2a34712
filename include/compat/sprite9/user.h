// Windows and their messages. A window's frame has no size here: its rectangle is that of its client area.
#pragma once

#include "clipboard.h"
#include "display.h"
#include "gdi.h"
#include "keys.h"
#include "messages.h"
#include "rectangles.h"
#include "styles.h"

DECLARE_HANDLE(HICON);
DECLARE_HANDLE(HMENU);
DECLARE_HANDLE(HACCEL);
typedef HICON HCURSOR;
typedef LRESULT (*WNDPROC)(HWND window, UINT message, WPARAM wParam, LPARAM lParam);
typedef INT_PTR (*DLGPROC)(HWND window, UINT message, WPARAM wParam, LPARAM lParam);
typedef void (*TIMERPROC)(HWND window, UINT message, UINT_PTR id, DWORD time);

typedef struct tagMSG {
    HWND hwnd;
    UINT message;
    WPARAM wParam;
    LPARAM lParam;
    DWORD time;
    POINT pt;
} MSG, *PMSG, *LPMSG;

template <class Char>
struct Sprite9WindowClass {
    UINT style;
    WNDPROC lpfnWndProc;
    int cbClsExtra, cbWndExtra;
    HINSTANCE hInstance;
    HICON hIcon;
    HCURSOR hCursor;
    HBRUSH hbrBackground;
    const Char *lpszMenuName, *lpszClassName;
};
typedef Sprite9WindowClass<CHAR> WNDCLASSA;
typedef Sprite9WindowClass<WCHAR> WNDCLASSW;
typedef SPRITE9_AW(WNDCLASS) WNDCLASS;

template <class Char>
struct Sprite9WindowClassEx {
    UINT cbSize, style;
    WNDPROC lpfnWndProc;
    int cbClsExtra, cbWndExtra;
    HINSTANCE hInstance;
    HICON hIcon;
    HCURSOR hCursor;
    HBRUSH hbrBackground;
    const Char *lpszMenuName, *lpszClassName;
    HICON hIconSm;
};
typedef Sprite9WindowClassEx<CHAR> WNDCLASSEXA;
typedef Sprite9WindowClassEx<WCHAR> WNDCLASSEXW;
typedef SPRITE9_AW(WNDCLASSEX) WNDCLASSEX;

typedef struct tagCREATESTRUCT {
    void* lpCreateParams;
    HINSTANCE hInstance;
    HMENU hMenu;
    HWND hwndParent;
    int cy, cx, y, x;
    LONG style;
    LPCTSTR lpszName, lpszClass;
    DWORD dwExStyle;
} CREATESTRUCT, CREATESTRUCTA, CREATESTRUCTW, *LPCREATESTRUCT;

typedef struct tagPAINTSTRUCT {
    HDC hdc;
    BOOL fErase;
    RECT rcPaint;
} PAINTSTRUCT, *LPPAINTSTRUCT;

typedef struct tagMINMAXINFO {
    POINT ptReserved, ptMaxSize, ptMaxPosition, ptMinTrackSize, ptMaxTrackSize;
} MINMAXINFO, *LPMINMAXINFO;

typedef struct tagWINDOWPOS {
    HWND hwnd, hwndInsertAfter;
    int x, y, cx, cy;
    UINT flags;
} WINDOWPOS, *PWINDOWPOS, *LPWINDOWPOS;

typedef struct tagWINDOWPLACEMENT {
    UINT length, flags, showCmd;
    POINT ptMinPosition, ptMaxPosition;
    RECT rcNormalPosition;
} WINDOWPLACEMENT, *LPWINDOWPLACEMENT;

typedef struct tagTRACKMOUSEEVENT {
    DWORD cbSize, dwFlags;
    HWND hwndTrack;
    DWORD dwHoverTime;
} TRACKMOUSEEVENT, *LPTRACKMOUSEEVENT;

ATOM sprite9RegisterClass(Sprite9Text name, WNDPROC procedure, UINT style, HICON icon = nullptr,
                          HCURSOR cursor = nullptr);
template <class WindowClass>
ATOM RegisterClass(const WindowClass* given) {
    return sprite9RegisterClass(given->lpszClassName, given->lpfnWndProc, given->style, given->hIcon, given->hCursor);
}
template <class WindowClass>
ATOM RegisterClassEx(const WindowClass* given) {
    return RegisterClass(given);
}
BOOL UnregisterClass(Sprite9Text name, HINSTANCE instance);

HWND CreateWindowEx(DWORD extendedStyle, Sprite9Text className, Sprite9Text title, DWORD style, int x, int y, int width,
                    int height, HWND parent, HMENU menu, HINSTANCE instance, void* parameter);
inline HWND CreateWindow(Sprite9Text className, Sprite9Text title, DWORD style, int x, int y, int width, int height,
                         HWND parent, HMENU menu, HINSTANCE instance, void* parameter) {
    return CreateWindowEx(0, className, title, style, x, y, width, height, parent, menu, instance, parameter);
}
BOOL DestroyWindow(HWND window);
BOOL IsWindow(HWND window);
BOOL IsWindowVisible(HWND window);
BOOL IsWindowUnicode(HWND window);
BOOL IsIconic(HWND window);
inline BOOL IsZoomed(HWND) { return FALSE; }  // To a game, a maximised window is just a large one.
BOOL ShowWindow(HWND window, int command);
BOOL SetWindowText(HWND window, Sprite9Text title);
int GetWindowText(HWND window, Sprite9TextBuffer to, int size);
HWND FindWindow(Sprite9Text className, Sprite9Text title);
HWND GetDesktopWindow();
HWND GetActiveWindow();
HWND SetFocus(HWND window);
inline HWND GetForegroundWindow() { return GetActiveWindow(); }
inline HWND GetFocus() { return GetActiveWindow(); }
inline HWND SetActiveWindow(HWND window) { return SetFocus(window); }
inline BOOL SetForegroundWindow(HWND window) { return SetFocus(window), IsWindow(window); }

/// The forms without Ptr have room for a pointer too.
LONG_PTR GetWindowLongPtr(HWND window, int slot);
LONG_PTR SetWindowLongPtr(HWND window, int slot, LONG_PTR value);
inline LONG_PTR GetWindowLong(HWND window, int slot) { return GetWindowLongPtr(window, slot); }
inline LONG_PTR SetWindowLong(HWND window, int slot, LONG_PTR value) { return SetWindowLongPtr(window, slot, value); }
/// The class's icon, cursor and style, for this window alone.
ULONG_PTR GetClassLongPtr(HWND window, int slot);
ULONG_PTR SetClassLongPtr(HWND window, int slot, LONG_PTR value);

BOOL GetClientRect(HWND window, RECT* area);
BOOL GetWindowRect(HWND window, RECT* area);
BOOL SetWindowPos(HWND window, HWND behind, int x, int y, int width, int height, UINT flags);
inline BOOL MoveWindow(HWND window, int x, int y, int width, int height, BOOL) {
    return SetWindowPos(window, nullptr, x, y, width, height, 0);
}
BOOL GetWindowPlacement(HWND window, WINDOWPLACEMENT* placement);
BOOL SetWindowPlacement(HWND window, const WINDOWPLACEMENT* placement);
inline BOOL AdjustWindowRect(RECT* area, DWORD, BOOL) { return area != nullptr; }
inline BOOL AdjustWindowRectEx(RECT* area, DWORD, BOOL, DWORD) { return area != nullptr; }
int MapWindowPoints(HWND from, HWND to, POINT* points, UINT count);
inline BOOL ScreenToClient(HWND window, POINT* point) {
    return MapWindowPoints(nullptr, window, point, 1), IsWindow(window);
}
inline BOOL ClientToScreen(HWND window, POINT* point) {
    return MapWindowPoints(window, nullptr, point, 1), IsWindow(window);
}
int GetSystemMetrics(int what);
BOOL SystemParametersInfo(UINT what, UINT number, void* to, UINT flags);

BOOL PeekMessage(MSG* message, HWND window, UINT first, UINT last, UINT flags);
BOOL GetMessage(MSG* message, HWND window, UINT first, UINT last);
BOOL WaitMessage();
/// Any message wakes it, unless `wakeFor` is 0.
DWORD MsgWaitForMultipleObjects(DWORD count, const HANDLE* objects, BOOL needsAll, DWORD milliseconds, DWORD wakeFor);
inline LPARAM GetMessageExtraInfo() { return 0; }  // No message comes from a pen or a finger.
BOOL TranslateMessage(const MSG* message);
LRESULT DispatchMessage(const MSG* message);
BOOL PostMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam);
LRESULT SendMessage(HWND window, UINT message, WPARAM wParam, LPARAM lParam);
void PostQuitMessage(int code);
LRESULT DefWindowProc(HWND window, UINT message, WPARAM wParam, LPARAM lParam);
inline LRESULT CallWindowProc(WNDPROC procedure, HWND window, UINT message, WPARAM wParam, LPARAM lParam) {
    return procedure(window, message, wParam, lParam);
}
UINT_PTR SetTimer(HWND window, UINT_PTR id, UINT milliseconds, TIMERPROC callback);
BOOL KillTimer(HWND window, UINT_PTR id);

BOOL InvalidateRect(HWND window, const RECT* area, BOOL erase);
BOOL ValidateRect(HWND window, const RECT* area);
BOOL UpdateWindow(HWND window);
HDC BeginPaint(HWND window, PAINTSTRUCT* paint);
BOOL EndPaint(HWND window, const PAINTSTRUCT* paint);

BOOL GetCursorPos(POINT* position);
BOOL SetCursorPos(int x, int y);
int ShowCursor(BOOL show);
/// Null hides the cursor.
HCURSOR SetCursor(HCURSOR cursor);
HCURSOR GetCursor();
/// Confines the cursor only while it is hidden.
BOOL ClipCursor(const RECT* area);
HWND SetCapture(HWND window);
HWND GetCapture();
inline BOOL ReleaseCapture() { return SetCapture(nullptr), TRUE; }
inline BOOL TrackMouseEvent(TRACKMOUSEEVENT*) { return sprite9Unsupported("TrackMouseEvent"); }

/// The desktop's own cursor or icon stands in for one that neither it nor the program has.
HCURSOR LoadCursor(HINSTANCE instance, Sprite9Text name);
HICON LoadIcon(HINSTANCE instance, Sprite9Text name);
HCURSOR LoadCursorFromFile(Sprite9Text path);
BOOL DestroyIcon(HICON icon);
inline BOOL DestroyCursor(HCURSOR cursor) { return DestroyIcon(cursor); }
/// A bitmap is always a DIB section. An icon or a cursor keeps its own size.
HANDLE LoadImage(HINSTANCE instance, Sprite9Text name, UINT type, int width, int height, UINT flags);
inline HBITMAP LoadBitmap(HINSTANCE instance, Sprite9Text name) {
    return static_cast<HBITMAP>(LoadImage(instance, name, IMAGE_BITMAP, 0, 0, 0));
}

/// Also writes to standard error. When headless or under SPRITE9_FRAMES it does only that, and takes the default
/// button.
int MessageBox(HWND owner, Sprite9Text text, Sprite9Text title, UINT kind);

// There are no dialogs, controls or menus.
inline INT_PTR DialogBox(HINSTANCE, Sprite9Text, HWND, DLGPROC) { return sprite9Unsupported("DialogBox"), -1; }
inline BOOL EndDialog(HWND, INT_PTR) { return sprite9Unsupported("EndDialog"); }
inline HWND GetDlgItem(HWND, int) { return sprite9Unsupported("GetDlgItem"), nullptr; }
inline HACCEL LoadAccelerators(HINSTANCE, Sprite9Text) { return sprite9Unsupported("LoadAccelerators"), nullptr; }
inline int TranslateAccelerator(HWND, HACCEL, MSG*) { return 0; }
inline HMENU GetMenu(HWND) { return nullptr; }

#include "user_names.h"
