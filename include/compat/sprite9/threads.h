// Threads, and what they wait for. Events, mutexes and semaphores belong to this process, whatever their names.
#pragma once

#include "base.h"

#define WAIT_OBJECT_0 0
#define WAIT_ABANDONED 0x80
#define WAIT_ABANDONED_0 0x80
#define WAIT_TIMEOUT 258
#define WAIT_FAILED 0xFFFFFFFF
#define MAXIMUM_WAIT_OBJECTS 64
#define STILL_ACTIVE 259
#define CREATE_SUSPENDED 4
#define CREATE_EVENT_MANUAL_RESET 1
#define CREATE_EVENT_INITIAL_SET 2
#define EVENT_MODIFY_STATE 2
#define EVENT_ALL_ACCESS 0x1F0003
#define SYNCHRONIZE 0x100000
#define THREAD_PRIORITY_IDLE (-15)
#define THREAD_PRIORITY_LOWEST (-2)
#define THREAD_PRIORITY_BELOW_NORMAL (-1)
#define THREAD_PRIORITY_NORMAL 0
#define THREAD_PRIORITY_ABOVE_NORMAL 1
#define THREAD_PRIORITY_HIGHEST 2
#define THREAD_PRIORITY_TIME_CRITICAL 15

typedef DWORD (*LPTHREAD_START_ROUTINE)(void* argument);
HANDLE CreateThread(void* security, SIZE_T stack, LPTHREAD_START_ROUTINE run, void* argument, DWORD flags, DWORD* id);
/// Starts a thread that was made with CREATE_SUSPENDED.
DWORD ResumeThread(HANDLE thread);
[[noreturn]] void ExitThread(DWORD code);
BOOL GetExitCodeThread(HANDLE thread, DWORD* code);
DWORD GetCurrentThreadId();
inline HANDLE GetCurrentThread() { return (HANDLE)(LONG_PTR)-2; }
inline HANDLE GetCurrentProcess() { return (HANDLE)(LONG_PTR)-1; }
inline BOOL SwitchToThread() { return Sleep(0), TRUE; }
inline DWORD SuspendThread(HANDLE) { return sprite9Unsupported("SuspendThread"), MAXDWORD; }
inline BOOL TerminateThread(HANDLE, DWORD) { return sprite9Unsupported("TerminateThread"); }
inline BOOL SetThreadPriority(HANDLE, int) { return sprite9Unsupported("SetThreadPriority"); }
inline DWORD_PTR SetThreadAffinityMask(HANDLE, DWORD_PTR) { return sprite9Unsupported("SetThreadAffinityMask"); }

typedef struct _CRITICAL_SECTION {
    void* mutex;
} CRITICAL_SECTION, *LPCRITICAL_SECTION;

void InitializeCriticalSection(CRITICAL_SECTION* section);
inline BOOL InitializeCriticalSectionAndSpinCount(CRITICAL_SECTION* section, DWORD) {
    return InitializeCriticalSection(section), TRUE;
}
void DeleteCriticalSection(CRITICAL_SECTION* section);
void EnterCriticalSection(CRITICAL_SECTION* section);
BOOL TryEnterCriticalSection(CRITICAL_SECTION* section);
void LeaveCriticalSection(CRITICAL_SECTION* section);

HANDLE CreateEvent(void* security, BOOL manualReset, BOOL isSet, Sprite9Text name);
inline HANDLE CreateEventEx(void* security, Sprite9Text name, DWORD flags, DWORD) {
    return CreateEvent(security, flags & CREATE_EVENT_MANUAL_RESET, flags & CREATE_EVENT_INITIAL_SET, name);
}
BOOL SetEvent(HANDLE event);
BOOL ResetEvent(HANDLE event);
HANDLE CreateMutex(void* security, BOOL isOwned, Sprite9Text name);
BOOL ReleaseMutex(HANDLE mutex);
HANDLE CreateSemaphore(void* security, LONG count, LONG most, Sprite9Text name);
BOOL ReleaseSemaphore(HANDLE semaphore, LONG count, LONG* previous);

DWORD WaitForMultipleObjects(DWORD count, const HANDLE* objects, BOOL needsAll, DWORD milliseconds);
inline DWORD WaitForSingleObject(HANDLE object, DWORD milliseconds) {
    return WaitForMultipleObjects(1, &object, FALSE, milliseconds);
}
/// Nothing here alerts a thread.
inline DWORD WaitForSingleObjectEx(HANDLE object, DWORD milliseconds, BOOL) {
    return WaitForSingleObject(object, milliseconds);
}

// Each takes an integer of any width. Increment, Decrement and Add give the new value, and the others the old one.
template <class T>
T InterlockedAdd(volatile T* to, std::common_type_t<T> value) {
    return __atomic_add_fetch(to, value, __ATOMIC_SEQ_CST);
}
template <class T>
T InterlockedIncrement(volatile T* to) {
    return InterlockedAdd(to, 1);
}
template <class T>
T InterlockedDecrement(volatile T* to) {
    return __atomic_sub_fetch(to, 1, __ATOMIC_SEQ_CST);
}
template <class T>
T InterlockedExchangeAdd(volatile T* to, std::common_type_t<T> value) {
    return __atomic_fetch_add(to, value, __ATOMIC_SEQ_CST);
}
template <class T>
T InterlockedAnd(volatile T* to, std::common_type_t<T> value) {
    return __atomic_fetch_and(to, value, __ATOMIC_SEQ_CST);
}
template <class T>
T InterlockedOr(volatile T* to, std::common_type_t<T> value) {
    return __atomic_fetch_or(to, value, __ATOMIC_SEQ_CST);
}
template <class T>
T InterlockedExchange(volatile T* to, std::common_type_t<T> value) {
    return __atomic_exchange_n(to, value, __ATOMIC_SEQ_CST);
}
template <class T>
T InterlockedCompareExchange(volatile T* to, std::common_type_t<T> value, std::common_type_t<T> expected) {
    __atomic_compare_exchange_n(to, &expected, value, false, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
    return expected;
}

#define InterlockedIncrement64 InterlockedIncrement
#define InterlockedDecrement64 InterlockedDecrement
#define InterlockedExchange64 InterlockedExchange
#define InterlockedExchangeAdd64 InterlockedExchangeAdd
#define InterlockedCompareExchange64 InterlockedCompareExchange
#define InterlockedExchangePointer InterlockedExchange
#define InterlockedCompareExchangePointer InterlockedCompareExchange
#define CreateEventA CreateEvent
#define CreateEventW CreateEvent
#define CreateEventExA CreateEventEx
#define CreateEventExW CreateEventEx
#define CreateMutexA CreateMutex
#define CreateMutexW CreateMutex
#define CreateSemaphoreA CreateSemaphore
#define CreateSemaphoreW CreateSemaphore
