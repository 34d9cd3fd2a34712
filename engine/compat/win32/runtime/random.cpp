// rand, with the sequence that it has on Windows.
#include <windows.h>

namespace {

thread_local unsigned randomState = 1;

}  // namespace

int sprite9Rand() {
    randomState = randomState * 214013 + 2531011;
    return static_cast<int>(randomState >> 16 & RAND_MAX);
}

void sprite9Srand(unsigned seed) { randomState = seed; }
