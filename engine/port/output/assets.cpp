#include "port/output/assets.hpp"

#include <algorithm>

#include "port/common/file_kinds.hpp"
#include "port/common/strings.hpp"
#include "port/syntax/declarations.hpp"

namespace sprite9::port {
namespace {

constexpr std::size_t kLongestWindowsPath = 260;

struct NamedPath {
    Code* code;
    int token;
    std::string path;
};

/// The string literals that could be relative paths.
std::vector<NamedPath> namedPaths(std::vector<Code>& sources) {
    std::vector<NamedPath> paths;
    for (Code& code : sources) {
        for (int i = 0; i < code.size(); ++i) {
            if (!code.is(i, TokenKind::String) || code[i].size() > kLongestWindowsPath) continue;
            std::string_view text = code[i].substr(code[i].find('"') + 1);
            text = text.substr(0, text.size() - 1);
            const std::string path = replaced(std::string(text), "\\\\", "/");
            if (path.find_first_of("./") == std::string::npos || path.find_first_not_of("./") == std::string::npos)
                continue;
            if (!path.starts_with('/') && path.find_first_of("\\:") == std::string::npos)
                paths.push_back({&code, i, path});
        }
    }
    return paths;
}

/// Visual Studio starts a game in its project's folder, but some were only ever started from elsewhere.
fs::path chooseWorkingFolder(const Project& project, const std::vector<NamedPath>& paths) {
    if (!project.workingFolder.empty()) return project.workingFolder;
    const auto countIn = [&](const fs::path& folder) {
        return std::count_if(paths.begin(), paths.end(),
                             [&](auto& named) { return isFile(resolvePath(folder, named.path)); });
    };
    fs::path best = project.folder;
    std::ptrdiff_t bestCount = 0;
    for (const char* name : {".", "bin", "Debug", "Release", "..", "../bin", "../Debug", "../Release"}) {
        const fs::path folder = resolvePath(project.folder, name);
        if (!isFolder(folder)) continue;
        const std::ptrdiff_t count = countIn(folder);
        if (count <= 2 * bestCount) continue;  // A less usual folder must be much the better one.
        best = folder;
        bestCount = count;
    }
    // CMake's users start it in a build folder, which need not have been kept.
    const fs::path build = project.folder / "build";
    return countIn(build) > 2 * bestCount ? build : best;
}

/// For ../art/hero.png, the folder art. Empty for a path that stays inside the working folder or climbs far.
fs::path outsideEntry(const fs::path& workingFolder, const std::string& path) {
    constexpr int kMaxClimb = 3;
    fs::path entry;
    int climbed = 0;
    for (const fs::path& part : fs::path(path).lexically_normal()) {
        entry /= part;
        if (part == "..") {
            ++climbed;
        } else if (climbed == 0 || climbed > kMaxClimb || part.string().starts_with('.')) {
            break;
        } else if (fs::path found = resolvePath(workingFolder, entry.string()); !isWithin(workingFolder, found)) {
            return found;
        }
    }
    return {};
}

/// Whether a token is a whole argument of a call that, by its name, reads a file.
bool isOpened(const Code& code, int token) {
    Range value{token, token + 1};
    if (isOneOf(code[token - 2], "TEXT _T _TEXT") && code[token + 1] == ")") value = {token - 2, token + 2};
    if (!isOneOf(code[value.first - 1], "( ,") || !isOneOf(code[value.end], ") ,")) return false;
    int close = value.end;
    while (close < code.size() && !isOneOf(code[close], ") } ;")) close = code.after(close);
    const std::string callee = lowerCase(code[code.partner(close) - 1]);
    const auto has = [&](std::string_view part) { return callee.find(part) != std::string::npos; };
    if (has("open")) {
        const std::string_view mode = code[value.end + 1];
        return mode.starts_with("\"r") || mode.starts_with("L\"r") || has("mmio");
    }
    return code[close] == ")" && (has("load") || has("fromfile") || has("playsound") || has("mcisend"));
}

/// The names that are passed to such calls, which may be constants.
Names openedNames(const std::vector<Code>& sources) {
    Names names;
    for (const Code& code : sources) {
        for (int i = 0; i < code.size(); ++i) {
            if (code.isName(i) && !code.isSkipped(i) && isOpened(code, i)) names.emplace(code[i]);
        }
    }
    return names;
}

/// Whether a literal is opened where it stands, or is all of a constant that is opened.
bool isOpened(const NamedPath& named, const Names& opened) {
    const Code& code = *named.code;
    const int i = named.token;
    if (code[i - 2] == "define") return code.is(i + 1, TokenKind::DirectiveEnd) && opened.contains(code[i - 1]);
    if (code[i - 1] == "=" && code[i + 1] == ";") return opened.contains(code[code[i - 2] == "]" ? i - 4 : i - 2]);
    return isOpened(code, i);
}

void checkNamedFile(const NamedPath& named, const fs::path& workingFolder, const std::set<std::string>& fileNames) {
    const fs::path path = named.path;
    if (named.path.find(' ') < named.path.find('/')) return;  // Likely a message.
    if (isOneOf(extensionOf(path), ".mid .midi .wma .xwma"))
        return named.code->addProblem(named.token, named.path + " is of a kind that does not play; convert it to Ogg");
    const bool isMedia = isOneOf(extensionOf(path), ".png .bmp .jpg .jpeg .tga .dds .gif .wav .ogg .mp3 .ttf .otf");
    if (!isMedia || named.path.find('%') != std::string::npos || isFile(resolvePath(workingFolder, named.path))) return;
    // It may be only the end of a path.
    const std::string name = lowerCase(path.filename().string());
    if (std::any_of(fileNames.begin(), fileNames.end(), [&](const std::string& file) { return file.ends_with(name); }))
        return;
    named.code->addProblem(named.token, "found no file " + named.path + "; put it in assets if the game needs it");
}

}  // namespace

Assets findAssets(const Project& project, std::vector<Code>& sources, Report& report) {
    const std::vector<NamedPath> paths = namedPaths(sources);
    Assets assets{chooseWorkingFolder(project, paths), {}};

    const fs::path start = isFolder(assets.workingFolder) ? assets.workingFolder : project.folder;
    std::set<fs::path> entries{start};
    for (const NamedPath& named : paths) {
        const fs::path entry = outsideEntry(assets.workingFolder, named.path);
        if ((!isFile(entry) && !isFolder(entry)) || isWithin(entry, start)) continue;
        if (entries.insert(entry).second)
            report.changes.push_back({entry, 0, "copied from outside the game's folder, because the code names it"});
    }

    std::set<std::string> fileNames;
    for (const fs::path& entry : entries) {
        for (const fs::path& file : isFile(entry) ? std::vector{entry} : listFiles(entry)) {
            if (isCompiled(file) || isHeader(file) || isBuildDebris(file)) continue;
            if (fs::is_symlink(file) && !isWithin(fs::canonical(file), entry)) {
                report.problems.push_back(
                    {file, 0,
                     "this link leads out of the game's folder; copy the file to assets if the game needs it"});
                continue;
            }
            assets.files.insert(file);
            fileNames.insert(lowerCase(file.filename().string()));
        }
    }
    const Names opened = openedNames(sources);
    for (const NamedPath& named : paths) {
        if (isOpened(named, opened)) checkNamedFile(named, assets.workingFolder, fileNames);
    }
    return assets;
}

}  // namespace sprite9::port
