#include "compat/sound/xact/banks.hpp"

#include "compat/sound/xact/performers.hpp"
#include "compat/win32/base/text.hpp"

namespace sprite9::win32::xact {
namespace {

enum class Launch { Prepare, Play };

/// What the two kinds of bank have in common.
template <class Interface>
class BankOf : public Interface, public Bank {
public:
    explicit BankOf(Stage& shared) : stage_(shared) {}

    HRESULT Destroy() override {
        return stage_.callAndNotify("XACT's Destroy", [&] { stage_.destroyBank(*this); });
    }

    HRESULT Stop(XACTINDEX index, DWORD flags) override {
        return stage_.call("XACT's Stop", [&] {
            checkIndex(index);
            for (const auto& performance : underWay(index)) performance->stop(flags);
        });
    }

protected:
    virtual void checkIndex(XACTINDEX index) const = 0;
    Stage& stage() const { return stage_; }

    auto underWay(XACTINDEX index) const {
        return stage_.performancesWhere(
            [&](const Performance& each) { return each.isFrom(*this, index) && each.isUnderWay(); });
    }

    auto ownPerformances() const {
        return stage_.performancesWhere([&](const Performance& each) { return each.isFrom(*this); });
    }

    /// Plays what `make` gives, if it is to be played. Without `to`, the engine owns it.
    template <class Face, class Make>
    HRESULT launch(Launch how, XACTINDEX index, Face** to, Make make) {
        return stage_.call(how == Launch::Play ? "XACT's Play" : "XACT's Prepare", [&] {
            if (to != nullptr || how == Launch::Prepare) given(to) = nullptr;
            checkIndex(index);
            const auto made = make(to != nullptr ? Ownership::Game : Ownership::Engine);
            if (how == Launch::Play) made->play();
            stage_.performances.push_back(made);
            if (to != nullptr) *to = made.get();
        });
    }

private:
    Stage& stage_;
};

class SoundBank final : public BankOf<IXACT3SoundBank> {
public:
    SoundBank(Stage& shared, Bytes file) : BankOf(shared), cues_(readSoundBank(file)) {}

    void retire() override {
        for (const auto& cue : ownPerformances()) cue->destroy();
        stage().notifier.post(XACTNOTIFICATIONTYPE_SOUNDBANKDESTROYED, {.soundBank = this}, shared_from_this());
    }

    XACTINDEX GetCueIndex(PCSTR name) override { return indexOfName(cues_, name); }

    HRESULT GetNumCues(XACTINDEX* count) override {
        return stage().call("GetNumCues", [&] { given(count) = static_cast<XACTINDEX>(cues_.size()); });
    }

    HRESULT GetCueProperties(XACTINDEX index, XACT_CUE_PROPERTIES* properties) override {
        return stage().call("GetCueProperties", [&] {
            checkIndex(index);
            const CueDesign& cue = cues_[index];
            given(properties) = {.friendlyName = {},
                                 .interactive = cue.sounds.entries.empty(),
                                 .iaVariableIndex = XACTINDEX_INVALID,
                                 .numVariations = static_cast<XACTINDEX>(cue.sounds.entries.size()),
                                 .maxInstances = cue.limit.count,
                                 .currentInstances = static_cast<BYTE>(underWay(index).size())};
            store(properties->friendlyName, sizeof properties->friendlyName, cue.name);
        });
    }

    HRESULT Prepare(XACTINDEX index, DWORD /*flags*/, XACTTIME offset, IXACT3Cue** cue) override {
        return launchCue(Launch::Prepare, index, offset, cue);
    }
    HRESULT Play(XACTINDEX index, DWORD /*flags*/, XACTTIME offset, IXACT3Cue** cue) override {
        return launchCue(Launch::Play, index, offset, cue);
    }

    HRESULT GetState(DWORD* state) override {
        return stage().call("XACT's GetState",
                            [&] { given(state) = ownPerformances().empty() ? 0 : XACT_STATE_INUSE; });
    }

private:
    void checkIndex(XACTINDEX index) const override {
        demand(index < cues_.size(), XACTENGINE_E_INVALIDCUEINDEX, "the sound bank has no such cue");
    }

    HRESULT launchCue(Launch how, XACTINDEX index, XACTTIME offset, IXACT3Cue** to) {
        return launch(how, index, to, [&](Ownership ownership) {
            CueDesign& design = cues_[index];
            demand(!design.sounds.entries.empty(), E_NOTIMPL, "interactive cues are not supported");
            demand(offset >= 0, E_INVALIDARG, "an offset must be at least 0");
            auto cue = std::make_shared<Cue>(stage(),
                                             PerformanceDesc{design.sounds.choose(stage().random), this, index,
                                                             design.limit, offset / 1000.0, ownership},
                                             this);
            cue->announce(XACTNOTIFICATIONTYPE_CUEPREPARED);
            return cue;
        });
    }

    std::vector<CueDesign> cues_;
};

class WaveBank final : public BankOf<IXACT3WaveBank> {
public:
    /// `file` may be the bytes of `kept`.
    WaveBank(Stage& shared, Bytes file, std::vector<std::byte> kept)
        : BankOf(shared), kept_(std::move(kept)), waves_(WaveBankFile::read(file)) {}

    const WaveBankFile* waves() const override { return &waves_; }

    void retire() override {
        for (const auto& wave : ownPerformances()) wave->destroy();
        for (const auto& cue : users()) cue->stop(XACT_FLAG_STOP_IMMEDIATE);
        announce(XACTNOTIFICATIONTYPE_WAVEBANKDESTROYED);
    }

    void announce(XACTNOTIFICATIONTYPE type) { stage().notifier.post(type, {.waveBank = this}, shared_from_this()); }

    HRESULT GetNumWaves(XACTINDEX* count) override {
        return stage().call("GetNumWaves", [&] { given(count) = static_cast<XACTINDEX>(waves_.recordings.size()); });
    }

    XACTINDEX GetWaveIndex(PCSTR name) override { return indexOfName(waves_.recordings, name); }

    HRESULT Prepare(XACTINDEX index, DWORD flags, DWORD offset, XACTLOOPCOUNT loops, IXACT3Wave** wave) override {
        return launch(Launch::Prepare, index, wave,
                      [&](Ownership owner) { return makeWave(index, flags, offset, loops, owner); });
    }

    HRESULT Play(XACTINDEX index, DWORD flags, DWORD offset, XACTLOOPCOUNT loops, IXACT3Wave** wave) override {
        return launch(Launch::Play, index, wave,
                      [&](Ownership owner) { return makeWave(index, flags, offset, loops, owner); });
    }

    HRESULT GetState(DWORD* state) override {
        return stage().call("XACT's GetState",
                            [&] { given(state) = XACT_STATE_PREPARED | (users().empty() ? 0 : XACT_STATE_INUSE); });
    }

private:
    void checkIndex(XACTINDEX index) const override {
        demand(index < waves_.recordings.size(), XACTENGINE_E_INVALIDWAVEINDEX, "the bank has no such wave");
    }

    std::vector<std::shared_ptr<Performance>> users() const {
        return stage().performancesWhere([&](const Performance& each) { return each.uses(waves_); });
    }

    std::shared_ptr<Wave> makeWave(XACTINDEX index, DWORD flags, DWORD offset, XACTLOOPCOUNT loops, Ownership owner) {
        const int rate = std::max(waves_.recordings[index].format.sound.sampleRate, 1);
        const double seconds = static_cast<double>(offset) / ((flags & XACT_FLAG_UNITS_SAMPLES) != 0 ? rate : 1000);
        return std::make_shared<Wave>(
            stage(), PerformanceDesc{SoundDesign::of({waves_.name, index}, loops), this, index, {}, seconds, owner});
    }

    std::vector<std::byte> kept_;
    WaveBankFile waves_;
};

IXACT3WaveBank* addWaveBank(Stage& stage, Bytes file, std::vector<std::byte> kept) {
    const auto bank = std::make_shared<WaveBank>(stage, file, std::move(kept));
    stage.banks.push_back(bank);
    bank->announce(XACTNOTIFICATIONTYPE_WAVEBANKPREPARED);
    return bank.get();
}

std::vector<std::byte> readStartOfBank(const XACT_STREAMING_PARAMETERS& from, std::uint64_t size) {
    const DWORD fileSize = GetFileSize(from.file, nullptr);
    demand(fileSize != INVALID_FILE_SIZE, XACTENGINE_E_READFILE, "the handle is not that of an open file");
    if (from.offset + size > fileSize) support::failTruncated();
    std::vector<std::byte> bytes(size);
    LONG high = 0;
    DWORD count = 0;
    SetFilePointer(from.file, static_cast<LONG>(from.offset), &high, FILE_BEGIN);
    ReadFile(from.file, bytes.data(), static_cast<DWORD>(size), &count, nullptr);
    demand(count == size, XACTENGINE_E_READFILE, "the file cannot be read");
    return bytes;
}

}  // namespace

IXACT3SoundBank* loadSoundBank(Stage& stage, Bytes file) {
    const auto bank = std::make_shared<SoundBank>(stage, file);
    stage.banks.push_back(bank);
    return bank.get();
}

IXACT3WaveBank* loadWaveBank(Stage& stage, Bytes file) { return addWaveBank(stage, file, {}); }

IXACT3WaveBank* loadWaveBank(Stage& stage, const XACT_STREAMING_PARAMETERS& from) {
    std::vector<std::byte> bytes =
        readStartOfBank(from, WaveBankFile::sizeFrom(readStartOfBank(from, WaveBankFile::kHeaderSize)));
    const Bytes file = bytes;
    return addWaveBank(stage, file, std::move(bytes));
}

}  // namespace sprite9::win32::xact
