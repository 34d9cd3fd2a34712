#include "port/rules/includes.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "port/common/file_kinds.hpp"
#include "port/common/strings.hpp"
#include "port/rules/rules.hpp"
#include "port/rules/sdks.hpp"
#include "port/rules/unsupported.hpp"

namespace sprite9::port {
namespace {

/// Microsoft's names among the headers of include/compat, as the build lists them.
constexpr std::string_view kCompatHeaders = SPRITE9_COMPAT_HEADERS;

constexpr std::string_view kStandardHeaders =
    "assert.h complex.h ctype.h errno.h fcntl.h fenv.h float.h inttypes.h iso646.h limits.h locale.h math.h memory.h "
    "search.h setjmp.h signal.h stdarg.h stdbool.h stddef.h stdint.h stdio.h stdlib.h string.h time.h wchar.h wctype.h "
    "sys/stat.h sys/types.h sys/timeb.h";

/// Parts of Microsoft's headers, and the header that holds the same here.
constexpr std::array<std::pair<std::string_view, std::string_view>, 10> kHeaderAliases{{
    {"winbase.h windef.h winuser.h wingdi.h winnt.h winerror.h minwindef.h wtypes.h basetsd.h objbase.h unknwn.h "
     "processthreadsapi.h libloaderapi.h combaseapi.h dbt.h initguid.h guiddef.h winnls.h sysinfoapi.h synchapi.h "
     "debugapi.h profileapi.h stringapiset.h "
     "fileapi.h sal.h shellapi.h commdlg.h commctrl.h comdef.h",
     "windows.h"},
    {"timeapi.h playsoundapi.h mmeapi.h mmiscapi.h mciapi.h", "mmsystem.h"},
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

/// What stands between the quotes or brackets of an #include. Empty for any other token.
std::string_view headerNameAt(const Code& code, int index) {
    const std::string_view token = code[index];
    return code.is(index, TokenKind::Header) && token.size() > 2 ? token.substr(1, token.size() - 2) : "";
}

}  // namespace

std::set<std::string> windowsHeadersOf(const Code& code) {
    std::set<std::string> headers;
    for (int i = 0; i < code.size(); ++i) {
        if (headerNameAt(code, i).empty() || code.isSkipped(i)) continue;
        const std::string header = systemHeaderFor(lowerCase(headerNameAt(code, i)));
        if (isOneOf(header, kCompatHeaders)) headers.insert(header);
    }
    return isPortable(code) && !code.mentions("WinMain wWinMain lpVtbl COBJMACROS") ? std::set<std::string>() : headers;
}

IncludeResolver::IncludeResolver(const Project& project, const std::vector<fs::path>& headers,
                                 const Declarations& known, std::vector<fs::path> systemFolders)
    : project_(&project), usesDirectXMath_(known.usesDirectXMath), systemFolders_(std::move(systemFolders)) {
    for (const fs::path& header : headers) headers_.emplace(fileNameOf(header.string()), header);
}

std::optional<IncludeResolver::Found> IncludeResolver::findOnPath(const fs::path& includer, const std::string& name,
                                                                  Marks marks) const {
    if (name.starts_with('/')) return {};
    std::vector<fs::path> folders = project_->includeFolders;
    if (marks == Marks::Quotes) folders.insert(folders.begin(), includer.parent_path());
    for (const fs::path& folder : folders) {
        const fs::path file = resolvePath(folder, name);
        if (!isFile(file) || isSdkHeader(file)) continue;
        // A port keeps only the include folders that lie among its sources.
        const bool isKept = folder == includer.parent_path() ||
                            (isWithin(file, folder) && !isWithin(project_->folder.parent_path(), folder));
        const std::string spelling = file.lexically_relative(isKept ? folder : includer.parent_path()).string();
        return Found{file, spelling, isKept ? marks : Marks::Quotes};
    }
    return {};
}

/// Of the headers with that file name, the one whose path ends most like the include, and then the nearest.
std::optional<IncludeResolver::Found> IncludeResolver::findAnywhere(const fs::path& includer,
                                                                    const std::string& name) const {
    const std::string wanted = lowerCase(name);
    std::optional<Found> best;
    std::pair<std::ptrdiff_t, std::ptrdiff_t> bestScore;
    const auto [first, last] = headers_.equal_range(fileNameOf(name));
    for (auto entry = first; entry != last; ++entry) {
        const std::string path = lowerCase(entry->second.string());
        const fs::path relative = entry->second.lexically_relative(includer.parent_path());
        const std::pair score(
            std::mismatch(wanted.rbegin(), wanted.rend(), path.rbegin(), path.rend()).first - wanted.rbegin(),
            -std::distance(relative.begin(), relative.end()));
        if (best && score <= bestScore) continue;
        best = Found{entry->second, relative.string(), Marks::Quotes};
        bestScore = score;
    }
    return best;
}

/// Returns the game's own file, if it names one, or else the bare name of an SDK's header.
std::optional<fs::path> IncludeResolver::mendOne(Code& code, int header) const {
    const std::string written(code[header]);
    const std::string name = replaced(replaced(std::string(trimmed(headerNameAt(code, header))), "\\", "/"), "//", "/");
    const std::string fileName = fileNameOf(name);
    const Marks marks = written[0] == '"' ? Marks::Quotes : Marks::Brackets;
    const auto respell = [&](const std::string& spelling, Marks around) {
        const std::string mended = around == Marks::Quotes ? '"' + spelling + '"' : '<' + spelling + '>';
        if (mended != written) code.replace(header, mended, "turned #include " + written + " into " + mended);
    };

    std::optional<Found> found = findOnPath(code.file(), name, marks);
    std::string system = systemHeaderFor(lowerCase(name));
    if (!found && (system.empty() || marks == Marks::Quotes)) found = findAnywhere(code.file(), name);
    if (system.empty() && isOneOf(fileName, kCompatHeaders)) system = fileName;
    const std::string advice = adviceForHeader(fileName);

    // The SDK's own must be found first, since the library checks its version.
    if (sdkHeaderNamed(fileName) && !sdkHeaderNamed(fileNameOf(code.file().string()))) {
        respell(fileName, Marks::Brackets);
        return found ? found->file : fs::path(fileName);
    }
    if (found) {
        respell(found->spelling, found->marks);
        return found->file;
    }
    const auto holdsIt = [&](const fs::path& folder) { return isFile(folder / name); };
    if (!system.empty()) {
        respell(system, system == name ? marks : Marks::Brackets);
    } else if (std::any_of(systemFolders_.begin(), systemFolders_.end(), holdsIt)) {
        respell(name, marks);
        return {};
    } else if (isDirectXMathHeader(fileName) && !usesDirectXMath_) {
        code.replace(header, "<math.h>", "turned #include " + written + " into <math.h>, since nothing of it is used");
        return {};
    } else if (advice.empty() && !isPortable(code)) {
        respell(name, marks);
        code.addProblem(header, written +
                                    " is neither in the project nor part of Sprite9; install its library and add it to "
                                    "CMakeLists.txt, or remove the line");
    }
    if (!advice.empty()) code.addProblem(header, written + ": " + advice);
    return {};
}

std::vector<Included> IncludeResolver::mend(Code& code) const {
    std::vector<Included> included;
    for (int i = 0; i < code.size(); ++i) {
        if (headerNameAt(code, i).empty()) continue;
        if (const std::optional<fs::path> file = mendOne(code, i)) included.push_back({*file, code.isSkipped(i)});
    }
    return included;
}

}  // namespace sprite9::port
