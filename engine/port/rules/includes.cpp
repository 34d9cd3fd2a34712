#include "port/rules/includes.hpp"

#include <array>
#include <utility>

#include "port/common/file_kinds.hpp"
#include "port/rules/rules.hpp"

namespace sprite9::port {
namespace {

/// The headers of include/compat, as the build lists them.
constexpr std::string_view kCompatHeaders = SPRITE9_COMPAT_HEADERS;

constexpr std::string_view kStandardHeaders =
    "assert.h complex.h ctype.h errno.h fcntl.h fenv.h float.h inttypes.h iso646.h limits.h locale.h math.h memory.h "
    "search.h setjmp.h signal.h stdarg.h stdbool.h stddef.h stdint.h stdio.h stdlib.h string.h time.h wchar.h wctype.h "
    "sys/stat.h sys/types.h sys/timeb.h";

/// Parts of Microsoft's headers, and the header that holds the same here.
constexpr std::array<std::pair<std::string_view, std::string_view>, 10> kHeaderAliases{{
    {"winbase.h windef.h winuser.h wingdi.h winnt.h winerror.h minwindef.h wtypes.h basetsd.h objbase.h unknwn.h "
     "initguid.h guiddef.h winnls.h sysinfoapi.h synchapi.h debugapi.h profileapi.h stringapiset.h "
     "fileapi.h sal.h shellapi.h commdlg.h commctrl.h comdef.h",
     "windows.h"},
    {"timeapi.h playsoundapi.h mmeapi.h mmiscapi.h digitalv.h", "mmsystem.h"},
    {"dinputd.h", "dinput.h"},
    {"dxerr8.h", "dxerr.h"},
    {"xstring", "string"},
    {"xutility", "algorithm"},
    {"xmemory new.h", "memory"},
    {"malloc.h sdkddkver.h vld.h corecrt.h vcruntime.h", "stdlib.h"},
    {"corecrt_math.h corecrt_math_defines.h", "math.h"},
    {"typeinfo.h", "typeinfo"},
}};

/// The system header that serves for a name in lower case. Empty when there is none.
std::string systemHeaderFor(const std::string& name) {
    if (name.starts_with("d3dx9")) return "d3dx9.h";  // Each of Microsoft's brings in all the others.
    if (isOneOf(name, kCompatHeaders) || isOneOf(name, kStandardHeaders)) return name;
    for (const auto& [parts, whole] : kHeaderAliases) {
        if (isOneOf(name, parts)) return std::string(whole);
    }
    return name.find('.') == std::string::npos ? name : "";  // The C++ library's have no extension.
}

std::string fileNameOf(const std::string& include) { return lowerCase(fs::path(include).filename().string()); }

}  // namespace

bool includesWindows(const Code& code) {
    for (int i = 0; i < code.size(); ++i) {
        if (!code.is(i, TokenKind::Header) || code[i].size() < 3) continue;
        if (isOneOf(lowerCase(code[i].substr(1, code[i].size() - 2)), kCompatHeaders)) return !isPortable(code);
    }
    return false;
}

IncludeResolver::IncludeResolver(const Project& project, const std::vector<fs::path>& headers,
                                 const Declarations& known)
    : project_(&project), usesDirectXMath_(known.usesDirectXMath) {
    for (const fs::path& header : headers) headers_.emplace(fileNameOf(header.string()), header);
}

IncludeResolver::Found IncludeResolver::findOnPath(const fs::path& includer, const std::string& name,
                                                   bool quoted) const {
    std::vector<fs::path> folders = project_->includeFolders;
    if (quoted) folders.insert(folders.begin(), includer.parent_path());
    for (const fs::path& folder : folders) {
        const fs::path file = resolvePath(folder, name);
        if (!isFile(file) || isSdkHeader(file)) continue;
        // A port keeps only the include folders that lie among its sources.
        const bool isKept = folder == includer.parent_path() ||
                            (isWithin(file, folder) && !isWithin(project_->folder.parent_path(), folder));
        const std::string spelling = file.lexically_relative(isKept ? folder : includer.parent_path()).string();
        return {file, spelling, !isKept};
    }
    return {};
}

/// Of the headers with that file name, the one whose path ends most like the include, and then the nearest.
IncludeResolver::Found IncludeResolver::findAnywhere(const fs::path& includer, const std::string& name) const {
    const std::string wanted = lowerCase(name);
    Found best;
    std::pair<std::ptrdiff_t, std::ptrdiff_t> bestScore;
    const auto [first, last] = headers_.equal_range(fileNameOf(name));
    for (auto entry = first; entry != last; ++entry) {
        const std::string path = lowerCase(entry->second.string());
        const fs::path relative = entry->second.lexically_relative(includer.parent_path());
        const std::pair score(
            std::mismatch(wanted.rbegin(), wanted.rend(), path.rbegin(), path.rend()).first - wanted.rbegin(),
            -std::distance(relative.begin(), relative.end()));
        if (!best.file.empty() && score <= bestScore) continue;
        best = {entry->second, relative.string(), true};
        bestScore = score;
    }
    return best;
}

std::vector<fs::path> IncludeResolver::mend(Code& code) const {
    std::vector<fs::path> included;
    for (int i = 0; i < code.size(); ++i) {
        if (!code.is(i, TokenKind::Header) || code[i].size() < 3) continue;
        const std::string written(code[i]);
        const std::string name =
            replaced(replaced(std::string(trimmed(written.substr(1, written.size() - 2))), "\\", "/"), "//", "/");
        const bool quoted = written[0] == '"';
        const auto respell = [&](const std::string& spelling, bool inQuotes) {
            const std::string mended = inQuotes ? '"' + spelling + '"' : '<' + spelling + '>';
            if (mended != written) code.replace(i, mended, joined({"turned #include", written, "into", mended}, " "));
        };

        Found found = name.starts_with('/') ? Found{} : findOnPath(code.file(), name, quoted);
        std::string system = systemHeaderFor(lowerCase(name));
        if (found.file.empty() && (system.empty() || quoted)) found = findAnywhere(code.file(), name);
        if (system.empty() && isOneOf(fileNameOf(name), kCompatHeaders)) system = fileNameOf(name);
        const std::string advice = adviceForHeader(fileNameOf(name));

        if (!found.file.empty()) {
            respell(found.spelling, quoted || found.needsQuotes);
            included.push_back(found.file);
        } else if (!system.empty()) {
            respell(system, quoted && system == name);
        } else if (advice.starts_with("DirectXMath") && !usesDirectXMath_) {
            code.replace(i, "<math.h>", "turned #include " + written + " into <math.h>, since nothing of it is used");
            continue;
        } else if (advice.empty() && !isPortable(code)) {
            respell(name, quoted);
            code.addProblem(i, written +
                                   " is neither in the project nor part of Sprite9; install its library and add it to "
                                   "CMakeLists.txt, or remove the line");
        }
        if (!advice.empty()) code.addProblem(i, joined({written, advice}, ": "));
    }
    return included;
}

}  // namespace sprite9::port
