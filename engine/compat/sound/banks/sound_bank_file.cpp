#include "compat/sound/banks/sound_bank_file.hpp"

namespace sprite9::win32::xact {
namespace {

/// Where the header has its counts, and its offsets.
enum class BankField : std::uint8_t {
    SimpleCueCount = 19,
    ComplexCueCount = 21,
    WaveBankCount = 27,
    SimpleCues = 34,
    ComplexCues = 38,
    CueNames = 42,
    WaveBankNames = 58,
};

enum class TrackEvent : std::uint8_t {
    Stop = 0,
    Play = 1,
    PlayChosen = 3,
    PlayVaried = 4,
    PlayChosenAndVaried = 6,
    Pitch = 7,
    Volume = 8,
    Marker = 9,
    RepeatingPitch = 16,
    RepeatingVolume = 17,
    RepeatingMarker = 18,
};

enum class ChoiceTable : std::uint8_t { Waves = 0, Sounds = 1, Interactive = 3, UnweightedWaves = 4 };

int readWeight(ByteReader& in) {
    const int from = in.u8();
    return in.u8() - from;
}

std::vector<std::uint32_t> readCurveKeys(ByteReader& in) {
    std::vector<std::uint32_t> keys(in.u8());
    for (std::uint32_t& key : keys) key = in.u32();
    return keys;
}

/// One that starts with its own size.
ByteReader readSizedBlock(ByteReader& in) { return ByteReader(in.take(in.u16() - sizeof(std::uint16_t))); }

void readRandomness(ByteReader& in, Clip& clip) {
    constexpr unsigned kVariesPitch = 0x1000;
    constexpr unsigned kVariesVolume = 0x2000;
    constexpr unsigned kVariesOnLoop = 0x0300;
    const auto readCents = [&] { return static_cast<float>(static_cast<std::int16_t>(in.u16())); };
    const Spread cents{readCents(), readCents()};
    const Spread gain{readGain(in), readGain(in)};
    in.take(4 * sizeof(float));  // The spreads of the filter.
    const unsigned flags = in.u16();
    if ((flags & kVariesPitch) != 0) clip.randomCents = cents;
    if ((flags & kVariesVolume) != 0) clip.randomGain = gain;
    if ((flags & kVariesOnLoop) != 0) clip.variesOnLoop = true;
}

void skipEvent(ByteReader& in, TrackEvent event) {
    noteLeftOut("stop, pitch, volume and marker events");
    constexpr std::size_t kRepeatSize = 4;
    const std::size_t repeat = event >= TrackEvent::RepeatingPitch ? kRepeatSize : 0;
    switch (event) {
        case TrackEvent::Stop: in.u8(); break;
        case TrackEvent::Marker:
        case TrackEvent::RepeatingMarker: in.take(sizeof(std::uint32_t) + repeat); break;
        case TrackEvent::Pitch:
        case TrackEvent::Volume:
        case TrackEvent::RepeatingPitch:
        case TrackEvent::RepeatingVolume: {
            constexpr std::size_t kValueSize = 14;
            const bool isRamp = (in.u8() & 1) != 0;
            in.take(kValueSize + (isRamp ? 0 : repeat));
            break;
        }
        default: support::failDamaged("a track has an event of an unknown type");
    }
}

class SoundBankReader {
public:
    explicit SoundBankReader(Bytes file) : file_(file) {
        ByteReader header(file);
        version_ = readSignature(header, "SDBK", "sound bank");
        waveBanks_.resize(field(BankField::WaveBankCount).u8());
        ByteReader names = table(BankField::WaveBankNames);
        for (std::string& name : waveBanks_) name = support::textBeforeNul(names.take(kBankNameSize));
    }

    std::vector<CueDesign> readCues() {
        const std::size_t simpleCount = field(BankField::SimpleCueCount).u16();
        std::vector<CueDesign> cues(simpleCount + field(BankField::ComplexCueCount).u16());
        ByteReader simple = table(BankField::SimpleCues);
        ByteReader complex = table(BankField::ComplexCues);
        ByteReader names = table(BankField::CueNames);
        for (std::size_t i = 0; i < cues.size(); ++i) {
            if (!names.rest().empty()) cues[i].name = readName(names);
            readSounds(i < simpleCount ? simple : complex, cues[i]);
            if (i < simpleCount) continue;
            complex.u32();  // The transitions of an interactive cue.
            cues[i].limit = InstanceLimit::read(complex);
        }
        return cues;
    }

private:
    ByteReader field(BankField which) const { return ByteReader::at(file_, static_cast<std::size_t>(which)); }

    /// An empty one if the bank lacks it.
    ByteReader table(BankField which) const {
        constexpr std::uint32_t kAbsent = 0xFFFFFFFF;
        const std::uint32_t offset = field(which).u32();
        return ByteReader::at(file_, offset == kAbsent ? file_.size() : offset);
    }

    /// Parts of a file can name one another many times over, so its size is no bound on the work.
    void countPart() {
        constexpr std::size_t kMaxParts = 1 << 18;
        if (++parts_ > kMaxParts) support::failDamaged("a sound bank can have at most 262144 sounds, events and waves");
    }

    WaveName readWaveName(ByteReader& in) {
        countPart();
        const std::size_t index = in.u16();
        const std::size_t bank = in.u8();
        if (bank >= waveBanks_.size())
            support::failDamaged("a sound names a wave bank that the sound bank does not list");
        return {waveBanks_[bank], index};
    }

    void readSounds(ByteReader& in, CueDesign& cue) {
        constexpr unsigned kHasOneSound = 0x4;
        const bool hasOneSound = (in.u8() & kHasOneSound) != 0;
        const std::uint32_t offset = in.u32();
        if (hasOneSound) return cue.sounds.entries.push_back({soundAt(offset)});

        ByteReader choices = ByteReader::at(file_, offset);
        const std::size_t count = choices.u16();
        const unsigned flags = choices.u16();
        choices.u32();  // The variable of an interactive cue.
        cue.sounds.order = static_cast<PlayOrder>(flags & 7);
        const auto kind = static_cast<ChoiceTable>(flags >> 3 & 7);
        if (kind == ChoiceTable::Interactive) return;
        for (std::size_t i = 0; i < count; ++i) {
            auto sound = kind == ChoiceTable::Sounds ? soundAt(choices.u32()) : SoundDesign::of(readWaveName(choices));
            cue.sounds.entries.push_back(
                {std::move(sound), kind == ChoiceTable::UnweightedWaves ? 1 : readWeight(choices)});
        }
    }

    std::shared_ptr<SoundDesign> soundAt(std::uint32_t offset) {
        constexpr unsigned kHasTracks = 0x1;
        constexpr unsigned kHasOwnCurves = 0x2;
        constexpr unsigned kHasTrackCurves = 0x4;
        constexpr unsigned kHasAnyCurves = 0xE;
        constexpr unsigned kHasReverb = 0x10;
        countPart();
        ByteReader in = ByteReader::at(file_, offset);
        const unsigned flags = in.u8();
        auto sound = std::make_shared<SoundDesign>(
            SoundDesign{in.u16(), readGain(in), static_cast<std::int16_t>(in.u16()), in.u8(), {}});
        in.u16();  // Its size.
        std::vector<Clip> tracks((flags & kHasTracks) != 0 ? in.u8() : 1);
        if ((flags & kHasTracks) == 0) tracks.front().waves.entries.push_back({readWaveName(in)});

        if ((flags & kHasAnyCurves) != 0) {
            ByteReader keys = readSizedBlock(in);
            const auto shared = (flags & kHasOwnCurves) != 0 ? readCurveKeys(keys) : std::vector<std::uint32_t>();
            for (Clip& track : tracks) {
                if ((flags & kHasTrackCurves) != 0) track.curves = readCurveKeys(keys);
                track.curves.insert(track.curves.end(), shared.begin(), shared.end());
            }
        }
        if ((flags & kHasReverb) != 0) {
            noteLeftOut("reverb presets");
            in.u16();
            readCurveKeys(in);
        }
        if ((flags & kHasTracks) == 0) {
            sound->clips = std::move(tracks);
        } else {
            for (Clip& track : tracks) readTrack(in, track, sound->clips);
        }
        return sound;
    }

    /// Each of its clips starts as a copy of `track`.
    void readTrack(ByteReader& in, Clip& track, std::vector<Clip>& clips) {
        track.gain = readGain(in);
        ByteReader events = ByteReader::at(file_, in.u32());
        if (version_ > kOldestContentVersion && (in.u32() & 1) != 0) noteLeftOut("filters");
        for (unsigned left = events.u8(); left > 0; --left) {
            countPart();
            const std::uint32_t head = events.u32();
            const auto event = static_cast<TrackEvent>(head & 0x1F);
            track.start = Milliseconds(head >> 5 & 0xFFFF);
            track.randomDelay = Milliseconds(events.u16());
            events.u8();
            const bool isChosen = event == TrackEvent::PlayChosen || event == TrackEvent::PlayChosenAndVaried;
            const bool isVaried = event == TrackEvent::PlayVaried || event == TrackEvent::PlayChosenAndVaried;
            if (event != TrackEvent::Play && !isChosen && !isVaried) {
                skipEvent(events, event);
                continue;
            }
            Clip& clip = clips.emplace_back(track);
            events.u8();  // Its flags.
            if (!isChosen) clip.waves.entries.push_back({readWaveName(events)});
            clip.loops = events.u8();
            events.u32();  // Its place among surround speakers.
            if (isVaried) readRandomness(events, clip);
            if (isChosen) readWaveChoices(events, clip);
        }
    }

    void readWaveChoices(ByteReader& in, Clip& clip) {
        constexpr unsigned kChoosesOnLoop = 0xF0;
        const std::size_t count = in.u16();
        const unsigned flags = in.u16();
        in.u32();
        if (count == 0) support::failDamaged("an event has no wave to play");
        clip.waves.order = static_cast<PlayOrder>(flags & 0xF);
        if ((flags & kChoosesOnLoop) != 0 && count > 1) clip.variesOnLoop = true;
        for (std::size_t i = 0; i < count; ++i) clip.waves.entries.push_back({readWaveName(in), readWeight(in)});
    }

    Bytes file_;
    unsigned version_ = 0;
    std::vector<std::string> waveBanks_;
    std::size_t parts_ = 0;
};

}  // namespace

std::shared_ptr<SoundDesign> SoundDesign::of(WaveName wave, std::uint8_t loops) {
    auto sound = std::make_shared<SoundDesign>();
    sound->clips.push_back({.waves = {.entries = {{std::move(wave)}}}, .loops = loops});
    return sound;
}

std::vector<CueDesign> readSoundBank(Bytes file) { return SoundBankReader(file).readCues(); }

}  // namespace sprite9::win32::xact
