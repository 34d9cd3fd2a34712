#pragma once

#include "sprite9/crt.h"

#define _A_NORMAL 0x00
#define _A_RDONLY 0x01
#define _A_HIDDEN 0x02
#define _A_SYSTEM 0x04
#define _A_SUBDIR 0x10
#define _A_ARCH 0x20

struct _finddata_t {
    unsigned attrib;
    time_t time_create, time_access, time_write;
    long long size;
    char name[260];
};

int _access(Sprite9Text path, int mode);
/// The handle fits an int.
intptr_t _findfirst(const char* pattern, _finddata_t* found);
int _findnext(intptr_t search, _finddata_t* found);
int _findclose(intptr_t search);

#define _waccess _access
#define __finddata64_t _finddata_t
#define _findfirst64 _findfirst
#define _findnext64 _findnext
