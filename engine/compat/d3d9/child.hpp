// The life of what a device makes.
#pragma once

#include <atomic>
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
/// All the references together are one hold. Any thread may count references. Holds are counted by the drawing thread,
/// or by the thread that is making the object, so drawing needs no atomic arithmetic.
class Child {
public:
    explicit Child(D3dDevice& device, AtReset atReset = AtReset::Survives) : device_(device), atReset_(atReset) {}
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    virtual ~Child() = default;

    D3dDevice& device() const { return device_; }

    ULONG addReference();
    ULONG dropReference();
    void hold() { holds_.store(holds_.load(std::memory_order_relaxed) + 1, std::memory_order_relaxed); }
    void letGo() {
        const ULONG left = holds_.load(std::memory_order_relaxed) - 1;
        holds_.store(left, std::memory_order_release);
        if (left == 0) destroy();
    }

    // The references of queued sprites. They only show in the count, since a sprite also holds what it draws.
    ULONG drawReferences = 0;       ///< Of the first sprite to draw it.
    ULONG otherDrawReferences = 0;  ///< Of any others.

protected:
    HRESULT shareDevice(IDirect3DDevice9** device);
    /// Whether its destructor leaves the engine alone.
    virtual bool canEndOnAnyThread() const { return false; }

private:
    void destroy();
    ULONG queuedReferences() const;
    void addFirstReference();
    void dropLastReference();

    D3dDevice& device_;
    std::atomic<ULONG> references_ = 0;
    std::atomic<ULONG> holds_ = 0;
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
        // Programs watch the output from their drawing thread, so the hold has ended before it is set.
        Interface* const found = shared(find());
        result = found;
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
