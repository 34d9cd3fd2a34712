#pragma once

#include <atomic>

#include <windows.h>

namespace sprite9::win32 {

/// Implements IUnknown for an object with one interface. It starts with one reference.
template <class Interface>
class Counted : public Interface {
public:
    Counted() = default;
    Counted(const Counted&) = delete;
    Counted& operator=(const Counted&) = delete;
    virtual ~Counted() = default;

    HRESULT QueryInterface(REFIID id, void** object) override {
        if (object == nullptr) return E_POINTER;
        const bool isKnown = id == IID_IUnknown || id == __uuidof(Interface) || isAlso(id);
        *object = isKnown ? static_cast<Interface*>(this) : nullptr;
        if (isKnown) AddRef();
        return isKnown ? S_OK : E_NOINTERFACE;
    }

    ULONG AddRef() override { return ++references_; }

    ULONG Release() override {
        const ULONG left = --references_;
        if (left == 0) delete this;
        return left;
    }

protected:
    /// Whether the id is that of another version of the interface.
    virtual bool isAlso(REFIID /*id*/) const { return false; }

private:
    std::atomic<ULONG> references_ = 1;
};

}  // namespace sprite9::win32
