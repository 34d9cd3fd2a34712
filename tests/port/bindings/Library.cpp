#include "Library.h"

int Library::Fold(unsigned long value) { return value % 7; }
void Library::GetSize(unsigned long* size) { *size = 42; }
