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

    /// Mixes as much as is due. False once the device has gone.
    virtual bool feed(Mixer& mixer) = 0;
};

/// Null when there is no sound device.
std::unique_ptr<Sink> openSpeakers();

}  // namespace sprite9::audio
