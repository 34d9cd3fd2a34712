// ComPtr, which owns one reference to a COM object.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

#include "../windows.h"

namespace Microsoft {
namespace WRL {

template <class T>
class ComPtr;

namespace Details {

/// What & gives. Passed as an output, it releases the object first.
template <class T>
class ComPtrRef {
public:
    explicit ComPtrRef(ComPtr<T>* owner) : owner_(owner) {}

    operator T**() const { return owner_->ReleaseAndGetAddressOf(); }
    operator void**() const { return reinterpret_cast<void**>(owner_->ReleaseAndGetAddressOf()); }
    operator ComPtr<T>*() const { return owner_->Reset(), owner_; }
    T* operator*() const { return owner_->Get(); }

private:
    ComPtr<T>* owner_;
};

}  // namespace Details

template <class T>
class ComPtr {
    template <class U>
    using IfDerived = std::enable_if_t<std::is_convertible<U*, T*>::value>;

public:
    typedef T InterfaceType;

    ComPtr() = default;
    ComPtr(T* object) : object_(object) {
        if (object_ != nullptr) object_->AddRef();
    }
    ComPtr(const ComPtr& other) : ComPtr(other.Get()) {}
    ComPtr(ComPtr&& other) noexcept : object_(other.Detach()) {}
    template <class U, class = IfDerived<U>>
    ComPtr(const ComPtr<U>& other) : ComPtr(other.Get()) {}
    ~ComPtr() { Reset(); }

    ComPtr& operator=(ComPtr other) noexcept { return Swap(other), *this; }
    void Swap(ComPtr& other) noexcept { std::swap(object_, other.object_); }
    void Swap(ComPtr&& other) noexcept { Swap(other); }

    T* Get() const { return object_; }
    T* operator->() const { return object_; }
    explicit operator bool() const { return object_ != nullptr; }

    Details::ComPtrRef<T> operator&() { return Details::ComPtrRef<T>(this); }
    T** GetAddressOf() { return &object_; }
    T* const* GetAddressOf() const { return &object_; }
    T** ReleaseAndGetAddressOf() { return Reset(), &object_; }

    /// Takes over a reference, and adds none.
    void Attach(T* object) { Reset(), object_ = object; }
    T* Detach() { return std::exchange(object_, nullptr); }
    ULONG Reset() { return object_ != nullptr ? Detach()->Release() : 0; }

    HRESULT CopyTo(T** to) const { return *to = ComPtr(*this).Detach(), S_OK; }
    HRESULT CopyTo(REFIID id, void** to) const { return object_->QueryInterface(id, to); }
    template <class U>
    HRESULT As(ComPtr<U>* to) const {
        return CopyTo(__uuidof(U), reinterpret_cast<void**>(to->ReleaseAndGetAddressOf()));
    }
    template <class U>
    HRESULT As(Details::ComPtrRef<U> to) const {
        return CopyTo(__uuidof(U), to);
    }

    friend bool operator==(const ComPtr& a, const ComPtr& b) { return a.object_ == b.object_; }
    friend bool operator!=(const ComPtr& a, const ComPtr& b) { return a.object_ != b.object_; }
    friend bool operator<(const ComPtr& a, const ComPtr& b) { return a.object_ < b.object_; }

private:
    T* object_ = nullptr;
};

}  // namespace WRL
}  // namespace Microsoft

template <class T>
void** sprite9OutputOf(Microsoft::WRL::Details::ComPtrRef<T> output) {
    return output;
}
