// Threads, waits and the Interlocked calls, as Microsoft's reference describes them.
#include <array>
#include <thread>

#include <process.h>

#include "test_window.hpp"

namespace sprite9::test {
namespace {

TEST_CASE("a wait for any takes the first that is ready, and a wait for all takes all or none") {
    HANDLE manual = CreateEvent(nullptr, TRUE, FALSE, nullptr);
    HANDLE automatic = CreateEvent(nullptr, FALSE, TRUE, nullptr);
    HANDLE counted = CreateSemaphore(nullptr, 1, 2, nullptr);
    const std::array all{manual, automatic, counted};

    CHECK(WaitForMultipleObjects(3, all.data(), TRUE, 1) == WAIT_TIMEOUT);
    CHECK(WaitForMultipleObjects(3, all.data(), FALSE, 0) == WAIT_OBJECT_0 + 1);
    CHECK(WaitForMultipleObjects(3, all.data(), FALSE, 0) == WAIT_OBJECT_0 + 2);
    CHECK(WaitForMultipleObjects(3, all.data(), FALSE, 0) == WAIT_TIMEOUT);

    std::thread other([&] {
        SetEvent(automatic);
        ReleaseSemaphore(counted, 2, nullptr);
        SetEvent(manual);
    });
    CHECK(WaitForMultipleObjects(3, all.data(), TRUE, INFINITE) == WAIT_OBJECT_0);
    other.join();
    CHECK(WaitForSingleObject(manual, 0) == WAIT_OBJECT_0);
    CHECK(WaitForSingleObject(automatic, 0) == WAIT_TIMEOUT);
    LONG before = 0;
    CHECK((ReleaseSemaphore(counted, 1, &before) == TRUE && before == 1));
    CHECK((ReleaseSemaphore(counted, 1, nullptr) == FALSE && GetLastError() == ERROR_TOO_MANY_POSTS));

    const std::array twice{manual, manual};
    CHECK(WaitForMultipleObjects(2, twice.data(), TRUE, 0) == WAIT_FAILED);
    for (HANDLE handle : all) CloseHandle(handle);
    CHECK((WaitForMultipleObjects(3, all.data(), FALSE, 0) == WAIT_FAILED && GetLastError() == ERROR_INVALID_HANDLE));
}

TEST_CASE("a mutex and a critical section belong to the thread that took them, as often as it did") {
    HANDLE mutex = CreateMutex(nullptr, TRUE, nullptr);
    CRITICAL_SECTION section;
    InitializeCriticalSection(&section);
    const auto othersCanTake = [&] {
        int taken = 0;
        std::thread([&] {
            taken = (WaitForSingleObject(mutex, 0) == WAIT_OBJECT_0 ? 1 : 0) + TryEnterCriticalSection(&section);
            ReleaseMutex(mutex);
            LeaveCriticalSection(&section);
        }).join();
        return taken;
    };
    CHECK(WaitForSingleObject(mutex, 0) == WAIT_OBJECT_0);
    EnterCriticalSection(&section);
    EnterCriticalSection(&section);
    for (int held = 2; held > 0; --held) {
        CHECK(othersCanTake() == 0);
        CHECK(ReleaseMutex(mutex) == TRUE);
        LeaveCriticalSection(&section);
    }
    CHECK(othersCanTake() == 2);
    CHECK((ReleaseMutex(mutex) == FALSE && GetLastError() == ERROR_NOT_OWNER));
    DeleteCriticalSection(&section);
    CloseHandle(mutex);
}

TEST_CASE("a thread may start late, knows its id, and leaves an exit code") {
    DWORD id = 0;
    DWORD code = 0;
    HANDLE thread = CreateThread(
        nullptr, 0, [](void*) { return GetCurrentThreadId(); }, nullptr, CREATE_SUSPENDED, &id);
    CHECK(WaitForSingleObject(thread, 5) == WAIT_TIMEOUT);
    CHECK((GetExitCodeThread(thread, &code) == TRUE && code == STILL_ACTIVE));
    CHECK(ResumeThread(thread) == 1);
    CHECK(ResumeThread(thread) == 0);
    WaitForSingleObject(thread, INFINITE);
    CHECK((GetExitCodeThread(thread, &code) == TRUE && code == id));
    CHECK(id != GetCurrentThreadId());
    CloseHandle(thread);

    thread = CreateThread(
        nullptr, 0, [](void*) -> DWORD { ExitThread(7); }, nullptr, 0, nullptr);
    WaitForSingleObject(thread, INFINITE);
    CHECK((GetExitCodeThread(thread, &code) == TRUE && code == 7));
    CloseHandle(thread);

    HANDLE ran = CreateEvent(nullptr, FALSE, FALSE, nullptr);
    _beginthread([](void* event) { SetEvent(event); }, 0, ran);
    CHECK(WaitForSingleObject(ran, INFINITE) == WAIT_OBJECT_0);
    CloseHandle(ran);
}

TEST_CASE("the Interlocked calls lose no change, and give the new value or the old") {
    volatile LONG count = 0;
    const auto countUp = [&] {
        for (int i = 0; i < 100000; ++i) InterlockedIncrement(&count);
    };
    std::thread other(countUp);
    countUp();
    other.join();
    CHECK(InterlockedExchange(&count, 5) == 200000);
    CHECK(InterlockedDecrement(&count) == 4);
    CHECK(InterlockedExchangeAdd(&count, 3) == 4);
    CHECK(InterlockedCompareExchange(&count, 1, 0) == 7);
    CHECK(InterlockedCompareExchange(&count, 1, 7) == 7);
    CHECK(InterlockedIncrement(&count) == 2);
    void* volatile pointer = nullptr;
    CHECK(InterlockedExchangePointer(&pointer, &other) == nullptr);
    CHECK(InterlockedExchangePointer(&pointer, nullptr) == &other);
}

TEST_CASE_FIXTURE(TestWindow, "a message ends MsgWaitForMultipleObjects, and stays in the queue") {
    happen();
    HANDLE event = CreateEvent(nullptr, FALSE, FALSE, nullptr);
    CHECK(MsgWaitForMultipleObjects(1, &event, FALSE, 1, QS_ALLINPUT) == WAIT_TIMEOUT);
    PostMessage(handle, WM_USER, 0, 0);
    CHECK(MsgWaitForMultipleObjects(1, &event, FALSE, INFINITE, QS_ALLINPUT) == WAIT_OBJECT_0 + 1);
    SetEvent(event);
    CHECK(MsgWaitForMultipleObjects(1, &event, FALSE, INFINITE, QS_ALLINPUT) == WAIT_OBJECT_0);
    CHECK(happen() == std::vector<UINT>{WM_USER});
    CloseHandle(event);
}

}  // namespace
}  // namespace sprite9::test
