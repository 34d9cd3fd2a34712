// The kinds of files in a game's folder.
#pragma once

#include "port/common/paths.hpp"

namespace sprite9::port {

bool isCompiled(const fs::path& file);
bool isHeader(const fs::path& file);
bool isResourceScript(const fs::path& file);
bool isProjectFile(const fs::path& file);
/// Whether a file is Visual Studio's or the compiler's, and of no use to the running game.
bool isBuildDebris(const fs::path& file);
/// Whether a header belongs to a copy of the DirectX SDK, which Sprite9's headers replace.
bool isSdkHeader(const fs::path& file);

}  // namespace sprite9::port
