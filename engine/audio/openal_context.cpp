#include "audio/openal_context.hpp"

#include <array>
#include <mutex>

#include "support/log.hpp"

namespace sprite9::audio {
namespace {

constexpr ALCenum kConnected = 0x313;  // ALC_CONNECTED, of the extension ALC_EXT_disconnect.

/// Periods a second. It is only a wish, and OpenAL Soft follows its own settings instead.
constexpr ALCint kWishedRefresh = 100;

template <class Function>
void loadFunction(Function& function, ALCdevice* device, const char* name) {
    function = reinterpret_cast<Function>(alcGetProcAddress(device, name));
}

}  // namespace

OpenAlContext::OpenAlContext(ALCdevice* device, const ALCint* attributes, Binding binding)
    : device_(device), context_(alcCreateContext(device, attributes)) {
    if (binding == Binding::Thread) {
        loadFunction(setThreadContext_, device, "alcSetThreadContext");
        loadFunction(getThreadContext_, device, "alcGetThreadContext");
    } else if (alcGetCurrentContext() == nullptr) {
        alcMakeContextCurrent(context_);
    }
}

OpenAlContext::~OpenAlContext() {
    if (context_ != nullptr) {
        if (alcGetCurrentContext() == context_) alcMakeContextCurrent(nullptr);
        alcDestroyContext(context_);
    }
    alcCloseDevice(device_);
}

std::shared_ptr<OpenAlContext> OpenAlContext::shared() {
    static std::mutex mutex;
    static std::weak_ptr<OpenAlContext> inUse;
    const std::scoped_lock lock(mutex);
    if (auto context = inUse.lock(); context && context->isConnected()) return context;

    ALCdevice* device = alcOpenDevice(nullptr);
    if (device == nullptr) return nullptr;
    const bool perThread = alcIsExtensionPresent(device, "ALC_EXT_thread_local_context") == ALC_TRUE;
    const std::array<ALCint, 3> attributes{ALC_REFRESH, kWishedRefresh, 0};
    auto context =
        std::make_shared<OpenAlContext>(device, attributes.data(), perThread ? Binding::Thread : Binding::Process);
    if (!context->isConnected()) return nullptr;
    inUse = context;
    return context;
}

bool OpenAlContext::isConnected() const {
    if (context_ == nullptr) return false;
    ALCint connected = 1;
    if (alcIsExtensionPresent(device_, "ALC_EXT_disconnect") == ALC_TRUE) {
        alcGetIntegerv(device_, kConnected, 1, &connected);
    }
    return connected != 0;
}

std::optional<std::chrono::duration<double>> OpenAlContext::period() const {
    ALCint refresh = 0;
    alcGetIntegerv(device_, ALC_REFRESH, 1, &refresh);
    if (refresh <= 0) return std::nullopt;
    return std::chrono::duration<double>(1.0 / refresh);
}

OpenAlContext::Use::Use(const OpenAlContext& context) : context_(context) {
    if (context_.setThreadContext_ != nullptr) {
        before_ = context_.getThreadContext_();
        context_.setThreadContext_(context_.context_);
    }
    works_ = alcGetCurrentContext() == context_.context_;
    if (!works_) {
        support::logOnce(
            "the program has an OpenAL context of its own, and this OpenAL cannot play two at once, "
            "so Sprite9 is silent; link OpenAL Soft to hear both");
    }
}

OpenAlContext::Use::~Use() {
    if (context_.setThreadContext_ != nullptr) context_.setThreadContext_(before_);
}

}  // namespace sprite9::audio
