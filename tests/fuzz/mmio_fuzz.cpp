#include <array>
#include <cstdint>

#include <mmsystem.h>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    MMIOINFO info{};
    info.fccIOProc = FOURCC_MEM;
    info.pchBuffer = const_cast<char*>(reinterpret_cast<const char*>(data));
    info.cchBuffer = static_cast<LONG>(size);
    HMMIO file = mmioOpen(nullptr, &info, MMIO_READ);
    MMCKINFO form{};
    mmioDescend(file, &form, nullptr, 0);
    for (MMCKINFO chunk{}; mmioDescend(file, &chunk, &form, 0) == MMSYSERR_NOERROR; mmioAscend(file, &chunk, 0)) {
        std::array<char, 64> bytes{};
        mmioRead(file, bytes.data(), bytes.size());
    }
    mmioClose(file, 0);
    return 0;
}
