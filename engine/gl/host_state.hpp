// The OpenGL state of a host that lends us its context.
#pragma once

#include <array>
#include <vector>

#include <sprite9/geometry.hpp>

#include "gl/api.hpp"

namespace sprite9::gl {

/// Where the host draws: the framebuffer that it has bound, within its viewport. Rows run from the bottom up.
struct HostSurface {
    GLuint framebuffer = 0;
    Rect area{};
    bool isMultisampled = false;

    friend bool operator==(const HostSurface&, const HostSurface&) = default;
};

class HostState {
public:
    explicit HostState(const Api& gl) : gl_(gl) {}

    /// Remembers every state that we change or depend on. Those that we only depend on are put to their defaults.
    void save();
    void restore() const;
    /// As of the last save.
    HostSurface surface() const;

private:
    void saveBindings();
    void restoreBindings() const;
    void restoreFixedStates() const;

    /// What glGet gave for a name.
    struct Value {
        GLenum name = 0;
        std::array<GLint, 4> integers{};
        std::array<GLfloat, 4> floats{};
    };
    const Value& valueOf(GLenum name) const;
    GLint integer(GLenum name) const { return valueOf(name).integers[0]; }
    GLuint word(GLenum name) const { return static_cast<GLuint>(integer(name)); }

    const Api& gl_;
    std::vector<Value> values_;
    std::array<GLint, kLastUnit + 1> textures_{};
    std::array<GLint, kLastUnit + 1> samplers_{};
    GLint arrayTexture_ = 0;
    GLint bufferTexture_ = 0;
};

}  // namespace sprite9::gl
