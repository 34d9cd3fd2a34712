#include "compat/sound/xact/stage.hpp"

#include <algorithm>

namespace sprite9::win32::xact {

Variables::Variables(const SettingsFile& settings, Scope scope) : designs_(settings.variables), scope_(scope) {
    for (const Variable& design : designs_) values_.push_back(design.initial);
}

XACTVARIABLEINDEX Variables::indexOf(const char* name) const {
    const WORD index = indexOfName(designs_, name);
    return has(index) ? index : XACTVARIABLEINDEX_INVALID;
}

float Variables::get(std::size_t index) const {
    demand(has(index), XACTENGINE_E_INVALIDVARIABLEINDEX, "there is no such variable");
    return values_[index];
}

void Variables::set(std::size_t index, float value) {
    demand(has(index), XACTENGINE_E_INVALIDVARIABLEINDEX, "there is no such variable");
    values_[index] = std::fmin(std::fmax(value, designs_[index].least), designs_[index].greatest);
}

void Stage::setSettings(SettingsFile file) {
    settings = std::move(file);
    categoryVolumes.assign(settings.categories.size(), 1);
    globals = Variables(settings, Scope::Global);
}

bool Stage::isWithin(std::optional<std::size_t> inner, std::size_t category) const {
    for (; inner && *inner < settings.categories.size(); inner = settings.categories[*inner].parent) {
        if (*inner == category) return true;
    }
    return false;
}

float Stage::gainOf(std::optional<std::size_t> category) const {
    float gain = 1;
    for (; category && *category < settings.categories.size(); category = settings.categories[*category].parent) {
        gain *= settings.categories[*category].gain * categoryVolumes[*category];
    }
    return gain;
}

const WaveBankFile& Stage::waveBankNamed(const std::string& name) const {
    const auto newest = std::find_if(banks.rbegin(), banks.rend(), [&](const auto& bank) {
        return bank->waves() != nullptr && bank->waves()->name == name;
    });
    if (newest != banks.rend()) return *(*newest)->waves();
    throw Refusal(XACTENGINE_E_NOWAVEBANK, "the wave bank '" + name + "' is not loaded");
}

void Stage::destroyBank(Bank& bank) {
    const std::shared_ptr<Bank> held = bank.shared_from_this();
    if (std::erase(banks, held) > 0) bank.retire();
}

void Stage::deliverNotices() {
    std::unique_lock lock(mutex);
    while (const auto notice = notifier.take()) {
        const XACT_NOTIFICATION_CALLBACK tell = callback;
        lock.unlock();
        tell(&notice->notification);
        lock.lock();
    }
}

}  // namespace sprite9::win32::xact
