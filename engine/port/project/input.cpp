#include "port/project/input.hpp"

#include <algorithm>

#include <sprite9/error.hpp>

#include "port/common/file_kinds.hpp"
#include "port/common/strings.hpp"
#include "port/encoding/decoder.hpp"
#include "port/project/project_file.hpp"

namespace sprite9::port {
namespace {

/// The files of one kind that lie directly in a folder.
std::vector<fs::path> filesOfKind(const fs::path& folder, std::string_view extension) {
    std::vector<fs::path> files;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(folder, ignored)) {
        if (extensionOf(entry.path()) == extension && isFile(entry.path())) files.push_back(entry.path());
    }
    return files;
}

fs::path solutionFolderOf(const fs::path& projectFile) {
    constexpr int kFoldersTried = 3;
    fs::path folder = projectFile.parent_path();
    for (int tried = 0; tried < kFoldersTried; ++tried, folder = folder.parent_path()) {
        if (!filesOfKind(folder, ".sln").empty()) return folder;
    }
    return projectFile.parent_path();
}

template <class Item>
void appendNew(std::vector<Item>& items, const std::vector<Item>& more) {
    for (const Item& item : more) {
        if (std::find(items.begin(), items.end(), item) == items.end()) items.push_back(item);
    }
}

void mergeLibraries(Project& game, const fs::path& solution) {
    for (std::size_t i = 0; i < game.references.size(); ++i) {  // The list grows as libraries name others.
        const fs::path file = game.references[i];
        if (!isFile(file) || !isProjectFile(file)) {
            game.problems.push_back(
                {game.file, 0,
                 "cannot take in the project " + file.filename().string() + "; add its sources to CMakeLists.txt"});
            continue;
        }
        const auto all = readProjectFile(file, solution);
        const auto same =
            std::find_if(all.begin(), all.end(), [&](auto& p) { return p.configuration == game.configuration; });
        const Project& library = same != all.end() ? *same : all.front();
        if (library.isApplication) continue;
        appendNew(game.sources, library.sources);
        appendNew(game.includeFolders, library.includeFolders);
        appendNew(game.defines, library.defines);
        appendNew(game.references, library.references);
        game.problems.insert(game.problems.end(), library.problems.begin(), library.problems.end());
        game.standard = std::max(game.standard, library.standard);
    }
}

/// `libraries` serve a game that refers to none, as when it links them by the names of their .lib files.
std::vector<Project> readGame(const fs::path& file, const fs::path& solution,
                              const std::vector<fs::path>& libraries = {}) {
    std::vector<Project> configurations = readProjectFile(file, solution);
    for (Project& game : configurations) {
        if (game.references.empty()) game.references = libraries;
        mergeLibraries(game, solution);
    }
    return configurations;
}

std::vector<Project> readSolution(const fs::path& file, const std::string& wanted) {
    const fs::path folder = file.parent_path();
    std::vector<fs::path> programs;
    std::vector<fs::path> libraries;
    std::vector<std::string> names;
    for (const auto& [name, project] : parseSolution(readProjectText(file), folder)) {
        names.push_back(isFile(project) ? name : name + " (missing)");
        if (!isFile(project)) continue;
        if (!readProjectFile(project, folder).front().isApplication) {
            libraries.push_back(project);
        } else if (wanted.empty() || lowerCase(name) == lowerCase(wanted)) {
            programs.push_back(project);
        }
    }
    if (programs.size() == 1) return readGame(programs[0], folder, libraries);
    const std::string what = "'" + file.string() + "' ";
    if (names.empty()) throw Error(ErrorCode::InvalidData, what + "names no C++ project");
    const std::string fault = !programs.empty() ? "has several programs; choose one with --project"
                              : wanted.empty()  ? "has no program"
                                                : "has no program '" + wanted + "'";
    throw Error(ErrorCode::InvalidArgument, what + fault + ". Its projects are: " + joined(names, ", "));
}

std::vector<Project> readFolder(const fs::path& folder, const std::string& wanted) {
    if (const auto files = filesOfKind(folder, ".vcxproj"); files.size() == 1)
        return readGame(files[0], solutionFolderOf(files[0]));
    if (const auto files = filesOfKind(folder, ".sln"); files.size() == 1) return readSolution(files[0], wanted);
    Project project{.name = folder.filename().string(), .file = folder, .folder = folder, .defines = {"WIN32"}};
    for (const fs::path& file : listFiles(folder)) {
        if (isCompiled(file)) project.sources.push_back(file);
        if (isResourceScript(file)) project.resourceScripts.push_back(file);
    }
    return {project};
}

}  // namespace

std::vector<SolutionEntry> parseSolution(std::string_view text, const fs::path& folder) {
    std::vector<SolutionEntry> entries;
    // Project("{kind}") = "name", "path", "{id}"
    constexpr std::size_t kName = 3;
    constexpr std::size_t kPath = 5;
    for (const std::string& line : splitList(replaced(std::string(text), "\r", "\n"), '\n')) {
        const auto fields = splitList(line, '"');
        if (!line.starts_with("Project") || fields.size() <= kPath) continue;
        const fs::path file = resolvePath(folder, fields[kPath]);
        if (isProjectFile(file)) entries.push_back({fields[kName], file});
    }
    return entries;
}

std::vector<Project> readInput(const fs::path& input, const std::string& wanted) {
    std::error_code cause;
    const fs::path path = fs::canonical(input, cause);
    if (cause) throw Error(ErrorCode::FileNotFound, "cannot read '" + input.string() + "': " + cause.message());
    if (isFolder(path)) return readFolder(path, wanted);
    if (extensionOf(path) == ".sln") return readSolution(path, wanted);
    if (isProjectFile(path)) return readGame(path, solutionFolderOf(path));
    throw Error(ErrorCode::InvalidArgument,
                "'" + input.string() + "' is not a .sln, a .vcxproj, a .vcproj or a folder");
}

}  // namespace sprite9::port
