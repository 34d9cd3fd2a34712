#include "compat/sound/mci/player.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "compat/sound/calls.hpp"
#include "compat/sound/output.hpp"

namespace sprite9::win32::mci {
namespace {

constexpr DWORD kFullVolume = 1000;

}  // namespace

using audio::TrackState;

/// The notification that a play command has asked for, until it is posted.
struct Player::Ending final : audio::TrackListener {
    Ending(MCIDEVICEID device, audio::Track& played) : id(device), track(played) {}

    void post(WPARAM reason) {
        if (HWND to = std::exchange(window, nullptr)) PostMessage(to, MM_MCINOTIFY, reason, id);
    }

    /// A device stays at the end, so playing it again takes a seek.
    void ended() override {
        track.position = static_cast<double>(track.end);
        post(MCI_NOTIFY_SUCCESSFUL);
    }

    MCIDEVICEID id;
    audio::Track& track;
    HWND window = nullptr;
};

Player::Player(MCIDEVICEID id, std::shared_ptr<audio::Source> source)
    : track_(std::make_shared<audio::Track>(audio::Track{.source = std::move(source), .state = TrackState::Ended})),
      ending_(std::make_shared<Ending>(id, *track_)),
      levels_{{{kFullVolume}, {kFullVolume}}} {
    track_->listener = ending_;
}

DWORD Player::unitsPerSecond() const {
    return timeFormat_ == MCI_FORMAT_SAMPLES ? static_cast<DWORD>(track_->source->format().sampleRate) : 1000;
}

DWORD Player::timeOf(double frame) const {
    const double time = frame * unitsPerSecond() / track_->source->format().sampleRate;
    return static_cast<DWORD>(std::min<double>(time, kEndOfFile - 1));
}

std::size_t Player::frameAt(DWORD time) const {
    const std::size_t frames = track_->source->frames();
    const DWORD length = timeOf(static_cast<double>(frames));
    if (time == kEndOfFile || (time == length && time != 0)) return frames;
    demand(time <= length, MCIERR_OUTOFRANGE, "the position lies past the end of the file");
    const std::size_t scaled = std::size_t{time} * static_cast<std::size_t>(track_->source->format().sampleRate);
    return (scaled + unitsPerSecond() - 1) / unitsPerSecond();  // Rounded up, so that timeOf gives `time` back.
}

void Player::play(const Request& request) {
    const std::size_t end = frameAt(request.to.value_or(kEndOfFile));
    {
        const auto locked = sharedMixer().lock();
        const double first = request.from ? static_cast<double>(frameAt(*request.from)) : track_->position;
        demand(first <= static_cast<double>(end), MCIERR_OUTOFRANGE, "the position to play to lies before the start");
        if (request.from || end != track_->end) ending_->post(MCI_NOTIFY_ABORTED);
        if (request.notified) {
            ending_->post(MCI_NOTIFY_SUPERSEDED);
            ending_->window = *request.notified;
        }
        track_->position = first;
        track_->end = end;
        track_->settings.looping = request.repeats;
        track_->state = TrackState::Paused;  // So that it cannot run out before it is started.
    }
    sharedMixer().start(track_);
}

void Player::pause() {
    const auto locked = sharedMixer().lock();
    if (track_->state == TrackState::Playing) track_->state = TrackState::Paused;
}

void Player::resume() {
    const auto locked = sharedMixer().lock();
    if (track_->state == TrackState::Paused) track_->state = TrackState::Playing;
}

void Player::stop() {
    const auto locked = sharedMixer().lock();
    track_->state = TrackState::Ended;
    ending_->post(MCI_NOTIFY_ABORTED);
}

void Player::seek(const Request& request) {
    if (!request.to) throw Refusal(MCIERR_MISSING_PARAMETER, "seek needs a position");
    const std::size_t frame = frameAt(*request.to);
    stop();
    const auto locked = sharedMixer().lock();
    track_->position = static_cast<double>(frame);
}

void Player::applyLevels() {
    const auto gainOf = [](Level level) {
        return level.audibility == Audibility::On ? static_cast<float>(level.volume) / kFullVolume : 0;
    };
    const float left = gainOf(levels_.front());
    const float right = gainOf(levels_.back());
    const float louder = std::max(left, right);
    const auto locked = sharedMixer().lock();
    track_->settings.volume = louder;
    track_->settings.pan = louder > 0 ? (right - left) / louder : 0;
}

void Player::set(const Request& request) {
    demand(request.timeFormat || request.volume || request.audibility, MCIERR_UNSUPPORTED_FUNCTION,
           "only the time format, the volume, and audio on or off can be set");
    const DWORD format = request.timeFormat.value_or(timeFormat_);
    demand(format == MCI_FORMAT_MILLISECONDS || format == MCI_FORMAT_SAMPLES, MCIERR_BAD_TIME_FORMAT,
           "the time format must be milliseconds or samples");
    demand(request.volume.value_or(0) <= kFullVolume, MCIERR_OUTOFRANGE, "a volume must be from 0 to 1000");
    timeFormat_ = format;
    const auto change = [&](Level& level) {
        level = {request.volume.value_or(level.volume), request.audibility.value_or(level.audibility)};
    };
    if (request.side != Side::Right) change(levels_.front());
    if (request.side != Side::Left) change(levels_.back());
    applyLevels();
}

DWORD Player::mode() const {
    const auto locked = sharedMixer().lock();
    if (track_->state == TrackState::Ended) return MCI_MODE_STOP;
    return track_->state == TrackState::Playing ? MCI_MODE_PLAY : MCI_MODE_PAUSE;
}

DWORD Player::status(const Request& request) const {
    switch (request.item) {
        case MCI_STATUS_MODE: return mode();
        case MCI_STATUS_LENGTH: return timeOf(static_cast<double>(track_->source->frames()));
        case MCI_STATUS_POSITION: {
            const auto locked = sharedMixer().lock();
            return timeOf(track_->position);
        }
        case kStartPositionItem: return 0;
        case MCI_STATUS_TIME_FORMAT: return timeFormat_;
        case MCI_STATUS_NUMBER_OF_TRACKS:
        case MCI_STATUS_CURRENT_TRACK:
        case MCI_STATUS_MEDIA_PRESENT:
        case MCI_STATUS_READY: return 1;
        case MCI_DGV_STATUS_VOLUME:
            if (request.side == Side::Both) return (levels_.front().volume + levels_.back().volume) / 2;
            return (request.side == Side::Left ? levels_.front() : levels_.back()).volume;
        default: throw Refusal(MCIERR_UNSUPPORTED_FUNCTION, "that item of status is not supported");
    }
}

void Player::notifyDone(HWND window) {
    const auto locked = sharedMixer().lock();
    ending_->post(MCI_NOTIFY_SUPERSEDED);
    ending_->window = window;
    ending_->post(MCI_NOTIFY_SUCCESSFUL);
}

}  // namespace sprite9::win32::mci
