// Starting and ending threads.
#include <pthread.h>

#include <atomic>
#include <csetjmp>
#include <thread>
#include <utility>

#include <process.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/process/waitable.hpp"

using namespace sprite9::win32;

namespace {

DWORD newThreadId() {
    static std::atomic<DWORD> last = 0;
    return last += 4;  // As on Windows.
}

struct Thread : Waitable {
    bool isReady() const override { return hasEnded; }

    const DWORD id = newThreadId();
    std::function<DWORD()> pendingWork;  ///< Until it is started.
    bool hasEnded = false;
    DWORD exitCode = STILL_ACTIVE;
};

/// Tells those who wait for a thread that it has ended, however it does.
struct RunningThread {
    RunningThread() = default;
    RunningThread(const RunningThread&) = delete;
    RunningThread& operator=(const RunningThread&) = delete;
    ~RunningThread() {
        if (!thread) return;
        withWaitables([&] {
            thread->hasEnded = true;
            thread->exitCode = exitCode;
        });
        if (handleToClose != nullptr) CloseHandle(handleToClose);
    }

    std::shared_ptr<Thread> thread;
    DWORD exitCode = 0;
    HANDLE handleToClose = nullptr;
    std::jmp_buf exit{};  ///< Where ExitThread goes. As on Windows, no destructor runs on the way.
};

thread_local RunningThread runningThread;
thread_local DWORD currentThreadId = 0;

/// Returns how often it was suspended: once, or not at all.
DWORD startThread(const std::shared_ptr<Thread>& thread) {
    std::function<DWORD()> work;
    withWaitables([&] { work = std::exchange(thread->pendingWork, nullptr); });
    if (!work) return 0;
    std::thread([=] {
        currentThreadId = thread->id;
        runningThread.thread = thread;
        if (setjmp(runningThread.exit) == 0) runningThread.exitCode = work();
    }).detach();
    return 1;
}

}  // namespace

HANDLE CreateThread(void* /*security*/, SIZE_T /*stack*/, LPTHREAD_START_ROUTINE run, void* argument, DWORD flags,
                    DWORD* id) {
    if (run == nullptr) return failWith<HANDLE>(ERROR_INVALID_PARAMETER, nullptr);
    return guarded<HANDLE>("CreateThread", nullptr, [&] {
        const auto thread = std::make_shared<Thread>();
        thread->pendingWork = [=] { return run(argument); };
        if (id != nullptr) *id = thread->id;
        if ((flags & CREATE_SUSPENDED) == 0) startThread(thread);
        return addHandle(thread);
    });
}

uintptr_t _beginthread(void (*run)(void*), unsigned /*stack*/, void* argument) {
    if (run == nullptr) return UINTPTR_MAX;
    return guarded("_beginthread", UINTPTR_MAX, [&] {
        const auto thread = std::make_shared<Thread>();
        HANDLE handle = addHandle(thread);
        thread->pendingWork = [=] {
            runningThread.handleToClose = handle;
            run(argument);
            return 0;
        };
        startThread(thread);
        return reinterpret_cast<uintptr_t>(handle);
    });
}

DWORD ResumeThread(HANDLE thread) {
    const auto found = objectOf<Thread>(thread);
    return found ? guarded("ResumeThread", MAXDWORD, [&] { return startThread(found); }) : MAXDWORD;
}

void ExitThread(DWORD code) {
    runningThread.exitCode = code;
    if (runningThread.thread) std::longjmp(runningThread.exit, 1);
    pthread_exit(nullptr);
}

BOOL GetExitCodeThread(HANDLE thread, DWORD* code) {
    const auto found = objectOf<Thread>(thread);
    if (!found || code == nullptr) return FALSE;
    withWaitables([&] { *code = found->exitCode; });
    return TRUE;
}

DWORD GetCurrentThreadId() {
    if (currentThreadId == 0) currentThreadId = newThreadId();
    return currentThreadId;
}
