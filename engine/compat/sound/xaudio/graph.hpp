// The voices of one engine, which the mixer runs in passes of 10 ms.
#pragma once

#include <functional>
#include <memory>
#include <mutex>

#include "audio/mixer.hpp"
#include "compat/sound/xaudio/node.hpp"
#include "compat/sound/xaudio/rules.hpp"
#include "support/finally.hpp"

namespace sprite9::win32::xaudio {

/// Its lock guards all of it and all of its voices. The lock is let go during a callback, so a callback can make any
/// call, and can wait for a thread that is making one.
class Graph final : public audio::Generator {
public:
    explicit Graph(int sampleRate) : sampleRate_(sampleRate) {}

    int sampleRate() const { return sampleRate_; }
    void addTo(std::span<float> samples) override;

    /// Runs a game's call under the lock.
    template <class Action>
    HRESULT call(std::string_view name, Action action) {
        const std::scoped_lock lock(mutex_);
        return resultOf(name, XAUDIO2_E_INVALID_CALL, action);
    }

    /// Keeps callbacks from running on another thread. Take it before the lock.
    [[nodiscard]] std::unique_lock<std::recursive_mutex> holdCallbacks() { return std::unique_lock(passMutex_); }

    // The rest need the lock.

    template <class Callback>
    void callBack(Callback callback) {
        mutex_.unlock();
        const support::Finally relock([&] { mutex_.lock(); });
        callback();
    }

    const std::vector<std::shared_ptr<Node>>& nodes() const { return nodes_; }
    Node* master() const;
    void add(std::shared_ptr<Node> node);
    /// Null stands for the mastering voice.
    void connect(Node& node, const XAUDIO2_VOICE_SENDS* sends);
    /// Refuses a voice that another sends to.
    void destroy(Node& node);
    /// Destroys every voice, and ends the callbacks.
    void clear();

    /// Makes a change to a voice now, or keeps it for an operation set.
    void change(const Node& node, UINT32 set, std::function<void()> action);
    /// The set's changes are all made before the next pass.
    void commit(UINT32 set);
    void start() { isRunning_ = true; }
    void stop();

    void addCallback(IXAudio2EngineCallback* callback);
    void removeCallback(IXAudio2EngineCallback* callback) { std::erase(callbacks_, callback); }

private:
    struct Change {
        const Node* node;
        UINT32 set;
        std::function<void()> action;
        bool isCommitted = false;
    };

    void makeCommittedChanges();
    void tellCallbacks(void (IXAudio2EngineCallback::*event)());
    void runPass();

    int sampleRate_;
    std::mutex mutex_;
    std::recursive_mutex passMutex_;
    std::vector<std::shared_ptr<Node>> nodes_;  ///< In the order of their turns.
    std::vector<Change> changes_;
    std::vector<IXAudio2EngineCallback*> callbacks_;
    bool isRunning_ = true;

    // Only the mixer's thread uses these.
    std::vector<float> output_;  ///< The left and right samples of the last pass.
    std::size_t outputTaken_ = 0;
};

}  // namespace sprite9::win32::xaudio
