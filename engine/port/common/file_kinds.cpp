#include "port/common/file_kinds.hpp"

#include "port/common/strings.hpp"

namespace sprite9::port {

bool isCompiled(const fs::path& file) { return isOneOf(extensionOf(file), ".cpp .cc .cxx .c"); }
bool isHeader(const fs::path& file) { return isOneOf(extensionOf(file), ".h .hpp .hh .hxx .inl"); }
bool isResourceScript(const fs::path& file) { return extensionOf(file) == ".rc"; }
bool isProjectFile(const fs::path& file) { return isOneOf(extensionOf(file), ".vcxproj .vcproj"); }

bool isBuildDebris(const fs::path& file) {
    const std::string name = lowerCase(file.filename().string());
    const std::string extension = extensionOf(file);
    if (isOneOf(extension, ".obj .log .res .manifest")) {  // Games have files of these kinds too.
        return isOneOf(lowerCase(file.parent_path().filename().string()), "debug release");
    }
    return name.starts_with('.') || name.ends_with(".vc.db") || isOneOf(name, "thumbs.db packages.config") ||
           isOneOf(extension,
                   ".sln .vcxproj .vcproj .vcxitems .filters .user .props .suo .sdf .opensdf .opendb .ncb .aps "
                   ".rc .pdb .idb .ilk .pch .ipch .iobj .ipdb .tlog .lastbuildstate .recipe .exe .dll .lib .exp "
                   ".dsp .dsw");
}

bool isSdkHeader(const fs::path& file) {
    const fs::path folder = file.parent_path();
    if (!isFile(resolvePath(folder, "d3d9types.h")) && !isFile(resolvePath(folder, "d3dx9core.h"))) return false;
    if (isFile(resolvePath(folder, "dxsdkver.h"))) return true;
    const std::string name = lowerCase(file.filename().string());
    return name.starts_with("d3d9") || name.starts_with("d3dx9") || isOneOf(name, "dinput.h dsound.h xinput.h dxerr.h");
}

}  // namespace sprite9::port
