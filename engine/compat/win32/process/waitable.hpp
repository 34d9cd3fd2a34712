// What a thread can wait for. One lock covers all of them, so that a wait for several takes them in one step.
#pragma once

#include <functional>

#include "compat/win32/base/handles.hpp"

namespace sprite9::win32 {

/// Both calls are made under the lock, on the thread that waits.
struct Waitable : HandleObject {
    virtual bool isReady() const = 0;
    /// What the end of a wait does to it.
    virtual void take() {}
};

/// Runs `use` under the lock, and then lets the waiting threads look again.
void withWaitables(const std::function<void()>& use);

}  // namespace sprite9::win32
