/* glad's only two global symbols get names of our own, so that a program can link its own glad beside ours. */
#pragma once

/* NOLINTBEGIN(readability-identifier-naming) */
#define gladLoadGLContext sprite9LoadGLContext
#define gladLoadGLContextUserPtr sprite9LoadGLContextUserPtr
/* NOLINTEND(readability-identifier-naming) */
