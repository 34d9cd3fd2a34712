// A context with no window and no display. EGL is loaded at run time, so that a system without it needs nothing.
#include <dlfcn.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <cstdio>
#include <string>

#include <sprite9/error.hpp>

#include "platform/drivers.hpp"

namespace sprite9::platform {
namespace {

/// The part of EGL 1.5 that is needed, with the values of the Khronos registry.
struct Egl {
    using Handle = void*;
    using Int = std::int32_t;

    static constexpr Int kBadAccess = 0x3002;
    static constexpr Int kSurfaceType = 0x3033;
    static constexpr Int kNone = 0x3038;
    static constexpr Int kRenderableType = 0x3040;
    static constexpr Int kMajorVersion = 0x3098;
    static constexpr Int kMinorVersion = 0x30FB;
    static constexpr Int kProfileMask = 0x30FD;
    static constexpr Int kOpenGlBit = 0x8;
    static constexpr Int kCoreProfileBit = 0x1;
    static constexpr unsigned kOpenGlApi = 0x30A2;
    static constexpr unsigned kPlatformSurfaceless = 0x31DD;

    Context::Function (*getProcAddress)(const char*) = nullptr;
    Int (*getError)() = nullptr;
    Handle (*getPlatformDisplay)(unsigned, void*, const std::intptr_t*) = nullptr;
    unsigned (*initialize)(Handle, Int*, Int*) = nullptr;
    unsigned (*chooseConfig)(Handle, const Int*, Handle*, Int, Int*) = nullptr;
    unsigned (*queryApi)() = nullptr;
    unsigned (*bindApi)(unsigned) = nullptr;
    Handle (*createContext)(Handle, Handle, Handle, const Int*) = nullptr;
    unsigned (*destroyContext)(Handle, Handle) = nullptr;
    unsigned (*makeCurrent)(Handle, Handle, Handle, Handle) = nullptr;
    Handle (*getCurrentContext)() = nullptr;
    Handle (*getCurrentDisplay)() = nullptr;
};

std::atomic<bool> eglIsLoaded = false;

template <class Pointer>
void findSymbol(void* library, const char* name, Pointer& function) {
    function = reinterpret_cast<Pointer>(dlsym(library, name));
    if (function == nullptr) throw Error(ErrorCode::Platform, std::string("libEGL.so.1 lacks ") + name);
}

Egl loadEgl() {
    void* library = dlopen("libEGL.so.1", RTLD_LAZY | RTLD_LOCAL);
    if (library == nullptr) throw Error(ErrorCode::Platform, "libEGL.so.1 cannot be loaded");
    Egl api;
    findSymbol(library, "eglGetProcAddress", api.getProcAddress);
    findSymbol(library, "eglGetError", api.getError);
    findSymbol(library, "eglGetPlatformDisplay", api.getPlatformDisplay);
    findSymbol(library, "eglInitialize", api.initialize);
    findSymbol(library, "eglChooseConfig", api.chooseConfig);
    findSymbol(library, "eglQueryAPI", api.queryApi);
    findSymbol(library, "eglBindAPI", api.bindApi);
    findSymbol(library, "eglCreateContext", api.createContext);
    findSymbol(library, "eglDestroyContext", api.destroyContext);
    findSymbol(library, "eglMakeCurrent", api.makeCurrent);
    findSymbol(library, "eglGetCurrentContext", api.getCurrentContext);
    findSymbol(library, "eglGetCurrentDisplay", api.getCurrentDisplay);
    eglIsLoaded = true;
    return api;
}

const Egl& egl() {
    static const Egl kApi = loadEgl();
    return kApi;
}

[[noreturn]] void failInEgl(const std::string& what, Egl::Int code) {
    std::array<char, 32> suffix{};
    std::snprintf(suffix.data(), suffix.size(), " (EGL error 0x%04X)", static_cast<unsigned>(code));
    throw Error(ErrorCode::Platform, what + suffix.data());
}

Egl::Handle openSurfacelessDisplay() {
    Egl::Handle display = egl().getPlatformDisplay(Egl::kPlatformSurfaceless, nullptr, nullptr);
    if (display == nullptr || egl().initialize(display, nullptr, nullptr) == 0) {
        failInEgl("EGL has no driver that works without a display", egl().getError());
    }
    return display;
}

Egl::Handle createCoreContext(Egl::Handle display) {
    constexpr std::array kWanted{Egl::kSurfaceType, 0, Egl::kRenderableType, Egl::kOpenGlBit, Egl::kNone};
    Egl::Handle config = nullptr;
    Egl::Int count = 0;
    if (egl().chooseConfig(display, kWanted.data(), &config, 1, &count) == 0 || count == 0) {
        failInEgl("EGL's driver has no desktop OpenGL", egl().getError());
    }

    // clang-format off
    constexpr std::array kAttributes{
        Egl::kMajorVersion, 3,
        Egl::kMinorVersion, 3,
        Egl::kProfileMask, Egl::kCoreProfileBit,
        Egl::kNone};
    // clang-format on
    const unsigned hostApi = egl().queryApi();
    egl().bindApi(Egl::kOpenGlApi);
    Egl::Handle context = egl().createContext(display, config, nullptr, kAttributes.data());
    const Egl::Int code = egl().getError();
    egl().bindApi(hostApi);
    if (context == nullptr) failInEgl("EGL's driver has no OpenGL 3.3 core profile", code);
    return context;
}

class EglContext final : public Context {
public:
    EglContext() : display_(openSurfacelessDisplay()), context_(createCoreContext(display_)) { watchForExit(); }

    ~EglContext() override {
        if (driverIsGone()) return;
        if (isCurrent()) releaseEglContext();
        egl().destroyContext(display_, context_);
    }

    void makeCurrent() override {
        if (driverIsGone() || isCurrent()) return;
        if (glfwIsInUse()) releaseGlfwContext();
        if (bind()) return;
        Egl::Int code = egl().getError();
        if (code == Egl::kBadAccess) {
            releaseGlfwContext();  // The host's own window may be in the way.
            if (bind()) return;
            code = egl().getError();
        }
        failInEgl("cannot use the offscreen context: another thread has it, or another library's is current", code);
    }

    Function findFunction(const char* name) override { return egl().getProcAddress(name); }
    std::optional<Size> windowSize() override { return std::nullopt; }
    bool isOnScreen() override { return false; }
    void swapBuffers() override {}
    void requestClose() override {}

private:
    bool isCurrent() const { return egl().getCurrentContext() == context_; }
    bool bind() { return egl().makeCurrent(display_, nullptr, nullptr, context_) != 0; }

    Egl::Handle display_;
    Egl::Handle context_;
};

}  // namespace

std::shared_ptr<Context> createEglContext() { return std::make_shared<EglContext>(); }

void releaseEglContext() {
    if (!eglIsLoaded || egl().getCurrentContext() == nullptr) return;
    egl().makeCurrent(egl().getCurrentDisplay(), nullptr, nullptr, nullptr);
}

}  // namespace sprite9::platform
