// The life of what a device makes. It belongs to the device's thread.
#pragma once

#include <utility>

#include "compat/common/com_object.hpp"
#include "compat/d3d9/errors.hpp"

namespace sprite9::d3d9 {

class D3dDevice;

using compat::Reference;
using compat::shared;

enum class AtReset { Survives, MustBeReleased };

/// It has two counts, as in Direct3D. *References* are the program's, and
/// keep the device alive too. *Holds* are the layer's own, such as being bound: they are unseen and form no cycle.
class Child {
public:
    explicit Child(D3dDevice& device, AtReset atReset = AtReset::Survives) : device_(device), atReset_(atReset) {}
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    virtual ~Child() = default;

    D3dDevice& device() const { return device_; }

    ULONG addReference() {
        if (references_ == 0) pinDevice();
        return ++references_ + drawReferences;
    }
    bool hasReferences() const { return references_ != 0; }
    ULONG dropReference() { return references_ > 1 ? --references_ + drawReferences : dropLastReference(); }
    void hold() { ++holds_; }
    void letGo() {
        if (--holds_ == 0 && references_ == 0) destroy();
    }

    /// Those of a sprite's queued draws, beyond the first. They only show in the count, since the first keeps it alive.
    ULONG drawReferences = 0;

protected:
    HRESULT shareDevice(IDirect3DDevice9** device);

private:
    void destroy();
    void pinDevice();
    ULONG dropLastReference();

    D3dDevice& device_;
    ULONG references_ = 0;
    ULONG holds_ = 0;
    AtReset atReset_;
};

template <class Interface>
class DeviceChild : public compat::Queryable<Interface>, public Child {
public:
    using Child::Child;

    ULONG AddRef() override { return addReference(); }
    ULONG Release() override { return dropReference(); }
    HRESULT GetDevice(IDirect3DDevice9** device) final { return shareDevice(device); }
};

/// A pointer that holds a Child.
template <class Held>
class Hold {
public:
    Hold() = default;
    explicit Hold(Held* held) : held_(held) {
        if (held_ != nullptr) held_->hold();
    }
    Hold(const Hold& other) : Hold(other.held_) {}
    Hold(Hold&& other) noexcept : held_(std::exchange(other.held_, nullptr)) {}
    Hold& operator=(Hold other) noexcept {
        std::swap(held_, other.held_);
        return *this;
    }
    ~Hold() {
        if (held_ != nullptr) held_->letGo();
    }

    explicit operator bool() const { return held_ != nullptr; }
    Held* get() const { return held_; }
    Held* operator->() const { return held_; }
    Held& operator*() const { return *held_; }

private:
    Held* held_ = nullptr;
};

template <class Held, class... Arguments>
Hold<Held> make(Arguments&&... arguments) {
    return Hold<Held>(new Held(std::forward<Arguments>(arguments)...));
}

template <class Held>
Held* shared(const Hold<Held>& hold) {
    return shared(hold.get());
}

/// The whole of a call that returns an object. `find` gives a Hold on it; the output is null if that throws.
template <class Interface, class Find>
HRESULT handOut(const char* call, Interface** out, Find&& find) noexcept {
    return guarded(call, [&] {
        Interface*& result = cleared(out);
        result = shared(find());
    });
}

/// The layer's object behind an interface that may be null. It must have been made by `device`.
template <class Implementation, class Interface>
Implementation* ownedBy(const D3dDevice& device, Interface* object) {
    auto* implementation = static_cast<Implementation*>(object);
    require(object == nullptr || &implementation->device() == &device, "the object belongs to another device");
    return implementation;
}

}  // namespace sprite9::d3d9
