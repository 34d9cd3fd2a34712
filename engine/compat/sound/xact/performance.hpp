#pragma once

#include "compat/sound/xact/wave_voice.hpp"

namespace sprite9::win32::xact {

enum class Ownership { Game, Engine };

struct PerformanceDesc {
    std::shared_ptr<SoundDesign> sound;
    const Bank* bank = nullptr;  ///< The one that it was asked of.
    XACTINDEX index = 0;         ///< Its place there.
    InstanceLimit limit{};
    double startSeconds = 0;
    Ownership ownership = Ownership::Game;  ///< The engine destroys its own when they stop.
};

/// One playing of a sound, which a game knows as a cue or as a wave. Every call needs the stage's lock.
class Performance : public std::enable_shared_from_this<Performance> {
public:
    /// Refuses a sound whose waves are not loaded or cannot be played.
    Performance(Stage& stage, PerformanceDesc desc);
    Performance(const Performance&) = delete;
    Performance& operator=(const Performance&) = delete;
    virtual ~Performance() = default;

    void play();
    /// Without XACT_FLAG_STOP_IMMEDIATE, it first fades or is released as its designer chose.
    void stop(DWORD flags);
    void setPaused(bool isPaused) { isPaused_ = isPaused; }
    void destroy();
    /// Is called before each of XAudio2's passes.
    void advance(Milliseconds step);

    DWORD state() const;
    bool isUnderWay() const { return phase_ != Phase::Prepared && phase_ != Phase::Stopped; }
    bool isFrom(const Bank& bank) const { return desc_.bank == &bank; }
    bool isFrom(const Bank& bank, XACTINDEX index) const { return isFrom(bank) && desc_.index == index; }
    bool isIn(std::size_t category) const { return stage_.isWithin(desc_.sound->category, category); }
    bool uses(const WaveBankFile& waves) const;

protected:
    virtual void announce(XACTNOTIFICATIONTYPE /*type*/) {}
    void setMatrix(UINT32 inputs, UINT32 outputs, const float* levels);
    Stage& stage() const { return stage_; }
    const PerformanceDesc& description() const { return desc_; }
    Variables& variables() { return variables_; }
    void setGain(float gain) { gain_ = gain; }
    void setCents(float cents) { cents_ = cents; }

private:
    enum class Phase { Prepared, Queued, Playing, Stopping, Stopped };

    /// A clip, with the choices that were made for it.
    struct Part {
        Clip* clip = nullptr;
        Milliseconds start{};
        std::uint8_t loopsLeft = 0;  ///< Of those that each make new choices.
        float gain = 1;
        float cents = 0;
        const WaveBankFile* waves = nullptr;
        std::optional<WaveVoice> voice{};  ///< None once it is over.
    };

    /// A limit that applies, and the performances that count toward it, oldest first.
    struct Crowd {
        bool isFull() const { return limit.count != InstanceLimit::kNone && members.size() >= limit.count; }

        InstanceLimit limit;
        std::vector<std::shared_ptr<Performance>> members;
    };

    void chooseWave(Part& part, double startSeconds);
    std::vector<Crowd> crowds() const;
    void replaceOneOf(const Crowd& crowd);
    void beginIfThereIsRoom();
    void fadeOut(Milliseconds length);
    void finish();
    void advancePart(Part& part);

    std::vector<const Curve*> curvesOf(const Clip& clip) const;
    Milliseconds releaseLength() const;
    float valueOf(std::size_t variable) const;
    float fadeGain() const;
    float baseGain() const { return gain_ * desc_.sound->gain * stage_.gainOf(desc_.sound->category); }
    void applySettings(Part& part) const;

    Stage& stage_;
    PerformanceDesc desc_;
    Variables variables_;
    std::vector<Part> parts_;
    Phase phase_ = Phase::Prepared;
    bool isPaused_ = false;
    float gain_ = 1;
    float cents_ = 0;
    std::optional<audio::ChannelMatrix> matrix_;
    Milliseconds age_{};  ///< How long it has played.
    Milliseconds fadeIn_{};
    Milliseconds fadeOut_{};
    Milliseconds stoppedAt_{};  ///< This and the next are ages, and count once it is stopping.
    Milliseconds endsAt_{};
};

}  // namespace sprite9::win32::xact
