// The recordings in an .xwb file.
#pragma once

#include <vector>

#include "audio/wav.hpp"
#include "compat/sound/banks/fields.hpp"

namespace sprite9::win32::xact {

struct Recording {
    std::string name;  ///< Most banks are built without names.
    audio::WaveFormat format;
    Bytes data;
    std::uint32_t loopBegin = 0;   ///< In frames.
    std::uint32_t loopLength = 0;  ///< 0 when all of it loops.
};

struct WaveBankFile {
    static constexpr std::size_t kHeaderSize = 52;

    /// The result points into `file`.
    static WaveBankFile read(Bytes file);
    /// The size of the file that starts with that header.
    static std::uint64_t sizeFrom(Bytes header);

    std::string name;
    std::vector<Recording> recordings;
};

}  // namespace sprite9::win32::xact
