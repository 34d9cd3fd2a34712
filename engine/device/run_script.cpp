#include "device/run_script.hpp"

#include <charconv>
#include <cstdlib>
#include <string>

#include <sprite9/error.hpp>

namespace sprite9::detail {
namespace {

std::string valueOf(const char* variable) {
    const char* value = std::getenv(variable);
    return value != nullptr ? value : "";
}

std::optional<std::uint64_t> parseFrames(const std::string& text) {
    if (text.empty()) return std::nullopt;
    std::uint64_t frames = 0;
    const char* last = text.data() + text.size();
    const auto [end, failure] = std::from_chars(text.data(), last, frames);
    if (failure != std::errc() || end != last || frames == 0) {
        throw Error(ErrorCode::InvalidArgument, "SPRITE9_FRAMES is '" + text + "', but must be a whole number from 1");
    }
    return frames;
}

/// Absolute, because games change their working directory.
std::filesystem::path pathOf(const char* variable) {
    const std::string file = valueOf(variable);
    return file.empty() ? std::filesystem::path() : std::filesystem::absolute(file);
}

}  // namespace

RunScript RunScript::fromEnvironment() {
    return {.frames = parseFrames(valueOf("SPRITE9_FRAMES")),
            .screenshot = pathOf("SPRITE9_SCREENSHOT"),
            .capture = pathOf("SPRITE9_CAPTURE"),
            .overlay = valueOf("SPRITE9_OVERLAY") == "1"};
}

}  // namespace sprite9::detail
