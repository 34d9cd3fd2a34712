#pragma once

namespace sprite9 {

/// An OpenGL context, of version 3.3 or later, that other code owns. docs/hosting.md has the rules.
struct HostContext {
    using Function = void (*)();

    /// Finds an OpenGL function by name, as glfwGetProcAddress does.
    Function (*findFunction)(const char* name) = nullptr;
};

}  // namespace sprite9
