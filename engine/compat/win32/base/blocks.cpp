// GlobalAlloc's blocks of memory.
#include <map>
#include <mutex>
#include <vector>

#include "compat/win32/base/errors.hpp"
#include "support/immortal.hpp"

using namespace sprite9::win32;

namespace {

/// Zeros after the end. They give an empty block an address, and text a terminator.
constexpr std::size_t kSpareBytes = 16;

struct Blocks {
    std::mutex mutex;
    std::map<const void*, std::vector<std::byte>> byAddress;
};

Blocks& blocks() { return sprite9::support::immortal<Blocks>(); }

}  // namespace

HGLOBAL GlobalAlloc(UINT /*flags*/, SIZE_T size) {
    if (size > MAXDWORD) return failWith(ERROR_NOT_ENOUGH_MEMORY, nullptr);
    return guarded<HGLOBAL>("GlobalAlloc", nullptr, [&] {
        std::vector<std::byte> bytes(size + kSpareBytes);
        void* address = bytes.data();
        const std::scoped_lock lock(blocks().mutex);
        blocks().byAddress.emplace(address, std::move(bytes));
        return address;
    });
}

HGLOBAL GlobalFree(HGLOBAL block) {
    const std::scoped_lock lock(blocks().mutex);
    return block == nullptr || blocks().byAddress.erase(block) > 0 ? nullptr : failWith(ERROR_INVALID_HANDLE, block);
}

SIZE_T GlobalSize(HGLOBAL block) {
    const std::scoped_lock lock(blocks().mutex);
    const auto found = blocks().byAddress.find(block);
    return found != blocks().byAddress.end() ? found->second.size() - kSpareBytes : failWith(ERROR_INVALID_HANDLE, 0);
}
