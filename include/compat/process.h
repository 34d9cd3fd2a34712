#pragma once

#include "windows.h"

inline uintptr_t _beginthreadex(void* security, unsigned stack, unsigned (*run)(void*), void* argument, unsigned flags,
                                unsigned* id) {
    return reinterpret_cast<uintptr_t>(CreateThread(security, stack, run, argument, flags, id));
}
