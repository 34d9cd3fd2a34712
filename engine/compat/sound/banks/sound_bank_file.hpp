// The cues in an .xsb file. A cue chooses a sound, and a sound plays clips, each of which chooses a wave.
#pragma once

#include <memory>
#include <vector>

#include "compat/sound/banks/fields.hpp"
#include "compat/sound/banks/playlist.hpp"

namespace sprite9::win32::xact {

inline constexpr std::uint8_t kLoopsForever = 255;

struct WaveName {
    std::string bank;
    std::size_t index = 0;
};

/// A value that is drawn from between two.
struct Spread {
    float least = 0;
    float greatest = 0;
};

/// What XACT calls a play wave event, with the settings of its track.
struct Clip {
    Playlist<WaveName> waves;
    Milliseconds start{};
    Milliseconds randomDelay{};
    std::uint8_t loops = 0;  ///< After the first playing.
    bool variesOnLoop = false;
    float gain = 1;
    Spread randomGain{1, 1};
    Spread randomCents{};
    std::vector<std::uint32_t> curves{};  ///< Keys of SettingsFile::curves.
};

struct SoundDesign {
    /// One that just plays a wave.
    static std::shared_ptr<SoundDesign> of(WaveName wave, std::uint8_t loops = 0);

    std::optional<std::size_t> category;
    float gain = 1;
    int cents = 0;
    int priority = 0;  ///< 0 is the highest.
    std::vector<Clip> clips;
};

struct CueDesign {
    std::string name;
    Playlist<std::shared_ptr<SoundDesign>> sounds;  ///< None for an interactive cue.
    InstanceLimit limit;
};

/// What cannot be played, such as a marker, is logged and left out.
std::vector<CueDesign> readSoundBank(Bytes file);

}  // namespace sprite9::win32::xact
