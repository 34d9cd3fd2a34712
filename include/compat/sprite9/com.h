// As much of COM as DirectX uses: result codes, interface ids and IUnknown.
#pragma once

#include "types.h"

#define SUCCEEDED(result) ((HRESULT)(result) >= 0)
#define FAILED(result) ((HRESULT)(result) < 0)
#define SEVERITY_SUCCESS 0
#define SEVERITY_ERROR 1
#define FACILITY_ITF 4
#define FACILITY_WIN32 7
#define MAKE_HRESULT(severity, facility, code) \
    ((HRESULT)((DWORD)(severity) << 31 | (DWORD)(facility) << 16 | (DWORD)(code)))
#define HRESULT_CODE(result) ((result)&0xFFFF)
#define HRESULT_FACILITY(result) ((result) >> 16 & 0x1FFF)
#define HRESULT_SEVERITY(result) ((result) >> 31 & 1)

constexpr HRESULT HRESULT_FROM_WIN32(DWORD error) {
    return (HRESULT)error <= 0 ? (HRESULT)error : MAKE_HRESULT(SEVERITY_ERROR, FACILITY_WIN32, error & 0xFFFF);
}

#define __HRESULT_FROM_WIN32(error) HRESULT_FROM_WIN32(error)

#define S_OK ((HRESULT)0)
#define S_FALSE ((HRESULT)1)
#define NOERROR 0
#define E_PENDING ((HRESULT)0x8000000A)
#define E_NOTIMPL ((HRESULT)0x80004001)
#define E_NOINTERFACE ((HRESULT)0x80004002)
#define E_POINTER ((HRESULT)0x80004003)
#define E_ABORT ((HRESULT)0x80004004)
#define E_FAIL ((HRESULT)0x80004005)
#define E_UNEXPECTED ((HRESULT)0x8000FFFF)
#define E_ACCESSDENIED ((HRESULT)0x80070005)
#define E_HANDLE ((HRESULT)0x80070006)
#define E_OUTOFMEMORY ((HRESULT)0x8007000E)
#define E_INVALIDARG ((HRESULT)0x80070057)

typedef struct _GUID {
    DWORD Data1;
    WORD Data2, Data3;
    BYTE Data4[8];
} GUID, IID, CLSID, *LPGUID, *LPIID;
typedef const GUID* LPCGUID;
typedef const GUID &REFGUID, &REFIID, &REFCLSID;

inline bool operator==(REFGUID a, REFGUID b) { return memcmp(&a, &b, sizeof(GUID)) == 0; }
inline bool operator!=(REFGUID a, REFGUID b) { return !(a == b); }
inline BOOL IsEqualGUID(REFGUID a, REFGUID b) { return a == b ? TRUE : FALSE; }
#define IsEqualIID IsEqualGUID

/// A constant of each file that includes it, so that there is no dxguid library to link.
#define DEFINE_GUID(name, data1, data2, data3, ...) constexpr GUID name = {data1, data2, data3, {__VA_ARGS__}}

/// Declares an interface, with its IID_ constant and its answer to __uuidof.
#define SPRITE9_INTERFACE(name, ...)                \
    struct name;                                    \
    static inline REFIID sprite9IdOf(const name*) { \
        static DEFINE_GUID(id, __VA_ARGS__);        \
        return id;                                  \
    }                                               \
    DEFINE_GUID(IID_##name, __VA_ARGS__)

#ifndef __uuidof
#define __uuidof(subject) sprite9IdOf(static_cast<__typeof__(subject)*>(nullptr))
#endif
template <class Interface>
void** sprite9OutputOf(Interface** output) {
    return reinterpret_cast<void**>(output);
}
#define IID_PPV_ARGS(pointer) __uuidof(**(pointer)), sprite9OutputOf(pointer)

#define STDMETHODCALLTYPE
#define STDMETHOD(name) virtual HRESULT name
#define STDMETHOD_(type, name) virtual type name
#define STDMETHODIMP HRESULT
#define STDMETHODIMP_(type) type
#define PURE = 0

DEFINE_GUID(GUID_NULL, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
SPRITE9_INTERFACE(IUnknown, 0, 0, 0, 0xC0, 0, 0, 0, 0, 0, 0, 0x46);

struct IUnknown {
    virtual HRESULT QueryInterface(REFIID id, void** object) = 0;
    virtual ULONG AddRef() = 0;
    virtual ULONG Release() = 0;
};
typedef IUnknown* LPUNKNOWN;
