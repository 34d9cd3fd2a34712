// What every voice is to the graph: one pass of samples, their volume and filter, and the voices that they go to.
#pragma once

#include <optional>
#include <vector>

#include <xaudio2.h>

#include "audio/channel_matrix.hpp"
#include "audio/filter.hpp"

namespace sprite9::win32::xaudio {

enum class VoiceKind { Source, Submix, Master };

/// When in a pass a voice has its turn. It can send only to one that is later.
struct Turn {
    bool operator<(const Turn& other) const { return kind != other.kind ? kind < other.kind : stage < other.stage; }

    VoiceKind kind = VoiceKind::Source;
    UINT32 stage = 0;
};

struct NodeDesc {
    Turn turn;
    UINT32 flags = 0;
    UINT32 channels = 0;
    UINT32 sampleRate = 0;
};

struct VoiceFilter {
    audio::FilterSettings settings;
    audio::Filter state;
};

struct Node;

struct Send {
    Node* to = nullptr;
    audio::ChannelMatrix matrix;
    std::optional<VoiceFilter> filter;
};

/// Every voice runs at the mixer's rate. The rate that a game gives a submix only says what its filters mean.
struct Node {
    Node(const NodeDesc& description, int rateOfMixer);
    Node(const Node&) = delete;
    Node& operator=(const Node&) = delete;
    virtual ~Node() = default;

    /// What the game knows it by.
    virtual IXAudio2Voice* face() = 0;
    /// Makes the samples of a pass, unless other voices have sent them. False when there are none.
    virtual bool produce() { return true; }
    /// Applies the filter and the volumes to the samples.
    void shape();
    /// Adds the samples to those of the voices that they are sent to.
    void deliver();

    /// Null stands for the only one. Returns null when there is no such send.
    Send* findSend(const IXAudio2Voice* to);

    NodeDesc desc;
    int mixerRate;
    float volume = 1;
    std::vector<float> channelVolumes;
    std::optional<VoiceFilter> filter;
    std::vector<Send> sends;
    std::vector<float> samples;
    bool isDestroyed = false;
};

inline std::size_t framesInPass(int sampleRate) {
    return static_cast<std::size_t>(sampleRate / XAUDIO2_QUANTUM_DENOMINATOR);
}

}  // namespace sprite9::win32::xaudio
