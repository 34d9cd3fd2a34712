// IUnknown, for the objects of every layer.
#pragma once

#include <atomic>
#include <memory>

#include <sprite9/types.h>

namespace sprite9::compat {

/// Adds the reference that the receiver of an object owns.
template <class Object>
Object* shared(Object* object) {
    if (object != nullptr) object->AddRef();
    return object;
}

struct Releaser {
    void operator()(IUnknown* object) const { object->Release(); }
};
/// Owns one reference.
template <class Object>
using Reference = std::unique_ptr<Object, Releaser>;

/// QueryInterface, for an object with one interface.
template <class Interface>
class Queryable : public Interface {
public:
    HRESULT QueryInterface(REFIID id, void** object) final {
        if (object == nullptr) return E_POINTER;
        const bool isKnown = id == IID_IUnknown || id == __uuidof(Interface) || isAlso(id);
        *object = isKnown ? shared<Interface>(this) : nullptr;
        return isKnown ? S_OK : E_NOINTERFACE;
    }

protected:
    /// Whether the id is that of a base of the interface, or of another version of it.
    virtual bool isAlso(REFIID /*id*/) const { return false; }
};

/// An object that starts with one reference and ends with its last, on any thread.
template <class Interface>
class ComObject : public Queryable<Interface> {
public:
    ComObject() = default;
    ComObject(const ComObject&) = delete;
    ComObject& operator=(const ComObject&) = delete;
    virtual ~ComObject() = default;

    ULONG AddRef() final { return ++references_; }
    ULONG Release() final {
        const ULONG left = --references_;
        if (left == 0) delete this;
        return left;
    }

private:
    std::atomic<ULONG> references_ = 1;
};

}  // namespace sprite9::compat
