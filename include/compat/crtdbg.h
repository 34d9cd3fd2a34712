// The debug heap's calls do nothing, as in a release build on Windows. -fsanitize=address finds leaks here.
#pragma once

#include <assert.h>
#include <stddef.h>

#define _CRTDBG_ALLOC_MEM_DF 0x01
#define _CRTDBG_DELAY_FREE_MEM_DF 0x02
#define _CRTDBG_CHECK_ALWAYS_DF 0x04
#define _CRTDBG_CHECK_CRT_DF 0x10
#define _CRTDBG_LEAK_CHECK_DF 0x20
#define _CRTDBG_REPORT_FLAG (-1)
#define _NORMAL_BLOCK 1
#define _CLIENT_BLOCK 4

#define _CrtSetDbgFlag(flags) ((int)0)
#define _CrtSetBreakAlloc(number) ((int)0)
#define _CrtSetReportMode(kind, mode) ((int)0)
#define _CrtSetReportFile(kind, file) ((int)0)
#define _CrtDumpMemoryLeaks() ((int)0)
#define _CrtCheckMemory() ((int)1)
#define _ASSERT(condition) assert(condition)
#define _ASSERTE(condition) assert(condition)
#define _ASSERT_EXPR(condition, message) assert(condition)

// For `#define new new (_NORMAL_BLOCK, __FILE__, __LINE__)`.
inline void* operator new(size_t size, int, const char*, int) { return operator new(size); }
inline void* operator new[](size_t size, int, const char*, int) { return operator new[](size); }
inline void operator delete(void* block, int, const char*, int) noexcept { operator delete(block); }
inline void operator delete[](void* block, int, const char*, int) noexcept { operator delete[](block); }
