#include "compat/win32/process/waitable.hpp"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <vector>

#include "compat/win32/base/errors.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32 {
namespace {

struct WaitingRoom {
    std::mutex mutex;
    std::condition_variable changed;
};

}  // namespace

void withWaitables(const std::function<void()>& use) {
    auto& room = support::immortal<WaitingRoom>();
    const std::scoped_lock lock(room.mutex);
    use();
    room.changed.notify_all();
}

}  // namespace sprite9::win32

using namespace sprite9::win32;

DWORD WaitForMultipleObjects(DWORD count, const HANDLE* objects, BOOL needsAll, DWORD milliseconds) {
    if (objects == nullptr || count == 0 || count > MAXIMUM_WAIT_OBJECTS)
        return failWith(ERROR_INVALID_PARAMETER, WAIT_FAILED);
    std::vector<std::shared_ptr<Waitable>> awaited;
    for (DWORD i = 0; i < count; ++i) {
        const auto object = objectOf<Waitable>(objects[i]);
        if (!object) return WAIT_FAILED;
        if (needsAll != FALSE && std::count(awaited.begin(), awaited.end(), object) > 0)
            return failWith(ERROR_INVALID_PARAMETER, WAIT_FAILED);
        awaited.push_back(object);
    }

    const auto isReady = [](const auto& object) { return object->isReady(); };
    const auto isOver = [&] {
        return needsAll != FALSE ? std::all_of(awaited.begin(), awaited.end(), isReady)
                                 : std::any_of(awaited.begin(), awaited.end(), isReady);
    };
    auto& room = sprite9::support::immortal<WaitingRoom>();
    std::unique_lock lock(room.mutex);
    const std::chrono::milliseconds limit(milliseconds);  // INFINITE is 49 days.
    if (!isOver() && (milliseconds == 0 || !room.changed.wait_for(lock, limit, isOver))) return WAIT_TIMEOUT;

    const auto first = std::find_if(awaited.begin(), awaited.end(), isReady);
    std::for_each(first, needsAll != FALSE ? awaited.end() : first + 1, [](const auto& object) { object->take(); });
    return WAIT_OBJECT_0 + static_cast<DWORD>(first - awaited.begin());
}
