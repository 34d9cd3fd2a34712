// Debian installs stb_vorbis under another name than its authors give it.
#pragma once

#define STB_VORBIS_NO_STDIO
#define STB_VORBIS_NO_PUSHDATA_API
#if __has_include(<stb_vorbis.c>)
#include <stb_vorbis.c>  // NOLINT(bugprone-suspicious-include)
#else
#include <stb_vorbis.h>
#endif
