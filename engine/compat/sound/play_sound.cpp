#include <stdexcept>

#include "audio/formats.hpp"
#include "compat/sound/output.hpp"
#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "support/files.hpp"
#include "support/immortal.hpp"

using namespace sprite9::win32;

namespace {

namespace audio = sprite9::audio;

/// PlaySound plays one sound at a time.
struct CurrentSound {
    std::mutex mutex;
    std::shared_ptr<audio::Track> track =
        std::make_shared<audio::Track>(audio::Track{.source = {}, .state = audio::TrackState::Ended});
};

bool hasEnded(const audio::Track& track) {
    const auto locked = sharedMixer().lock();
    return track.state == audio::TrackState::Ended;
}

/// `name` may be a number, and not a string.
std::shared_ptr<audio::Source> openWaveResource(Text name, HMODULE module) {
    HRSRC resource = FindResource(module, name, "WAVE");
    const void* bytes = resource != nullptr ? LockResource(LoadResource(module, resource)) : nullptr;
    if (bytes == nullptr) throw std::runtime_error("the program has no WAVE resource of that name");
    return audio::decodeSound({static_cast<const std::byte*>(bytes), SizeofResource(module, resource)});
}

bool isResource(DWORD flags) { return (flags & SND_RESOURCE) == SND_RESOURCE; }

std::shared_ptr<audio::Source> openSound(Text sound, HMODULE module, DWORD flags) {
    if (isResource(flags)) return openWaveResource(sound, module);
    if ((flags & SND_MEMORY) != 0) {
        const auto* image = sound.wide != nullptr ? reinterpret_cast<const std::byte*>(sound.wide)
                                                  : reinterpret_cast<const std::byte*>(sound.narrow);
        DWORD size = 0;  // Only a RIFF header says how much memory there is.
        if (memcmp(image, "RIFF", 4) == 0) memcpy(&size, image + 4, sizeof size);
        return audio::decodeSound({image, size == 0 ? 4 : std::size_t{size} + 8});
    }
    std::filesystem::path file = pathOf(sound);
    if (!file.has_extension() && !std::filesystem::exists(file)) file = pathOf((utf8(sound) + ".wav").c_str());
    return audio::openStream(sprite9::support::readFile(file));
}

}  // namespace

BOOL PlaySound(Text sound, HMODULE module, DWORD flags) {
    auto& current = sprite9::support::immortal<CurrentSound>();
    std::unique_lock lock(current.mutex);
    if ((flags & SND_NOSTOP) != 0 && !hasEnded(*current.track)) return FALSE;
    {
        const auto locked = sharedMixer().lock();
        current.track->state = audio::TrackState::Ended;
    }
    if (isNull(sound) || (flags & SND_PURGE) != 0) return TRUE;

    const bool isNamed = isResource(flags) || (flags & SND_MEMORY) == 0;
    const std::string call = isNamed ? "PlaySound of '" + utf8(sound) + "'" : "PlaySound";
    const auto source =
        guarded(call, std::shared_ptr<audio::Source>(), [&] { return openSound(sound, module, flags); });
    if (!source) return FALSE;
    const bool waits = (flags & SND_ASYNC) == 0;
    const auto track =
        std::make_shared<audio::Track>(audio::Track{source, {.looping = !waits && (flags & SND_LOOP) != 0}});
    sharedMixer().start(current.track = track);
    lock.unlock();
    while (waits && !hasEnded(*track)) Sleep(2);
    return TRUE;
}
