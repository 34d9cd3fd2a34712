#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"

using namespace sprite9::win32;

namespace {

/// An event. A thread's handle is one that is set when the thread ends.
struct Signal : HandleObject {
    void set(bool value) {
        const std::scoped_lock lock(mutex);
        isSet = value;
        changed.notify_all();
    }

    bool wait(std::chrono::milliseconds limit) {
        std::unique_lock lock(mutex);
        if (!changed.wait_for(lock, limit, [&] { return isSet; })) return false;
        isSet = staysSet;
        return true;
    }

    std::mutex mutex;
    std::condition_variable changed;
    bool isSet = false;
    bool staysSet = true;
};

struct OwnedMutex : HandleObject {
    std::recursive_timed_mutex mutex;
    std::atomic<std::thread::id> owner;
    int depth = 0;
};

BOOL changeEvent(HANDLE event, bool value) {
    const auto signal = objectOf<Signal>(event);
    if (signal) signal->set(value);
    return signal != nullptr;
}

}  // namespace

void InitializeCriticalSection(CRITICAL_SECTION* section) { section->mutex = CreateMutex(nullptr, FALSE, nullptr); }
void DeleteCriticalSection(CRITICAL_SECTION* section) { CloseHandle(section->mutex); }
void EnterCriticalSection(CRITICAL_SECTION* section) { WaitForSingleObject(section->mutex, INFINITE); }
void LeaveCriticalSection(CRITICAL_SECTION* section) { ReleaseMutex(section->mutex); }

HANDLE CreateThread(void* /*security*/, SIZE_T /*stack*/, LPTHREAD_START_ROUTINE run, void* argument, DWORD flags,
                    DWORD* id) {
    if (run == nullptr) return failWith<HANDLE>(ERROR_INVALID_PARAMETER, nullptr);
    if (flags != 0) return sprite9Unsupported("CreateThread with flags"), nullptr;
    return guarded<HANDLE>("CreateThread", nullptr, [&] {
        const auto ended = std::make_shared<Signal>();
        std::thread([=] {
            run(argument);
            ended->set(true);
        }).detach();
        HANDLE handle = addHandle(ended);
        if (id != nullptr) *id = static_cast<DWORD>(reinterpret_cast<std::uintptr_t>(handle));
        return handle;
    });
}

HANDLE CreateEvent(void* /*security*/, BOOL manualReset, BOOL isSet, Text /*name*/) {
    const auto signal = std::make_shared<Signal>();
    signal->isSet = isSet != FALSE;
    signal->staysSet = manualReset != FALSE;
    return addHandle(signal);
}

BOOL SetEvent(HANDLE event) { return changeEvent(event, true); }
BOOL ResetEvent(HANDLE event) { return changeEvent(event, false); }

HANDLE CreateMutex(void* /*security*/, BOOL isOwned, Text /*name*/) {
    HANDLE handle = addHandle(std::make_shared<OwnedMutex>());
    if (isOwned != FALSE) WaitForSingleObject(handle, 0);
    SetLastError(ERROR_SUCCESS);  // Games look for ERROR_ALREADY_EXISTS.
    return handle;
}

BOOL ReleaseMutex(HANDLE mutex) {
    const auto owned = objectOf<OwnedMutex>(mutex);
    if (!owned || owned->owner != std::this_thread::get_id()) return FALSE;
    if (--owned->depth == 0) owned->owner = std::thread::id();
    owned->mutex.unlock();
    return TRUE;
}

DWORD WaitForSingleObject(HANDLE object, DWORD milliseconds) {
    const std::chrono::milliseconds limit(milliseconds);  // INFINITE is 49 days.
    if (const auto owned = std::dynamic_pointer_cast<OwnedMutex>(findHandle(object))) {
        if (!owned->mutex.try_lock_for(limit)) return WAIT_TIMEOUT;
        owned->owner = std::this_thread::get_id();
        ++owned->depth;
        return WAIT_OBJECT_0;
    }
    const auto signal = objectOf<Signal>(object);
    if (!signal) return WAIT_FAILED;
    return signal->wait(limit) ? WAIT_OBJECT_0 : WAIT_TIMEOUT;
}
