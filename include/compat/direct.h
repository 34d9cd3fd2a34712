#pragma once

#include "sprite9/crt.h"

int _chdir(Sprite9Text folder);
int _mkdir(Sprite9Text folder);
/// With a null buffer, the result is to be freed.
char* _getcwd(char* buffer, int size);

#define _wchdir _chdir
#define _wmkdir _mkdir
