// It is enough that this compiles: a game's globals may have names that POSIX has and Windows does not.
#include <sprite9_msvc.h>

#include <windows.h>

// A stream may be named before its header is read.
bool loadLevel(std::ifstream& file);

#include <fstream>

int index = 0;
int rindex = 0;
int random = 0;
int select = 0;
int y1 = 0;
float gamma = 0;

bool loadLevel(std::ifstream& file) {
    return static_cast<bool>(file >> index >> rindex >> random >> select >> y1 >> gamma);
}
