#include "compat/sound/xaudio/node.hpp"

#include "compat/sound/xaudio/rules.hpp"

namespace sprite9::win32::xaudio {
namespace {

/// On Windows a filter runs at the rate of the voice that `sender` sends to, and its settings are for that rate.
void applyFilter(VoiceFilter& filter, const Node& sender, const Node& receiver, std::span<float> samples) {
    const float factor = static_cast<float>(sender.mixerRate) / static_cast<float>(receiver.desc.sampleRate);
    filter.state.apply(audio::atHigherRate(filter.settings, factor), samples, sender.desc.channels);
}

}  // namespace

Node::Node(const NodeDesc& description, int rateOfMixer) : desc(description), mixerRate(rateOfMixer) {
    require(desc.channels >= 1 && desc.channels <= audio::kMaxChannels, "a voice must have from 1 to 8 channels");
    checkedRate(desc.sampleRate);
    channelVolumes.resize(desc.channels, 1);
    samples.resize(framesInPass(mixerRate) * desc.channels);
    if ((desc.flags & XAUDIO2_VOICE_USEFILTER) != 0) filter = VoiceFilter{};
}

void Node::shape() {
    if (filter) applyFilter(*filter, *this, sends.empty() ? *this : *sends.front().to, samples);
    for (std::size_t frame = 0; frame < samples.size(); frame += desc.channels) {
        for (std::size_t i = 0; i < desc.channels; ++i) samples[frame + i] *= volume * channelVolumes[i];
    }
}

void Node::deliver() {
    for (Send& send : sends) {
        std::vector<float> filtered;
        if (send.filter) {
            filtered = samples;
            applyFilter(*send.filter, *this, *send.to, filtered);
        }
        send.matrix.add(send.filter ? filtered : samples, send.to->samples);
    }
}

Send* Node::findSend(const IXAudio2Voice* to) {
    if (to == nullptr) return sends.size() == 1 ? &sends.front() : nullptr;
    for (Send& send : sends) {
        if (send.to->face() == to) return &send;
    }
    return nullptr;
}

}  // namespace sprite9::win32::xaudio
