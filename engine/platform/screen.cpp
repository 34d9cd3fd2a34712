#include "platform/screen.hpp"

#include <cstdlib>
#include <string_view>

#include "platform/monitors.hpp"
#include "support/immortal.hpp"

namespace sprite9::platform {
namespace {

struct OwnClipboard {
    std::string text;
};

}  // namespace

bool hasScreen() {
    const char* headless = std::getenv("SPRITE9_HEADLESS");
    if (headless != nullptr && std::string_view(headless) == "1") return false;
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    return glfwInit() == GLFW_TRUE;
}

Size screenSize() {
    const Rect area = hasScreen() ? glfw::areaOf(glfwGetPrimaryMonitor()) : Rect{};
    return area.empty() ? Size{1920, 1080} : area.size();
}

std::string clipboardText() {
    if (!hasScreen()) return support::immortal<OwnClipboard>().text;
    const char* text = glfwGetClipboardString(nullptr);
    return text != nullptr ? text : "";
}

void setClipboardText(const std::string& text) {
    if (hasScreen()) return glfwSetClipboardString(nullptr, text.c_str());
    support::immortal<OwnClipboard>().text = text;
}

}  // namespace sprite9::platform
