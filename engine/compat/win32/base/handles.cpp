#include "compat/win32/base/handles.hpp"

#include <map>
#include <mutex>

#include "compat/win32/base/errors.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {
namespace {

struct HandleTable {
    std::recursive_mutex mutex;
    std::map<const void*, std::shared_ptr<HandleObject>> objects;
    std::uintptr_t lastNumber = 0x1000;
};

}  // namespace

HANDLE addHandle(std::shared_ptr<HandleObject> object) {
    auto& table = support::immortal<HandleTable>();
    const std::scoped_lock lock(table.mutex);
    auto* const handle = toHandle<HANDLE>(++table.lastNumber);
    table.objects[handle] = std::move(object);
    return handle;
}

std::shared_ptr<HandleObject> findHandle(const void* handle) {
    auto& table = support::immortal<HandleTable>();
    const std::scoped_lock lock(table.mutex);
    const auto found = table.objects.find(handle);
    return found != table.objects.end() ? found->second : nullptr;
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

BOOL CloseHandle(HANDLE object) {
    auto& table = sprite9::support::immortal<HandleTable>();
    const std::scoped_lock lock(table.mutex);
    return table.objects.erase(object) > 0 ? TRUE : failWith(ERROR_INVALID_HANDLE, FALSE);
}
