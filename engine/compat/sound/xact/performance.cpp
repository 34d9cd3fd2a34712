#include "compat/sound/xact/performance.hpp"

#include <algorithm>

namespace sprite9::win32::xact {
namespace {

using WhenFull = InstanceLimit::WhenFull;

// XACT keeps these variables up to date itself, in milliseconds.
constexpr std::string_view kAttackTime = "AttackTime";
constexpr std::string_view kReleaseTime = "ReleaseTime";

float drawFrom(Spread spread, RandomNumbers& random) {
    return std::lerp(spread.least, spread.greatest, std::uniform_real_distribution<float>()(random));
}

float partOf(Milliseconds time, Milliseconds whole) {
    return time >= whole ? 1 : static_cast<float>(time.count()) / static_cast<float>(whole.count());
}

}  // namespace

Performance::Performance(Stage& stage, PerformanceDesc desc)
    : stage_(stage), desc_(std::move(desc)), variables_(stage.settings, Scope::Cue) {
    age_ = std::chrono::round<Milliseconds>(std::chrono::duration<double>(desc_.startSeconds));
    for (Clip& clip : desc_.sound->clips) {
        const Milliseconds delay(
            std::uniform_int_distribution<Milliseconds::rep>(0, clip.randomDelay.count())(stage.random));
        Part& part =
            parts_.emplace_back(Part{&clip, clip.start + delay, clip.variesOnLoop ? clip.loops : std::uint8_t{0}});
        chooseWave(part, std::max(desc_.startSeconds - std::chrono::duration<double>(part.start).count(), 0.0));
    }
}

void Performance::chooseWave(Part& part, double startSeconds) {
    Clip& clip = *part.clip;
    const WaveName& wave = clip.waves.choose(stage_.random);
    part.waves = desc_.bank->waves() != nullptr ? desc_.bank->waves() : &stage_.waveBankNamed(wave.bank);
    demand(wave.index < part.waves->recordings.size(), XACTENGINE_E_INVALIDWAVEINDEX, "the bank has no such wave");
    part.gain = clip.gain * drawFrom(clip.randomGain, stage_.random);
    part.cents = drawFrom(clip.randomCents, stage_.random);
    part.voice.emplace(stage_, part.waves->recordings[wave.index], clip.variesOnLoop ? 0 : clip.loops, startSeconds);
}

bool Performance::uses(const WaveBankFile& waves) const {
    return std::any_of(parts_.begin(), parts_.end(),
                       [&](const Part& part) { return part.voice && part.waves == &waves; });
}

DWORD Performance::state() const {
    const DWORD paused = isPaused_ ? XACT_STATE_PAUSED : 0;
    switch (phase_) {
        case Phase::Prepared: return XACT_STATE_PREPARED | paused;
        case Phase::Stopping: return XACT_STATE_STOPPING | paused;
        case Phase::Stopped: return XACT_STATE_STOPPED;
        default: return XACT_STATE_PLAYING | paused;
    }
}

std::vector<Performance::Crowd> Performance::crowds() const {
    const auto playing = [&](auto holds) {
        return stage_.performancesWhere(
            [&](const Performance& other) { return other.phase_ == Phase::Playing && holds(other); });
    };
    std::vector<Crowd> found{
        {desc_.limit, playing([&](const Performance& other) { return other.isFrom(*desc_.bank, desc_.index); })}};
    const auto category = desc_.sound->category;
    if (category && *category < stage_.settings.categories.size()) {
        found.push_back({stage_.settings.categories[*category].limit,
                         playing([&](const Performance& other) { return other.isIn(*category); })});
    }
    return found;
}

void Performance::replaceOneOf(const Crowd& crowd) {
    const auto claimOf = [&](const Performance& member) -> float {
        if (crowd.limit.whenFull == WhenFull::ReplaceQuietest) return member.baseGain();
        if (crowd.limit.whenFull == WhenFull::ReplaceLowestPriority)
            return static_cast<float>(-member.desc_.sound->priority);
        return 0;  // Among equals, the oldest goes.
    };
    const auto weakest = std::min_element(crowd.members.begin(), crowd.members.end(),
                                          [&](const auto& a, const auto& b) { return claimOf(*a) < claimOf(*b); });
    (*weakest)->fadeOut(crowd.limit.fadeOut);
    fadeIn_ = crowd.limit.fadeIn;
}

void Performance::play() {
    demand(phase_ == Phase::Prepared, XACTENGINE_E_INVALIDUSAGE, "a cue or a wave can be played only once");
    for (const Crowd& crowd : crowds()) {
        if (!crowd.isFull() || (crowd.limit.whenFull != WhenFull::Fail && !crowd.members.empty())) continue;
        finish();
        throw Refusal(XACTENGINE_E_INSTANCELIMITFAILTOPLAY, "a cue has reached its limit of instances");
    }
    for (std::size_t i = 0; i < crowds().size(); ++i) {
        const Crowd crowd = crowds()[i];  // Counted anew, as one that is replaced may have been in both.
        if (crowd.isFull() && crowd.limit.whenFull != WhenFull::Queue) replaceOneOf(crowd);
    }
    phase_ = Phase::Queued;
    beginIfThereIsRoom();
}

void Performance::beginIfThereIsRoom() {
    const std::vector<Crowd> all = crowds();
    if (std::any_of(all.begin(), all.end(), [](const Crowd& crowd) { return crowd.isFull(); })) return;
    phase_ = Phase::Playing;
    announce(XACTNOTIFICATIONTYPE_CUEPLAY);
}

void Performance::stop(DWORD flags) {
    const bool isHeard = (phase_ == Phase::Playing || phase_ == Phase::Stopping) && !isPaused_;
    if ((flags & XACT_FLAG_STOP_IMMEDIATE) != 0 || !isHeard) return finish();
    if (phase_ == Phase::Playing) fadeOut(desc_.limit.fadeOut);
}

void Performance::fadeOut(Milliseconds length) {
    phase_ = Phase::Stopping;
    fadeOut_ = length;
    stoppedAt_ = age_;
    endsAt_ = age_ + (length > Milliseconds::zero() ? length : releaseLength());
    if (endsAt_ == age_ || isPaused_) finish();
}

void Performance::finish() {
    if (phase_ == Phase::Stopped) return;
    phase_ = Phase::Stopped;
    parts_.clear();
    announce(XACTNOTIFICATIONTYPE_CUESTOP);
}

void Performance::destroy() {
    const std::shared_ptr<Performance> held = shared_from_this();
    if (isUnderWay()) finish();
    phase_ = Phase::Stopped;
    parts_.clear();
    if (std::erase(stage_.performances, held) > 0) announce(XACTNOTIFICATIONTYPE_CUEDESTROYED);
}

void Performance::setMatrix(UINT32 inputs, UINT32 outputs, const float* levels) {
    XAUDIO2_VOICE_DETAILS details{};
    stage_.master->GetVoiceDetails(&details);
    demand(inputs >= 1 && inputs <= audio::kMaxChannels && outputs == details.InputChannels, E_INVALIDARG,
           "a matrix must go from 1 to 8 channels to those of the final mix");
    const std::span values(&given(levels), std::size_t{inputs} * outputs);
    matrix_ = {inputs, outputs, {values.begin(), values.end()}};
}

void Performance::advance(Milliseconds step) {
    if (phase_ == Phase::Queued) beginIfThereIsRoom();
    if (phase_ == Phase::Playing || phase_ == Phase::Stopping) {
        for (Part& part : parts_) advancePart(part);
        const bool isOver =
            std::none_of(parts_.begin(), parts_.end(), [](const Part& part) { return part.voice.has_value(); });
        if (isOver || (phase_ == Phase::Stopping && age_ >= endsAt_)) finish();
        if (!isPaused_) age_ += step;
    }
    if (phase_ == Phase::Stopped && desc_.ownership == Ownership::Engine) destroy();
}

void Performance::advancePart(Part& part) {
    if (part.voice && part.voice->hasEnded()) {
        part.voice.reset();
        if (part.loopsLeft == 0) return;
        if (part.loopsLeft != kLoopsForever) --part.loopsLeft;
        resultOf("an XACT cue's next wave", E_FAIL, [&] { chooseWave(part, 0); });
    }
    applySettings(part);
}

std::vector<const Curve*> Performance::curvesOf(const Clip& clip) const {
    std::vector<const Curve*> curves;
    for (const std::uint32_t key : clip.curves) {
        const auto found = stage_.settings.curves.find(key);
        if (found != stage_.settings.curves.end()) curves.push_back(&found->second);
    }
    return curves;
}

Milliseconds Performance::releaseLength() const {
    constexpr float kLongest = 60000;
    float length = 0;
    for (const Part& part : parts_) {
        for (const Curve* curve : curvesOf(*part.clip)) {
            if (stage_.settings.variables[curve->variable].name == kReleaseTime)
                length = std::max(length, curve->points.back().x);
        }
    }
    return Milliseconds(std::lround(std::min(length, kLongest)));
}

float Performance::valueOf(std::size_t variable) const {
    const Variable& design = stage_.settings.variables[variable];
    if (design.name == kAttackTime) return static_cast<float>(age_.count());
    if (design.name == kReleaseTime)
        return phase_ == Phase::Stopping ? static_cast<float>((age_ - stoppedAt_).count()) : 0;
    return (design.scope == Scope::Cue ? variables_ : stage_.globals).get(variable);
}

float Performance::fadeGain() const {
    const bool fadesOut = phase_ == Phase::Stopping && fadeOut_ > Milliseconds::zero();
    return partOf(age_, fadeIn_) * (fadesOut ? 1 - partOf(age_ - stoppedAt_, fadeOut_) : 1);
}

void Performance::applySettings(Part& part) const {
    if (!part.voice) return;
    float gain = baseGain() * part.gain * fadeGain();
    float cents = cents_ + static_cast<float>(desc_.sound->cents) + part.cents;
    for (const Curve* curve : curvesOf(*part.clip)) {
        const float value = curve->at(valueOf(curve->variable));
        if (curve->target == Curve::Target::Volume) gain *= gainOfLevel(value);
        if (curve->target == Curve::Target::Pitch) cents += value;
    }
    part.voice->setLevels(gain, cents);
    if (matrix_) part.voice->setMatrix(*matrix_);
    part.voice->setRunning(!isPaused_ && age_ >= part.start);
}

}  // namespace sprite9::win32::xact
