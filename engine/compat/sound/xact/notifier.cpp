#include "compat/sound/xact/notifier.hpp"

#include <algorithm>

#include "compat/sound/calls.hpp"

namespace sprite9::win32::xact {
namespace {

bool isAboutCues(XACTNOTIFICATIONTYPE type) {
    return type >= XACTNOTIFICATIONTYPE_CUEPREPARED && type <= XACTNOTIFICATIONTYPE_CUEDESTROYED;
}

bool isAboutWaveBanks(XACTNOTIFICATIONTYPE type) {
    return type == XACTNOTIFICATIONTYPE_WAVEBANKDESTROYED || type == XACTNOTIFICATIONTYPE_WAVEBANKPREPARED;
}

/// A wish that names nothing is for everything. Only the fields that its type uses are read.
bool isWishFor(const XACT_NOTIFICATION_DESCRIPTION& wish, XACTNOTIFICATIONTYPE type, const Subject& subject) {
    if (wish.type != type) return false;
    if (isAboutWaveBanks(type)) return wish.pWaveBank == nullptr || wish.pWaveBank == subject.waveBank;
    if (isAboutCues(type) && wish.pCue != nullptr) return wish.pCue == subject.cue;
    if (wish.pSoundBank == nullptr) return true;
    return wish.pSoundBank == subject.soundBank &&
           (!isAboutCues(type) || wish.cueIndex == XACTINDEX_INVALID || wish.cueIndex == subject.index);
}

}  // namespace

void Notifier::add(const XACT_NOTIFICATION_DESCRIPTION& wish) {
    demand(
        isAboutCues(wish.type) || isAboutWaveBanks(wish.type) || wish.type == XACTNOTIFICATIONTYPE_SOUNDBANKDESTROYED,
        E_NOTIMPL, "only notifications about cues and banks are supported");
    remove(wish);
    wishes_.push_back(wish);
}

void Notifier::remove(const XACT_NOTIFICATION_DESCRIPTION& wish) {
    std::erase_if(wishes_, [&](const XACT_NOTIFICATION_DESCRIPTION& other) {
        return other.type == wish.type && other.pSoundBank == wish.pSoundBank && other.pWaveBank == wish.pWaveBank &&
               other.pCue == wish.pCue && other.cueIndex == wish.cueIndex;
    });
}

void Notifier::post(XACTNOTIFICATIONTYPE type, const Subject& subject, std::shared_ptr<void> object) {
    const auto wish =
        std::find_if(wishes_.begin(), wishes_.end(), [&](const auto& each) { return isWishFor(each, type, subject); });
    if (wish != wishes_.end()) {
        XACT_NOTIFICATION notification{type, static_cast<LONG>(GetTickCount()), wish->pvContext, {}};
        if (isAboutCues(type)) {
            notification.cue = {subject.index, subject.soundBank, subject.cue};
        } else if (isAboutWaveBanks(type)) {
            notification.waveBank = {subject.waveBank};
        } else {
            notification.soundBank = {subject.soundBank};
        }
        notices_.push_back({notification, std::move(object)});
        if ((wish->flags & XACT_FLAG_NOTIFICATION_PERSIST) == 0) wishes_.erase(wish);
    }
    // Another cue may come to have the same address.
    if (type == XACTNOTIFICATIONTYPE_CUEDESTROYED)
        std::erase_if(wishes_, [&](const auto& each) { return each.pCue == subject.cue; });
}

std::optional<Notice> Notifier::take() {
    if (notices_.empty()) return std::nullopt;
    Notice notice = std::move(notices_.front());
    notices_.pop_front();
    return notice;
}

}  // namespace sprite9::win32::xact
