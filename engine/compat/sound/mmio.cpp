// Reading RIFF files. A file is read whole, and is its own I/O buffer.
#include <algorithm>
#include <vector>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"
#include "support/files.hpp"

using namespace sprite9::win32;

namespace {

struct RiffFile : HandleObject {
    std::size_t read(void* to, std::size_t size) {
        size = std::min(size, bytes.size() - std::min(position, bytes.size()));
        if (size > 0) memcpy(to, &bytes[position], size);
        position += size;
        return size;
    }

    char* at(std::size_t offset) { return reinterpret_cast<char*>(bytes.data()) + std::min(offset, bytes.size()); }

    std::vector<std::byte> bytes;
    std::size_t position = 0;
};

/// Chunks start at even offsets.
std::size_t endOfChunk(const MMCKINFO& chunk) {
    return std::size_t{chunk.dwDataOffset} + chunk.cksize + chunk.cksize % 2;
}

bool readChunkHeader(RiffFile& file, MMCKINFO& chunk) {
    chunk = {};
    if (file.read(&chunk.ckid, 4) != 4 || file.read(&chunk.cksize, 4) != 4) return false;
    chunk.dwDataOffset = static_cast<DWORD>(file.position);
    const bool hasForm = chunk.ckid == FOURCC_RIFF || chunk.ckid == FOURCC_LIST;
    return !hasForm || file.read(&chunk.fccType, 4) == 4;
}

bool isWantedChunk(const MMCKINFO& chunk, const MMCKINFO& wanted, UINT flags) {
    if ((flags & MMIO_FINDRIFF) != 0) return chunk.ckid == FOURCC_RIFF && chunk.fccType == wanted.fccType;
    if ((flags & MMIO_FINDLIST) != 0) return chunk.ckid == FOURCC_LIST && chunk.fccType == wanted.fccType;
    return (flags & MMIO_FINDCHUNK) == 0 || chunk.ckid == wanted.ckid;
}

}  // namespace

HMMIO mmioOpen(Text path, MMIOINFO* info, DWORD flags) {
    if ((flags & (MMIO_WRITE | MMIO_CREATE)) != 0) return sprite9Unsupported("mmioOpen for writing"), nullptr;
    auto* const handle = guarded<HMMIO>("mmioOpen", nullptr, [&] {
        const auto file = std::make_shared<RiffFile>();
        if (info != nullptr && info->fccIOProc == FOURCC_MEM && info->pchBuffer != nullptr) {
            const auto* first = reinterpret_cast<const std::byte*>(info->pchBuffer);
            file->bytes.assign(first, first + std::max(info->cchBuffer, 0));
        } else {
            file->bytes = sprite9::support::readFile(pathOf(path));
        }
        return static_cast<HMMIO>(addHandle(file));
    });
    if (info != nullptr) info->wErrorRet = handle != nullptr ? MMSYSERR_NOERROR : MMIOERR_FILENOTFOUND;
    return handle;
}

MMRESULT mmioClose(HMMIO file, UINT /*flags*/) {
    return objectOf<RiffFile>(file) && CloseHandle(file) == TRUE ? MMSYSERR_NOERROR : MMSYSERR_INVALHANDLE;
}

LONG mmioRead(HMMIO file, HPSTR to, LONG size) {
    const auto riff = objectOf<RiffFile>(file);
    return riff && to != nullptr && size >= 0 ? static_cast<LONG>(riff->read(to, size)) : -1;
}

LONG mmioSeek(HMMIO file, LONG distance, int origin) {
    const auto riff = objectOf<RiffFile>(file);
    if (!riff) return -1;
    const std::size_t from = origin == SEEK_CUR ? riff->position : origin == SEEK_END ? riff->bytes.size() : 0;
    const long long position = static_cast<long long>(from) + distance;
    if (position < 0 || position > INT_MAX) return -1;
    riff->position = static_cast<std::size_t>(position);
    return static_cast<LONG>(position);
}

MMRESULT mmioDescend(HMMIO file, MMCKINFO* chunk, const MMCKINFO* parent, UINT flags) {
    const auto riff = objectOf<RiffFile>(file);
    if (!riff || chunk == nullptr) return MMSYSERR_INVALPARAM;
    const std::size_t start = riff->position;
    const std::size_t end = parent != nullptr ? endOfChunk(*parent) : riff->bytes.size();
    for (MMCKINFO found; riff->position < end && readChunkHeader(*riff, found); riff->position = endOfChunk(found)) {
        if (!isWantedChunk(found, *chunk, flags)) continue;
        *chunk = found;
        return MMSYSERR_NOERROR;
    }
    riff->position = start;
    return MMIOERR_CHUNKNOTFOUND;
}

MMRESULT mmioAscend(HMMIO file, MMCKINFO* chunk, UINT /*flags*/) {
    const auto riff = objectOf<RiffFile>(file);
    if (!riff || chunk == nullptr) return MMSYSERR_INVALPARAM;
    riff->position = endOfChunk(*chunk);
    return MMSYSERR_NOERROR;
}

MMRESULT mmioGetInfo(HMMIO file, MMIOINFO* info, UINT /*flags*/) {
    const auto riff = objectOf<RiffFile>(file);
    if (!riff || info == nullptr) return MMSYSERR_INVALPARAM;
    *info = {};
    info->cchBuffer = info->lDiskOffset = static_cast<LONG>(riff->bytes.size());
    info->pchBuffer = riff->at(0);
    info->pchNext = riff->at(riff->position);
    info->pchEndRead = info->pchEndWrite = riff->at(riff->bytes.size());
    info->hmmio = file;
    return MMSYSERR_NOERROR;
}

MMRESULT mmioSetInfo(HMMIO file, const MMIOINFO* info, UINT /*flags*/) {
    const auto riff = objectOf<RiffFile>(file);
    if (!riff || info == nullptr || info->pchBuffer != riff->at(0) || info->pchNext < info->pchBuffer)
        return MMSYSERR_INVALPARAM;
    riff->position = static_cast<std::size_t>(info->pchNext - info->pchBuffer);
    return MMSYSERR_NOERROR;
}

MMRESULT mmioAdvance(HMMIO file, MMIOINFO* info, UINT /*flags*/) { return mmioSetInfo(file, info, 0); }

FOURCC mmioStringToFOURCC(Text text, UINT /*flags*/) {
    const std::string padded = utf8(text, 4) + "    ";
    return mmioFOURCC(padded[0], padded[1], padded[2], padded[3]);
}
