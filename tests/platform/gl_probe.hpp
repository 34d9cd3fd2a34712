// Just enough OpenGL to tell which context is current: each one remembers its own stencil clear value.
#pragma once

#include <memory>

#include "platform/context.hpp"

namespace sprite9::test {

inline int glInteger(platform::Context& context, unsigned name) {
    context.makeCurrent();
    int value = -1;
    reinterpret_cast<void (*)(unsigned, int*)>(context.findFunction("glGetIntegerv"))(name, &value);
    return value;
}

inline void mark(platform::Context& context, int value) {
    context.makeCurrent();
    reinterpret_cast<void (*)(int)>(context.findFunction("glClearStencil"))(value);
}

inline int markOf(platform::Context& context) {
    constexpr unsigned kStencilClearValue = 0x0B91;
    return glInteger(context, kStencilClearValue);
}

inline bool isCore33(platform::Context& context) {
    constexpr unsigned kMajorVersion = 0x821B;
    constexpr unsigned kMinorVersion = 0x821C;
    constexpr unsigned kProfileMask = 0x9126;
    return glInteger(context, kMajorVersion) * 10 + glInteger(context, kMinorVersion) >= 33 &&
           glInteger(context, kProfileMask) == 1;
}

/// macOS gives a window no other kind of core context.
inline bool isForwardCompatible(platform::Context& context) {
    constexpr unsigned kContextFlags = 0x821E;
    return (glInteger(context, kContextFlags) & 1) == 1;
}

}  // namespace sprite9::test
