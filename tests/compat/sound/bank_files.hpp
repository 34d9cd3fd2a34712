// Writes XACT's three kinds of file, as small as they can be.
#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <vector>

namespace sprite9::test::banks {

inline std::string number(std::size_t value, std::size_t size) {
    std::string bytes;
    for (std::size_t i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
    return bytes;
}
inline std::string u8(std::size_t value) { return number(value, 1); }
inline std::string u16(std::size_t value) { return number(value, 2); }
inline std::string u32(std::size_t value) { return number(value, 4); }
inline std::string f32(float value) { return u32(std::bit_cast<std::uint32_t>(value)); }
inline std::string zeros(std::size_t count) { return std::string(count, '\0'); }
inline std::string bankName(const std::string& name) { return name + zeros(64 - name.size()); }

// Volumes as the files have them.
inline constexpr std::size_t kFullVolume = 180;
inline constexpr std::size_t kQuarterVolume = 90;

/// Mono, 24 kHz and 8 bits.
inline constexpr std::size_t kPlainFormat = 1 << 2 | 24000 << 5 | 1 << 23;

struct Wave {
    std::string samples;
    std::size_t format = kPlainFormat;
    std::size_t loopBegin = 0;
    std::size_t loopLength = 0;
};

inline std::string waveBankOf(const std::vector<std::string>& segments) {
    std::string header = "WBND" + u32(46) + u32(44);
    std::string body;
    for (const std::string& segment : segments) {
        header += u32(52 + body.size()) + u32(segment.size());
        body += segment;
    }
    return header + body;
}

/// It is called "Waves", and its waves "0", "1" and so on.
inline std::string waveBank(const std::vector<Wave>& waves) {
    std::string entries;
    std::string names;
    std::string samples;
    for (const Wave& wave : waves) {
        names += bankName(std::to_string(names.size() / 64));
        entries += u32(0) + u32(wave.format) + u32(samples.size()) + u32(wave.samples.size()) + u32(wave.loopBegin) +
                   u32(wave.loopLength);
        samples += wave.samples;
    }
    const std::string description =
        u32(0x10000) + u32(waves.size()) + bankName("Waves") + u32(24) + u32(64) + u32(4) + zeros(12);
    return waveBankOf({description, entries, "", names, samples});
}

struct Limit {
    std::string bytes() const { return u8(count) + u16(fadeIn) + u16(fadeOut) + u8(whenFull << 3); }

    std::size_t count = 255;
    std::size_t whenFull = 0;
    std::size_t fadeIn = 0;
    std::size_t fadeOut = 0;
};

/// The categories are Global, and in it Default and Music, which has that limit. The variables are the global Speed and
/// each cue's Distance. A curve takes Distance from 0 to 10 to a volume from 0 to -40 dB, and another takes Speed from
/// 0 to 1 to a pitch of up to an octave.
inline constexpr std::size_t kDistanceCurve = 77 + 3 * 10 + 2 * 13;
inline constexpr std::size_t kSpeedCurve = kDistanceCurve + 5 + 2 * 9;
inline std::string settingsFile(Limit music, const std::string& cueVariable = "Distance") {
    using namespace std::string_literals;
    const auto category = [](Limit limit, std::size_t parent) {
        return limit.bytes() + u16(parent) + u8(kFullVolume) + u8(2);
    };
    const auto curve = [](std::size_t variable, std::size_t target, float x, float y) {
        return u16(variable) + u8(2) + u16(target) + zeros(9) + f32(x) + f32(y) + u8(0);
    };
    const std::string body = category({}, 0xFFFF) + category({}, 0) + category(music, 0) + u8(1) + zeros(8) + f32(1) +
                             u8(5) + zeros(8) + f32(10) + curve(1, 0, 10, -4000) + curve(0, 1, 1, 1200);
    const std::string categories = "Global\0Default\0Music\0"s;
    const std::size_t names = 77 + body.size();
    return "XGSF" + u16(46) + u16(42) + zeros(10) + u8(3) + u16(3) + u16(2) + zeros(4) + u16(2) + zeros(4) + u32(77) +
           u32(107) + zeros(16) + u32(names) + u32(names + categories.size()) + u32(kDistanceCurve) + zeros(8) + body +
           categories + "Speed\0"s + cueVariable + u8(0);
}

inline std::string eventHead(std::size_t type, std::size_t milliseconds = 0) {
    return u32(type | milliseconds << 5) + u16(0) + u8(0xFF);
}

inline std::string playEvent(std::size_t wave, std::size_t loops = 0, std::size_t milliseconds = 0) {
    return eventHead(1, milliseconds) + u8(0) + u16(wave) + u8(0) + u8(loops) + u32(0);
}

struct Sound {
    /// For one that starts so far into the file.
    std::string bytes(std::size_t offset) const {
        std::string head = u8((events.empty() ? 0 : 1) | (curve != 0 ? 2 : 0)) + u16(category) + u8(volume) +
                           u16(cents) + u8(priority) + u16(0);
        head += events.empty() ? u16(wave) + u8(0) : u8(1);
        if (curve != 0) head += u16(7) + u8(1) + u32(curve);
        if (events.empty()) return head;
        head += u8(kFullVolume) + u32(offset + head.size() + 9) + u32(0) + u8(events.size());
        for (const std::string& event : events) head += event;
        return head;
    }

    std::size_t wave = 0;               ///< Unless it has events.
    std::vector<std::string> events{};  ///< Those of its one track.
    std::size_t category = 1;
    std::size_t volume = kFullVolume;
    std::size_t cents = 0;
    std::size_t priority = 0;
    std::size_t curve = 0;
};

struct Cue {
    std::vector<Sound> sounds;
    Limit limit{};
    std::size_t order = 0;
};

/// Its cues are called "a", "b" and so on.
inline std::string soundBank(const std::vector<Cue>& cues) {
    constexpr std::size_t kWaveBankNames = 138;
    constexpr std::size_t kBody = kWaveBankNames + 64;
    std::string body;
    std::string table;
    std::string names;
    for (const Cue& cue : cues) {
        std::string choices = u16(cue.sounds.size()) + u16(cue.order | 1 << 3) + u32(0);
        const std::size_t first = kBody + body.size();
        for (const Sound& sound : cue.sounds) {
            choices += u32(kBody + body.size()) + u8(0) + u8(255);
            body += sound.bytes(kBody + body.size());
        }
        table += (cue.sounds.size() == 1 ? u8(4) + u32(first) : u8(0) + u32(kBody + body.size())) + u32(0xFFFFFFFF) +
                 cue.limit.bytes();
        body += choices;
        names += u16('a' + names.size() / 2);
    }
    return "SDBK" + u16(46) + u16(43) + zeros(10) + u8(1) + u16(0) + u16(cues.size()) + zeros(4) + u8(1) + zeros(6) +
           u32(0xFFFFFFFF) + u32(kBody + body.size()) + u32(kBody + body.size() + table.size()) + zeros(12) +
           u32(kWaveBankNames) + zeros(12) + bankName("Sounds") + bankName("Waves") + body + table + names;
}

}  // namespace sprite9::test::banks
