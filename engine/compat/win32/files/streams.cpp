// Microsoft's forms of fopen.
#include "compat/win32/base/text.hpp"

using namespace sprite9::win32;

FILE* _wfopen(Text path, Text mode) { return fopen(utf8(path).c_str(), utf8(mode).c_str()); }

errno_t fopen_s(FILE** file, Text path, Text mode) {
    if (file == nullptr) return EINVAL;
    *file = _wfopen(path, mode);
    return *file != nullptr ? 0 : errno;
}

errno_t freopen_s(FILE** file, Text path, Text mode, FILE* stream) {
    if (file == nullptr || stream == nullptr) return EINVAL;
    const std::string name = foldCase(utf8(path));
    const bool isConsole = name == "conout$" || name == "conin$" || name == "con";
    *file = isConsole ? stream : freopen(pathOf(path).c_str(), utf8(mode).c_str(), stream);
    return *file != nullptr ? 0 : errno;
}
