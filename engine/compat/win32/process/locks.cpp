// Events, mutexes, semaphores and critical sections.
#include <atomic>
#include <mutex>
#include <thread>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/process/waitable.hpp"

using namespace sprite9::win32;

namespace {

struct Signal : Waitable {
    bool isReady() const override { return isSet; }
    void take() override { isSet = staysSet; }

    bool isSet = false;
    bool staysSet = true;
};

struct OwnedMutex : Waitable {
    bool isReady() const override { return depth == 0 || owner == std::this_thread::get_id(); }
    void take() override {
        owner = std::this_thread::get_id();
        ++depth;
    }

    std::thread::id owner;
    int depth = 0;
};

struct Semaphore : Waitable {
    bool isReady() const override { return count > 0; }
    void take() override { --count; }

    LONG count = 0;
    LONG most = 0;
};

/// Games take these often, so they stay clear of the waitables' lock.
struct CriticalSection : HandleObject {
    std::recursive_mutex mutex;
    std::atomic<std::thread::id> owner;  ///< Games leave sections that they never entered.
    int depth = 0;

    void noteEntry() {
        owner = std::this_thread::get_id();
        ++depth;
    }
};

/// `change` gives an error code.
template <class Kind, class Change>
BOOL changeWaitable(HANDLE handle, Change change) {
    const auto object = objectOf<Kind>(handle);
    if (!object) return FALSE;
    DWORD error = ERROR_SUCCESS;
    withWaitables([&] { error = change(*object); });
    return error == ERROR_SUCCESS ? TRUE : failWith(error, FALSE);
}

BOOL changeEvent(HANDLE event, bool value) {
    return changeWaitable<Signal>(event, [&](Signal& signal) {
        signal.isSet = value;
        return ERROR_SUCCESS;
    });
}

HANDLE addNamedObject(std::shared_ptr<Waitable> object) {
    SetLastError(ERROR_SUCCESS);  // Games look for ERROR_ALREADY_EXISTS.
    return addHandle(std::move(object));
}

}  // namespace

HANDLE CreateEvent(void* /*security*/, BOOL manualReset, BOOL isSet, Text /*name*/) {
    const auto signal = std::make_shared<Signal>();
    signal->isSet = isSet != FALSE;
    signal->staysSet = manualReset != FALSE;
    return addNamedObject(signal);
}

BOOL SetEvent(HANDLE event) { return changeEvent(event, true); }
BOOL ResetEvent(HANDLE event) { return changeEvent(event, false); }

HANDLE CreateMutex(void* /*security*/, BOOL isOwned, Text /*name*/) {
    const auto mutex = std::make_shared<OwnedMutex>();
    if (isOwned != FALSE) mutex->take();
    return addNamedObject(mutex);
}

BOOL ReleaseMutex(HANDLE mutex) {
    return changeWaitable<OwnedMutex>(mutex, [](OwnedMutex& owned) {
        if (owned.depth == 0 || owned.owner != std::this_thread::get_id()) return ERROR_NOT_OWNER;
        --owned.depth;
        return ERROR_SUCCESS;
    });
}

HANDLE CreateSemaphore(void* /*security*/, LONG count, LONG most, Text /*name*/) {
    if (most < 1 || count < 0 || count > most) return failWith<HANDLE>(ERROR_INVALID_PARAMETER, nullptr);
    const auto semaphore = std::make_shared<Semaphore>();
    semaphore->count = count;
    semaphore->most = most;
    return addNamedObject(semaphore);
}

BOOL ReleaseSemaphore(HANDLE semaphore, LONG count, LONG* previous) {
    return changeWaitable<Semaphore>(semaphore, [&](Semaphore& counted) {
        if (count < 1) return ERROR_INVALID_PARAMETER;
        if (count > counted.most - counted.count) return ERROR_TOO_MANY_POSTS;
        if (previous != nullptr) *previous = counted.count;
        counted.count += count;
        return ERROR_SUCCESS;
    });
}

void InitializeCriticalSection(CRITICAL_SECTION* section) {
    section->mutex = addHandle(std::make_shared<CriticalSection>());
}

void DeleteCriticalSection(CRITICAL_SECTION* section) { CloseHandle(section->mutex); }

void EnterCriticalSection(CRITICAL_SECTION* section) {
    const auto found = objectOf<CriticalSection>(section->mutex);
    if (!found) return;
    found->mutex.lock();
    found->noteEntry();
}

BOOL TryEnterCriticalSection(CRITICAL_SECTION* section) {
    const auto found = objectOf<CriticalSection>(section->mutex);
    if (!found || !found->mutex.try_lock()) return FALSE;
    found->noteEntry();
    return TRUE;
}

void LeaveCriticalSection(CRITICAL_SECTION* section) {
    const auto found = objectOf<CriticalSection>(section->mutex);
    if (!found || found->owner != std::this_thread::get_id()) return;
    if (--found->depth == 0) found->owner = std::thread::id();
    found->mutex.unlock();
}
