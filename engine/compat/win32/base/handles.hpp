// What a HANDLE stands for. A handle is a small number that is never reused, so a stale one finds nothing.
#pragma once

#include <cstdint>
#include <memory>

#include <windows.h>

namespace sprite9::win32 {

struct HandleObject {
    HandleObject() = default;
    HandleObject(const HandleObject&) = delete;
    HandleObject& operator=(const HandleObject&) = delete;
    virtual ~HandleObject() = default;
};

HANDLE addHandle(std::shared_ptr<HandleObject> object);
std::shared_ptr<HandleObject> findHandle(const void* handle);

/// Null, with the last error set, when the handle is not an open one of that kind.
template <class Kind>
std::shared_ptr<Kind> objectOf(const void* handle) {
    auto object = std::dynamic_pointer_cast<Kind>(findHandle(handle));
    if (!object) SetLastError(ERROR_INVALID_HANDLE);
    return object;
}

/// The handle that has a number.
template <class Handle>
Handle toHandle(std::uintptr_t number) {
    return reinterpret_cast<Handle>(number);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace sprite9::win32
