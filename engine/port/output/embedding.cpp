#include "port/output/embedding.hpp"

#include <algorithm>
#include <cctype>

#include "port/common/strings.hpp"
#include "support/byte_reader.hpp"
#include "support/files.hpp"

namespace sprite9::port {
namespace {

constexpr std::uintmax_t kLargestResource = std::uintmax_t{64} << 20;

std::string stringLiteral(std::string_view text) {
    std::string literal = "\"";
    for (const char c : text) {
        const auto code = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\' || c == '?') literal += '\\';
        if (code >= ' ' && code != 0x7F) {
            literal += c;
        } else {
            literal += {'\\', static_cast<char>('0' + code / 64), static_cast<char>('0' + code / 8 % 8),
                        static_cast<char>('0' + code % 8)};
        }
    }
    return literal + '"';
}

/// The number keeps it apart from the others.
std::string nameOfCopy(std::size_t number, const Resource& resource) {
    constexpr std::size_t kLongestName = 80;
    std::string name = resource.path.empty() ? "data.bin" : resource.path.substr(resource.path.find_last_of("\\/") + 1);
    std::replace_if(
        name.begin(), name.end(), [](unsigned char c) { return c >= 0x80 || (std::isalnum(c) == 0 && c != '.'); }, '_');
    return std::to_string(number) + "_" + name.substr(0, kLongestName);
}

/// Empty when there is none near the project. A path from its author's disk is looked for by its last part.
fs::path fileOfResource(const Resource& resource, const Project& project) {
    const fs::path surroundings = project.folder.parent_path().parent_path();
    for (const fs::path& folder : {resource.script.parent_path(), project.folder}) {
        fs::path file = resolvePath(folder, resource.path);
        if (isFile(file) && isWithin(fs::canonical(file), surroundings)) return file;
    }
    const std::string name = lowerCase(resource.path.substr(resource.path.find_last_of("\\/") + 1));
    for (const fs::path& file : listFiles(project.folder)) {
        if (lowerCase(file.filename().string()) == name && !fs::is_symlink(file)) return file;
    }
    return {};
}

std::optional<std::string> bytesOfResource(const Resource& resource, const Project& project, Report& report) {
    if (resource.path.empty()) return resource.bytes;
    const fs::path file = fileOfResource(resource, project);
    if (!file.empty() && fs::file_size(file) <= kLargestResource)
        return std::string(support::textOf(support::readFile(file)));
    report.problems.push_back({resource.script, resource.line,
                               file.empty()
                                   ? "found no file " + resource.path + "; add it to resources.cpp if the game needs it"
                                   : resource.path + " is larger than 64 MiB; load it as a file instead"});
    return {};
}

}  // namespace

std::optional<std::vector<std::string>> embedResources(const Resources& resources, const Project& project,
                                                       Output& output, Report& report) {
    std::vector<std::string> copies;
    std::string arrays;
    std::string calls;
    for (const Resource& resource : resources.data) {
        std::optional<std::string> bytes = bytesOfResource(resource, project, report);
        if (!bytes) continue;
        const std::string& copy = copies.emplace_back(nameOfCopy(copies.size() + 1, resource));
        const std::string array = "kResource" + std::to_string(copies.size());
        // As a text, which is what a trial build is given.
        output.addText(fs::path("resources") / copy, std::move(*bytes));
        arrays += joined({"alignas(8) const char ", array, "[] =\n#include \"", copy, ".inc\"\n    ;\n"}, "");
        const std::string arguments =
            joined({stringLiteral(resource.type), stringLiteral(resource.name), array, "sizeof " + array}, ", ");
        calls += "    sprite9AddResource(" + arguments + " - 1);\n";
    }
    for (const auto& [id, text] : resources.strings)
        calls += "    sprite9AddString(" + std::to_string(id) + ", " + stringLiteral(text) + ");\n";
    if (calls.empty()) return {};

    output.addText(
        "resources.cpp",
        "// What the game's .rc files name. The build makes each .inc file from its namesake in resources/.\n"
        "#include <windows.h>\n\nnamespace {\n\n" +
            arrays + "\nconst bool kAreAdded = [] {\n" + calls + "    return true;\n}();\n\n}  // namespace\n");
    report.changes.push_back(
        {project.resourceScripts.front(), 0, "built its resources into the program, through resources.cpp"});
    return copies;
}

}  // namespace sprite9::port
