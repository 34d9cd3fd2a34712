#include <sprite9/input.hpp>

#include <sprite9/error.hpp>

namespace sprite9 {
namespace {

std::size_t checkedGamepad(std::size_t index) {
    if (index < kMaxGamepads) return index;
    throw Error(ErrorCode::InvalidArgument, "gamepads are numbered from 0 to " + std::to_string(kMaxGamepads - 1) +
                                                ", so there is no gamepad " + std::to_string(index));
}

}  // namespace

struct Input::Applier {
    Input& input;

    void operator()(const KeyEvent& event) const { input.keys_.apply(event.key, event.action); }
    void operator()(const TextEvent& event) const { input.text_ += event.text; }
    void operator()(const MouseButtonEvent& event) const { input.mouseButtons_.apply(event.button, event.action); }
    void operator()(const WheelEvent& event) const { input.wheel_ += event.steps; }

    void operator()(const MouseMoveEvent& event) const {
        input.mousePosition_ = event.position;
        input.mouseMotion_ += event.motion;
    }

    void operator()(const GamepadConnectionEvent& event) const {
        Gamepad& pad = connect(event.gamepad);
        if (event.connected) return;
        pad.connected_ = false;
        pad.buttons_.releaseAll();
        pad.axes_ = {};
    }

    void operator()(const GamepadButtonEvent& event) const {
        connect(event.gamepad).buttons_.apply(event.button, event.action);
    }

    void operator()(const GamepadAxisEvent& event) const {
        Gamepad& pad = connect(event.gamepad);
        const auto axis = static_cast<std::size_t>(event.axis);
        if (axis < pad.axes_.size()) pad.axes_[axis] = event.value;
    }

    void operator()(const ResizeEvent& /*event*/) const {}
    void operator()(const FocusEvent& /*event*/) const {}
    void operator()(const CloseEvent& /*event*/) const {}

    /// A pad that is heard from is connected, so a script need not say so first.
    Gamepad& connect(std::size_t index) const {
        Gamepad& pad = input.gamepads_[checkedGamepad(index)];
        pad.connected_ = true;
        return pad;
    }
};

const Gamepad& Input::gamepad(std::size_t index) const { return gamepads_[checkedGamepad(index)]; }

void Input::beginFrame() {
    keys_.beginFrame();
    text_.clear();
    mouseButtons_.beginFrame();
    mouseMotion_ = wheel_ = {};
    for (Gamepad& pad : gamepads_) pad.buttons_.beginFrame();
}

void Input::apply(const Event& event) { std::visit(Applier{*this}, event); }

}  // namespace sprite9
