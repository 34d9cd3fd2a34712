// Inside the layer a broken rule is an exception. At its edge that becomes an HRESULT and a line in the log.
#pragma once

#include <string_view>

#include <d3d9.h>

namespace sprite9::d3d9 {

[[noreturn]] void throwInvalidCall(std::string_view rule);

/// `rule` says what must hold, and is logged when it does not.
inline void require(bool holds, std::string_view rule) {
    if (!holds) throwInvalidCall(rule);
}

template <class Value>
Value& required(Value* pointer) {
    require(pointer != nullptr, "a pointer that it needs is null");
    return *pointer;
}

/// Nulls an output for an object, so that it is null if the call goes on to fail.
template <class Interface>
Interface*& cleared(Interface** out) {
    return required(out) = nullptr;
}

/// Logs "call: message" the first time.
void warn(const char* call, std::string_view message) noexcept;

/// Warns, and returns D3DERR_INVALIDCALL.
HRESULT refuse(const char* call, std::string_view rule) noexcept;

/// For what Sprite9 does not have: warns, nulls the outputs that are given, and returns D3DERR_NOTAVAILABLE.
template <class... Interfaces>
HRESULT absent(const char* call, Interfaces**... outputs) noexcept {
    ((outputs != nullptr ? void(*outputs = nullptr) : void()), ...);
    warn(call, "this is not supported");
    return D3DERR_NOTAVAILABLE;
}

/// Only for a catch block.
HRESULT resultOfException(const char* call) noexcept;

template <class Action>
HRESULT guarded(const char* call, Action&& action) noexcept {
    try {
        action();
        return D3D_OK;
    } catch (...) {
        return resultOfException(call);
    }
}

/// The whole of a getter.
template <class Out, class Value>
HRESULT answer(const char* call, Out* out, const Value& value) noexcept {
    return guarded(call, [&] { required(out) = value; });
}

}  // namespace sprite9::d3d9
