// It knows of other compilers, so it keeps long.
#pragma once
#ifdef __GNUC__
#define LIBRARY_PURE __attribute__((pure))
#else
#define LIBRARY_PURE
#endif

struct Library {
    LIBRARY_PURE static int Fold(unsigned long value);
    static void GetSize(unsigned long* size);
};

int Measure();
