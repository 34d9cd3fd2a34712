// The sound device, through OpenAL.
#pragma once

#include <memory>

#include "audio/mixer.hpp"

namespace sprite9::audio {

/// Where a mixer's samples go.
class Sink {
public:
    Sink() = default;
    Sink(const Sink&) = delete;
    Sink& operator=(const Sink&) = delete;
    virtual ~Sink() = default;

    /// Mixes as much as is due. False once the device cannot be used.
    virtual bool feed(Mixer& mixer) = 0;
};

class OpenAlContext;

std::unique_ptr<Sink> speakersOn(std::shared_ptr<OpenAlContext> context);
/// Those of the default device. Null when it cannot be used, and then the reason is logged.
std::unique_ptr<Sink> openSpeakers();

}  // namespace sprite9::audio
