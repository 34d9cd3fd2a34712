// A device's states, and the knowledge that they have not changed.
//
// Many games call begin and end around every sprite. Setting the states, comparing them and restoring them would then
// cost several times what the sprite does. So all access goes through here, and is counted. A begin that only repeats
// the last one is postponed, and happens if and when someone looks.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include <sprite9/sprite_flags.hpp>

#include "state/sprite_states.hpp"

namespace sprite9::detail {

/// What one sprite's begin does to the states, and how its end undoes that.
class SpriteStates {
public:
    void set(DeviceState& live);
    void restore(DeviceState& live) const;

    SpriteFlags flags = SpriteFlags::None;
    state::SpriteCaps caps;

private:
    state::SavedStates savedStates_{};
    Transforms savedTransforms_;
    std::optional<Viewport> screenViewport_;  // What `screenTransforms_` were worked out for.
    Transforms screenTransforms_;
};

class LiveStates {
public:
    /// A point in time. It moves on whenever the states, or anything else that a draw depends on, may have changed.
    enum class Moment : std::uint64_t { Never };

    /// The reference must not be kept past the next begin or draw.
    DeviceState& change() {
        catchUp();
        ++changes_;
        return states_;
    }
    const DeviceState& read() {
        catchUp();
        return states_;
    }
    /// For a program, which may keep the reference and write through it at any time.
    DeviceState& lend() {
        isLent_ = true;
        return change();
    }

    Moment now() const { return Moment{changes_}; }
    bool areUnchangedSince(Moment moment) const { return moment == now() && !isLent_; }

    /// Leaves `sprite.set` until the states are needed.
    void postpone(SpriteStates& sprite) { postponed_ = &sprite; }
    bool hasPostponed() const { return postponed_ != nullptr; }
    bool isPostponed(const SpriteStates& sprite) const { return postponed_ == &sprite; }
    void dropPostponed() { postponed_ = nullptr; }

private:
    void catchUp() {
        if (postponed_ == nullptr) return;
        std::exchange(postponed_, nullptr)->set(states_);
        ++changes_;
    }

    SpriteStates* postponed_ = nullptr;
    std::uint64_t changes_ = 1;
    bool isLent_ = false;
    DeviceState states_;
};

}  // namespace sprite9::detail
