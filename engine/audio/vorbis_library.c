#include "audio/vorbis_library.h"
