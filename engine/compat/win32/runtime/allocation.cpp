// Games often leave members uninitialized, and got away with what Windows' heap happened to hold. Here that is zero.
// This file is linked only when neither the program nor a sanitizer has an operator new of its own.
#include <cstdlib>
#include <new>

void* operator new(std::size_t size) {
    for (;;) {
        if (void* block = std::calloc(1, size > 0 ? size : 1)) return block;
        const std::new_handler makeRoom = std::get_new_handler();
        if (makeRoom == nullptr) throw std::bad_alloc();
        makeRoom();
    }
}
