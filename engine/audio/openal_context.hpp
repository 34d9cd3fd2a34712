// An OpenAL device and its context, which keep out of the way of a host program that uses OpenAL too.
#pragma once

#include <chrono>
#include <memory>
#include <optional>

#include <alc.h>

namespace sprite9::audio {

/// How OpenAL's calls come to mean our context.
enum class Binding {
    Thread,   ///< It is current for one thread at a time, and the process's current context is never touched.
    Process,  ///< Without ALC_EXT_thread_local_context. It is the process's current context, unless the host has one.
};

class OpenAlContext {
public:
    /// Takes over the device. `attributes` are those of alcCreateContext.
    OpenAlContext(ALCdevice* device, const ALCint* attributes, Binding binding);
    OpenAlContext(const OpenAlContext&) = delete;
    OpenAlContext& operator=(const OpenAlContext&) = delete;
    ~OpenAlContext();

    /// That of the default device, or null. All callers share one, since with Binding::Process only one can work.
    static std::shared_ptr<OpenAlContext> shared();

    bool isConnected() const;
    /// How much sound the device takes at once, if it tells.
    std::optional<std::chrono::duration<double>> period() const;

    /// While one of these is true, this thread's al calls go to the context. It is false, and logs why, when
    /// the binding is to the process and the host has made its own context current.
    class Use {
    public:
        explicit Use(const OpenAlContext& context);
        Use(const Use&) = delete;
        Use& operator=(const Use&) = delete;
        ~Use();

        explicit operator bool() const { return works_; }

    private:
        const OpenAlContext& context_;
        ALCcontext* before_ = nullptr;
        bool works_ = false;
    };

private:
    ALCdevice* device_;
    ALCcontext* context_;
    // Both are null with Binding::Process.
    ALCboolean (*setThreadContext_)(ALCcontext*) = nullptr;
    ALCcontext* (*getThreadContext_)() = nullptr;
};

}  // namespace sprite9::audio
