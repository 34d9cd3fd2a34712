// What the banks and the cues of one engine share.
#pragma once

#include <memory>
#include <mutex>

#include "compat/sound/banks/settings_file.hpp"
#include "compat/sound/banks/sound_bank_file.hpp"
#include "compat/sound/banks/wave_bank_file.hpp"
#include "compat/sound/calls.hpp"
#include "compat/sound/xact/notifier.hpp"

namespace sprite9::win32::xact {

class Performance;

template <class Value>
Value& given(Value* pointer) {
    demand(pointer != nullptr, E_INVALIDARG, "a pointer is null");
    return *pointer;
}

inline float checkedGain(XACTVOLUME volume) {
    demand(volume >= XACTVOLUME_MIN && volume <= XACTVOLUME_MAX, E_INVALIDARG, "a volume must be from 0 to 2^24");
    return volume;
}

/// The place of the first item that has the name, or 0xFFFF, which is each of XACT's invalid indices.
template <class Items>
WORD indexOfName(const Items& items, const char* name) {
    for (std::size_t i = 0; name != nullptr && i < items.size(); ++i) {
        if (items[i].name == name) return static_cast<WORD>(i);
    }
    return XACTINDEX_INVALID;
}

/// The variables of the engine, or those of one cue.
class Variables {
public:
    Variables(const SettingsFile& settings, Scope scope);

    XACTVARIABLEINDEX indexOf(const char* name) const;
    float get(std::size_t index) const;
    void set(std::size_t index, float value);

private:
    bool has(std::size_t index) const { return index < values_.size() && designs_[index].scope == scope_; }

    std::span<const Variable> designs_;
    Scope scope_;
    std::vector<float> values_;
};

/// A sound bank or a wave bank.
class Bank : public std::enable_shared_from_this<Bank> {
public:
    Bank() = default;
    Bank(const Bank&) = delete;
    Bank& operator=(const Bank&) = delete;
    virtual ~Bank() = default;

    /// Null for a sound bank.
    virtual const WaveBankFile* waves() const { return nullptr; }
    /// Ends what plays from it, and tells the game.
    virtual void retire() = 0;
};

/// Its lock guards all of it. XAudio2 may be called under the lock, except to wait for a pass, which takes the lock.
struct Stage {
    /// Runs a game's call under the lock. A file that is damaged gives XACTENGINE_E_INVALIDDATA.
    template <class Action>
    HRESULT call(std::string_view name, Action action) {
        const std::scoped_lock lock(mutex);
        return resultOf(name, XACTENGINE_E_INVALIDDATA, action);
    }

    /// Likewise, and then delivers the notifications that wait, outside the lock.
    template <class Action>
    HRESULT callAndNotify(std::string_view name, Action action) {
        const HRESULT result = call(name, action);
        deliverNotices();
        return result;
    }

    /// A copy of those that `holds` for, oldest first, so that they may be removed on the way.
    template <class Condition>
    std::vector<std::shared_ptr<Performance>> performancesWhere(Condition holds) const {
        auto found = performances;
        std::erase_if(found, [&](const auto& performance) { return !holds(*performance); });
        return found;
    }

    void setSettings(SettingsFile file);
    /// Whether `inner` is that category, or lies in it.
    bool isWithin(std::optional<std::size_t> inner, std::size_t category) const;
    /// Of a category and all that it lies in.
    float gainOf(std::optional<std::size_t> category) const;
    /// The newest wave bank of that name. Refuses a name that none has.
    const WaveBankFile& waveBankNamed(const std::string& name) const;
    void destroyBank(Bank& bank);
    void deliverNotices();

    std::mutex mutex;
    IXAudio2* audio = nullptr;  ///< Null until the engine is initialised.
    IXAudio2MasteringVoice* master = nullptr;
    SettingsFile settings;
    std::vector<float> categoryVolumes;
    Variables globals{settings, Scope::Global};
    std::vector<std::shared_ptr<Bank>> banks;
    std::vector<std::shared_ptr<Performance>> performances;
    Notifier notifier;
    XACT_NOTIFICATION_CALLBACK callback = nullptr;
    RandomNumbers random{std::random_device()()};
};

}  // namespace sprite9::win32::xact
