// What Sound, Voice and Audio do with their arguments: checking settings, and opening files.
#pragma once

#include <algorithm>
#include <cmath>

#include <sprite9/error.hpp>

#include "support/files.hpp"

namespace sprite9::audio {

inline void requireSetting(bool holds, const char* rule) {
    if (!holds) throw Error(ErrorCode::InvalidArgument, rule);
}

inline float checkedVolume(float volume) {
    requireSetting(std::isfinite(volume) && volume >= 0, "a volume must be finite and at least 0");
    return volume;
}

inline float checkedPan(float pan) {
    requireSetting(!std::isnan(pan), "a pan must be a number");
    return std::clamp(pan, -1.0F, 1.0F);
}

inline float checkedPitch(float pitch) {
    requireSetting(pitch > 0 && pitch <= 64, "a pitch must be above 0 and at most 64");
    return pitch;
}

/// Gives the file's bytes to `open`, and puts the file's name into what that throws.
template <class Open>
auto openSoundFile(const std::filesystem::path& file, Open open) {
    std::vector<std::byte> bytes = support::readFile(file);
    try {
        return open(std::move(bytes));
    } catch (const Error& cause) {
        throw Error(cause.code(), "cannot load '" + file.string() + "': " + cause.what());
    }
}

}  // namespace sprite9::audio
