#include "platform/context.hpp"

#include <atomic>
#include <cstdlib>
#include <string>

#include <sprite9/error.hpp>

#include "platform/drivers.hpp"

namespace sprite9::platform {
namespace {

std::atomic<bool> exitHasBegun = false;

class HostsContext final : public Context {
public:
    explicit HostsContext(const HostContext& host) : host_(host) {}

    void makeCurrent() override {}
    Function findFunction(const char* name) override { return host_.findFunction(name); }
    std::optional<Size> windowSize() override { return std::nullopt; }
    bool isOnScreen() override { return false; }
    void swapBuffers() override {}
    void requestClose() override {}
    bool belongsToHost() const override { return true; }

private:
    HostContext host_;
};

}  // namespace

std::shared_ptr<Context> borrowHostContext(const HostContext& host) {
    if (host.findFunction == nullptr) throw Error(ErrorCode::InvalidArgument, "a HostContext needs its findFunction");
    watchForExit();
    return std::make_shared<HostsContext>(host);
}

std::shared_ptr<Context> createOffscreenContext() {
    std::string eglFailure;
    try {
        return createEglContext();
    } catch (const Error& error) {
        eglFailure = error.what();
    }
    try {
        return createHiddenGlfwContext();
    } catch (const Error& error) {
        throw Error(ErrorCode::Platform, "cannot create an offscreen OpenGL 3.3 context: " + eglFailure +
                                             ", and a hidden window failed too: " + error.what());
    }
}

void watchForExit() {
    // Exit handlers and the destructors of globals run newest first. This one is newer than the driver's, so it runs
    // before any global that outlives the driver is destroyed.
    [[maybe_unused]] static const int kRegistered = std::atexit([] { exitHasBegun = true; });
}

bool driverIsGone() { return exitHasBegun; }

}  // namespace sprite9::platform
