// The headers of this folder stand in front of the standard ones, for a program that links sprite9::win32. They give it
// an fopen and file streams that open files as Windows does. No symbol of any library is replaced.
#pragma GCC system_header

#include_next <stdio.h>

#ifndef SPRITE9_HAS_OPEN_FILE
#define SPRITE9_HAS_OPEN_FILE
#ifdef __cplusplus
extern "C"
#endif
    FILE*
    sprite9OpenFile(const char* path, const char* mode);
#endif

#define fopen sprite9OpenFile
