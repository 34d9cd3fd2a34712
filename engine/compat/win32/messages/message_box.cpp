// MessageBox: a small window over the game's, drawn by the engine.
#include <algorithm>
#include <array>
#include <vector>

#include <sprite9/device.hpp>
#include <sprite9/font.hpp>
#include <sprite9/sprite.hpp>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/events/pump.hpp"
#include "compat/win32/windows/game_window.hpp"
#include "platform/screen.hpp"
#include "support/finally.hpp"
#include "support/log.hpp"

namespace sprite9::win32 {
namespace {

std::string labelOf(int answer) {
    constexpr std::array kLabels{"", "OK", "Cancel", "Abort", "Retry", "Ignore", "Yes", "No"};
    return kLabels[answer];
}

std::vector<int> answersOf(UINT kind) {
    switch (kind & 0xF) {
        case MB_OKCANCEL: return {IDOK, IDCANCEL};
        case MB_ABORTRETRYIGNORE: return {IDABORT, IDRETRY, IDIGNORE};
        case MB_YESNOCANCEL: return {IDYES, IDNO, IDCANCEL};
        case MB_YESNO: return {IDYES, IDNO};
        case MB_RETRYCANCEL: return {IDRETRY, IDCANCEL};
        default: return {IDOK};
    }
}

class MessageWindow {
public:
    MessageWindow(const std::string& title, std::string text, std::vector<int> answers, std::size_t chosen)
        : window_({.title = title, .size = size_, .resizable = false, .visible = false, .units = Units::Desktop}),
          device_(window_),
          sprite_(device_),
          font_(device_, {.size = 15}),
          white_(device_.createTexture(Image({1, 1}, Color::white()))),
          text_(std::move(text)),
          answers_(std::move(answers)),
          chosen_(chosen) {
        size_.height = std::min(font_.measure(text_, textPlace()).height + 3 * kMargin + kButton.height, kMaxHeight);
        window_.setSize(size_);
    }

    int ask(Rect over) {
        window_.setPosition({over.x + (over.width - size_.width) / 2, over.y + (over.height - size_.height) / 2});
        window_.setVisible(true);
        const support::Finally hide([this] { window_.setVisible(false); });
        while (window_.poll() && !window_.input().pressed(Key::Escape)) {
            if (isAnswered()) return answers_[chosen_];
            draw();
            Sleep(10);
        }
        return answers_.back();
    }

private:
    static constexpr int kMargin = 20;
    static constexpr int kMaxHeight = 700;
    static constexpr Size kButton{88, 28};

    TextDesc textPlace() const {
        return {.position = {kMargin, kMargin}, .box = {size_.width - 2 * kMargin, 0}, .color = Color::black()};
    }

    glm::vec2 buttonCorner(std::size_t button) const {
        const auto fromRight = static_cast<int>(answers_.size() - button);
        return {size_.width - kMargin / 2 - fromRight * (kButton.width + kMargin / 2),
                size_.height - kMargin - kButton.height};
    }

    /// Moves the choice, too.
    bool isAnswered() {
        const Input& input = window_.input();
        if (input.pressed(Key::Right) || input.pressed(Key::Tab)) chosen_ = (chosen_ + 1) % answers_.size();
        if (input.pressed(Key::Left)) chosen_ = (chosen_ + answers_.size() - 1) % answers_.size();
        for (std::size_t i = 0; i < answers_.size(); ++i) {
            const glm::vec2 within = input.mousePosition() - buttonCorner(i);
            const bool isUnderMouse =
                within.x >= 0 && within.y >= 0 && within.x < kButton.width && within.y < kButton.height;
            const bool isTyped =
                (answers_[i] == IDYES && input.pressed(Key::Y)) || (answers_[i] == IDNO && input.pressed(Key::N));
            if (!isTyped && !(isUnderMouse && input.released(MouseButton::Left))) continue;
            chosen_ = i;
            return true;
        }
        return input.pressed(Key::Enter) || input.pressed(Key::KeypadEnter) || input.pressed(Key::Space);
    }

    void draw() {
        device_.beginScene();
        device_.clear(Color::rgb(0xF4F4F4));
        sprite_.begin();
        font_.draw(sprite_, text_, textPlace());
        for (std::size_t i = 0; i < answers_.size(); ++i) {
            const Color face = Color::rgb(i == chosen_ ? 0x2463C4 : 0xD8D8D8);
            sprite_.draw(white_,
                         {.position = {buttonCorner(i), 0}, .scale = {kButton.width, kButton.height}, .color = face});
            font_.draw(sprite_, labelOf(answers_[i]),
                       {.position = buttonCorner(i),
                        .box = kButton,
                        .align = Align::Center,
                        .verticalAlign = VerticalAlign::Middle,
                        .color = i == chosen_ ? Color::white() : Color::black()});
        }
        sprite_.end();
        device_.endScene();
        device_.present();
    }

    Size size_{440, 120};
    Window window_;
    Device device_;
    Sprite sprite_;
    Font font_;
    Texture white_;
    std::string text_;
    std::vector<int> answers_;
    std::size_t chosen_;
};

/// A fullscreen window would cover the box on some desktops, so the owner leaves fullscreen until it is answered.
int askOver(Window* owner, MessageWindow& box) {
    if (owner == nullptr) return box.ask(Rect::of(platform::screenSize()));
    const Rect area{owner->position().x, owner->position().y, owner->size().width, owner->size().height};
    const support::Finally comeBack([owner, wasFullscreen = owner->fullscreen()] {
        owner->setFullscreen(wasFullscreen);
        owner->requestFocus();
    });
    owner->setFullscreen(false);
    return box.ask(area);
}

}  // namespace
}  // namespace sprite9::win32

using namespace sprite9::win32;

int MessageBox(HWND owner, Text text, Text title, UINT kind) {
    const std::string caption = isNull(title) ? "Error" : utf8(title);
    const std::vector<int> answers = answersOf(kind);
    const std::size_t chosen = std::min<std::size_t>(kind >> 8 & 3, answers.size() - 1);
    const int unattended = answers[chosen] == IDRETRY ? answers.back() : answers[chosen];  // Or it might never end.
    sprite9::support::log("MessageBox: " + caption + ": " + utf8(text));

    const auto window = findWindow(owner != nullptr ? owner : GetActiveWindow());
    const bool isOtherThread = !gameWindows().byHandle.empty() && std::this_thread::get_id() != gameWindows().thread;
    if (runsByScript() || isOtherThread || !sprite9::platform::hasScreen()) return unattended;
    return guarded("MessageBox", unattended, [&] {
        MessageWindow box(caption, utf8(text), answers, chosen);
        return askOver(window ? &window->window : nullptr, box);
    });
}
