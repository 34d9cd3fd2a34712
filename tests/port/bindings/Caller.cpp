#include "Library.h"

int Measure()
{
    unsigned long size = 0;
    Library::GetSize(&size);
    return size;
}
