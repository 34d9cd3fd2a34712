// A game's text has CR LF where the desktop's has LF.
#include <utility>
#include <vector>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "platform/screen.hpp"
#include "support/immortal.hpp"
#include "support/paths.hpp"

using namespace sprite9::win32;

namespace {

struct Clipboard {
    bool isOpen = false;
    /// Freed on closing, since many games then free them too, and a later block may get the same address.
    std::vector<HGLOBAL> fromGame;
    /// Freed on the next opening, since many games read them after closing.
    std::vector<HGLOBAL> forGame;
};

Clipboard& clipboard() { return sprite9::support::immortal<Clipboard>(); }

void freeAll(std::vector<HGLOBAL>& blocks) {
    for (HGLOBAL block : std::exchange(blocks, {})) GlobalFree(block);
}

bool isTextFormat(UINT format) { return format == CF_TEXT || format == CF_OEMTEXT || format == CF_UNICODETEXT; }

std::string withCarriageReturns(const std::string& text) {
    std::string result;
    for (const char c : text) {
        if (c == '\n' && !result.ends_with('\r')) result += '\r';
        result += c;
    }
    return result;
}

template <class Char>
HGLOBAL blockOf(const std::basic_string<Char>& text) {
    HGLOBAL block = GlobalAlloc(GHND, (text.size() + 1) * sizeof(Char));
    if (block != nullptr) text.copy(static_cast<Char*>(block), text.size());
    return clipboard().forGame.emplace_back(block);
}

}  // namespace

BOOL OpenClipboard(HWND /*owner*/) {
    if (!std::exchange(clipboard().isOpen, true)) freeAll(clipboard().forGame);
    return TRUE;
}

BOOL CloseClipboard() {
    if (!std::exchange(clipboard().isOpen, false)) return failWith(ERROR_CLIPBOARD_NOT_OPEN, FALSE);
    freeAll(clipboard().fromGame);
    return TRUE;
}

BOOL EmptyClipboard() {
    if (!clipboard().isOpen) return failWith(ERROR_CLIPBOARD_NOT_OPEN, FALSE);
    sprite9::platform::setClipboardText("");
    return TRUE;
}

BOOL IsClipboardFormatAvailable(UINT format) {
    return isTextFormat(format) && !sprite9::platform::clipboardText().empty();
}

HANDLE GetClipboardData(UINT format) {
    if (!clipboard().isOpen) return failWith(ERROR_CLIPBOARD_NOT_OPEN, nullptr);
    const std::string text = isTextFormat(format) ? withCarriageReturns(sprite9::platform::clipboardText()) : "";
    if (text.empty()) return nullptr;
    return format == CF_UNICODETEXT ? blockOf(sprite9::support::toWide(text)) : blockOf(text);
}

HANDLE SetClipboardData(UINT format, HANDLE block) {
    if (!clipboard().isOpen) return failWith(ERROR_CLIPBOARD_NOT_OPEN, nullptr);
    if (!isTextFormat(format)) return sprite9Unsupported("SetClipboardData for what is not text"), nullptr;
    const SIZE_T size = GlobalSize(block);
    if (size == 0) return nullptr;
    std::string text = format == CF_UNICODETEXT ? utf8(static_cast<const wchar_t*>(block), size / sizeof(wchar_t))
                                                : utf8(static_cast<const char*>(block), size);
    std::erase(text, '\r');
    sprite9::platform::setClipboardText(text);
    return clipboard().fromGame.emplace_back(block);
}
