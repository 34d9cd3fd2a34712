// The desktop's compositor. A game is told that it is off, which it could be in Windows 7.
#pragma once

#include "windows.h"

#define DWM_E_COMPOSITIONDISABLED ((HRESULT)0x80263001)
#define DWM_BB_ENABLE 1
#define DWM_BB_BLURREGION 2

// GDI has no regions here. A game makes one only to blur behind it.
DECLARE_HANDLE(HRGN);
inline HRGN CreateRectRgn(int, int, int, int) { return sprite9Unsupported("CreateRectRgn"), nullptr; }

typedef struct _DWM_BLURBEHIND {
    DWORD dwFlags;
    BOOL fEnable;
    HRGN hRgnBlur;
    BOOL fTransitionOnMaximized;
} DWM_BLURBEHIND;

typedef struct _MARGINS {
    int cxLeftWidth, cxRightWidth, cyTopHeight, cyBottomHeight;
} MARGINS;

inline HRESULT DwmIsCompositionEnabled(BOOL* isEnabled) {
    return isEnabled != nullptr ? *isEnabled = FALSE, S_OK : E_INVALIDARG;
}
inline HRESULT DwmFlush() { return sprite9Unsupported("DwmFlush"), DWM_E_COMPOSITIONDISABLED; }
inline HRESULT DwmGetColorizationColor(DWORD*, BOOL*) {
    return sprite9Unsupported("DwmGetColorizationColor"), DWM_E_COMPOSITIONDISABLED;
}
inline HRESULT DwmEnableBlurBehindWindow(HWND, const DWM_BLURBEHIND*) {
    return sprite9Unsupported("DwmEnableBlurBehindWindow"), DWM_E_COMPOSITIONDISABLED;
}
inline HRESULT DwmExtendFrameIntoClientArea(HWND, const MARGINS*) {
    return sprite9Unsupported("DwmExtendFrameIntoClientArea"), DWM_E_COMPOSITIONDISABLED;
}
