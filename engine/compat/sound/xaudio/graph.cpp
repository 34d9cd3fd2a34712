#include "compat/sound/xaudio/graph.hpp"

#include <algorithm>

namespace sprite9::win32::xaudio {

Node* Graph::master() const {
    return !nodes_.empty() && nodes_.back()->desc.turn.kind == VoiceKind::Master ? nodes_.back().get() : nullptr;
}

void Graph::add(std::shared_ptr<Node> node) {
    const auto later = std::find_if(nodes_.begin(), nodes_.end(),
                                    [&](const auto& other) { return node->desc.turn < other->desc.turn; });
    nodes_.insert(later, std::move(node));
}

void Graph::connect(Node& node, const XAUDIO2_VOICE_SENDS* sends) {
    require(master() != nullptr, "the mastering voice must be made first");
    XAUDIO2_SEND_DESCRIPTOR toMaster{0, master()->face()};
    const XAUDIO2_VOICE_SENDS wanted = sends != nullptr ? *sends : XAUDIO2_VOICE_SENDS{1, &toMaster};
    std::vector<Send> made;
    for (UINT32 i = 0; i < wanted.SendCount; ++i) {
        const XAUDIO2_SEND_DESCRIPTOR send = present(wanted.pSends + i);
        const auto to = std::find_if(nodes_.begin(), nodes_.end(),
                                     [&](const auto& other) { return other->face() == send.pOutputVoice; });
        require(to != nodes_.end(), "a send names no voice of this engine");
        require(node.desc.turn < (*to)->desc.turn, "a voice can send only to a later processing stage");
        made.push_back({to->get(), audio::ChannelMatrix::usual(node.desc.channels, (*to)->desc.channels), {}});
        if ((send.Flags & XAUDIO2_SEND_USEFILTER) != 0) made.back().filter = VoiceFilter{};
    }
    node.sends = std::move(made);
}

void Graph::destroy(Node& node) {
    for (const auto& other : nodes_) {
        require(other->findSend(node.face()) == nullptr, "another voice still sends to this one");
    }
    node.isDestroyed = true;
    std::erase_if(changes_, [&](const Change& change) { return change.node == &node; });
    std::erase_if(nodes_, [address = &node](const auto& other) { return other.get() == address; });
}

void Graph::clear() {
    for (const auto& node : nodes_) node->isDestroyed = true;
    changes_.clear();
    nodes_.clear();
    callbacks_.clear();
}

void Graph::change(const Node& node, UINT32 set, std::function<void()> action) {
    if (set == XAUDIO2_COMMIT_NOW || !isRunning_) return action();
    changes_.push_back({&node, set, std::move(action)});
}

void Graph::commit(UINT32 set) {
    for (Change& change : changes_) {
        if (set == XAUDIO2_COMMIT_ALL || change.set == set) change.isCommitted = true;
    }
}

void Graph::makeCommittedChanges() {
    for (const Change& change : changes_) {
        if (change.isCommitted) change.action();
    }
    std::erase_if(changes_, [](const Change& change) { return change.isCommitted; });
}

void Graph::stop() {
    commit(XAUDIO2_COMMIT_ALL);
    makeCommittedChanges();
    isRunning_ = false;
}

void Graph::addCallback(IXAudio2EngineCallback* callback) {
    removeCallback(callback);
    callbacks_.push_back(callback);
}

void Graph::tellCallbacks(void (IXAudio2EngineCallback::*event)()) {
    for (IXAudio2EngineCallback* callback : std::vector(callbacks_)) {
        const bool isStillThere = std::find(callbacks_.begin(), callbacks_.end(), callback) != callbacks_.end();
        if (isStillThere) callBack([&] { (callback->*event)(); });
    }
}

void Graph::runPass() {
    const auto held = holdCallbacks();
    const std::scoped_lock lock(mutex_);
    output_.assign(2 * framesInPass(sampleRate_), 0);
    outputTaken_ = 0;
    if (!isRunning_ || master() == nullptr) return;

    tellCallbacks(&IXAudio2EngineCallback::OnProcessingPassStart);
    makeCommittedChanges();
    for (const auto& node : std::vector(nodes_)) {  // A copy, because a callback may make or destroy voices.
        if (node->isDestroyed || !node->produce()) continue;
        node->shape();
        node->deliver();
        if (node.get() == master()) audio::ChannelMatrix::usual(node->desc.channels, 2).add(node->samples, output_);
        std::fill(node->samples.begin(), node->samples.end(), 0.0F);
    }
    tellCallbacks(&IXAudio2EngineCallback::OnProcessingPassEnd);
}

void Graph::addTo(std::span<float> samples) {
    for (float& sample : samples) {
        if (outputTaken_ == output_.size()) runPass();
        sample += output_[outputTaken_++];
    }
}

}  // namespace sprite9::win32::xaudio
