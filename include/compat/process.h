#pragma once

#include "windows.h"

inline uintptr_t _beginthreadex(void* security, unsigned stack, unsigned (*run)(void*), void* argument, unsigned flags,
                                unsigned* id) {
    return reinterpret_cast<uintptr_t>(CreateThread(security, stack, run, argument, flags, id));
}
/// The thread's handle closes by itself when the thread ends.
uintptr_t _beginthread(void (*run)(void*), unsigned stack, void* argument);
[[noreturn]] inline void _endthreadex(unsigned code) { ExitThread(code); }
[[noreturn]] inline void _endthread() { ExitThread(0); }
