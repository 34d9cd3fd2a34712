#include "port/output/cmake_writer.hpp"

#include <algorithm>

#include "port/common/strings.hpp"

namespace sprite9::port {
namespace {

bool isPlain(char c, std::string_view marks) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
           marks.find(c) != std::string_view::npos;
}

/// One argument of a CMake command.
std::string cmakeArgument(const std::string& text) {
    if (!text.empty() && std::all_of(text.begin(), text.end(), [](char c) { return isPlain(c, "_-+./="); }))
        return text;
    std::string escaped;
    for (const char c : text) {
        if (c == '"' || c == '\\' || c == '$' || c == ';') escaped += '\\';
        escaped += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
    return '"' + replaced(escaped, "\\$<", "$<1:\\$><") + '"';
}

std::string targetName(std::string name) {
    std::replace_if(
        name.begin(), name.end(), [](char c) { return !isPlain(c, "_-"); }, '_');
    const bool reserved =
        isOneOf(lowerCase(name), "all clean help install test package sprite9 glfw m dl rt edit_cache rebuild_cache");
    return reserved ? name + "_game" : name;
}

/// Nothing when there are no arguments.
std::string cmakeCommand(const std::string& opening, const std::vector<std::string>& arguments,
                         const std::string& closing = {}) {
    if (arguments.empty()) return {};
    std::string line;
    std::string column;
    for (const std::string& argument : arguments) {
        line += " " + cmakeArgument(argument);
        column += "\n    " + cmakeArgument(argument);
    }
    if (opening.ends_with('(')) line.erase(0, 1);
    return opening + (opening.size() + line.size() < 100 ? line : column) + closing + ")\n";
}

}  // namespace

std::string executableName(std::string_view projectName) {
    std::string name(trimmed(projectName));
    std::replace_if(
        name.begin(), name.end(), [](char c) { return !isPlain(c, "_-+. ") && static_cast<unsigned char>(c) < 0x80; },
        '_');
    if (name.starts_with('.') || name.starts_with('-')) name[0] = '_';
    return name.empty() || isOneOf(name, "Makefile CMakeFiles all clean help install") ? name + "game" : name;
}

std::string cmakeLists(const BuildDescription& build) {
    const std::string target = targetName(build.name);
    const bool hasC =
        std::any_of(build.sources.begin(), build.sources.end(), [](auto& file) { return file.ends_with(".c"); });

    std::string text = "cmake_minimum_required(VERSION 3.22)\n";
    text += "project(" + target + " LANGUAGES " + (hasC ? "C CXX" : "CXX") + ")\n\n";
    text += "if(NOT TARGET sprite9::win32)\n";
    text += "    # On the machine that made the port, this may be a link to the Sprite9 that did.\n";
    text += "    get_filename_component(sprite9_hint " + std::string(kPackageLink) + " REALPATH)\n";
    text += "    find_package(sprite9 REQUIRED HINTS \"${sprite9_hint}\")\nendif()\n";
    text += "include(cmake/sprite9_port.cmake)\n\n";
    text += cmakeCommand("add_executable(" + target, build.sources);
    text += "\nset_target_properties(" + target + " PROPERTIES CXX_STANDARD " + std::to_string(build.standard);
    text += (target == build.name ? "" : " OUTPUT_NAME " + cmakeArgument(build.name)) + ")\n";
    text += cmakeCommand("target_compile_definitions(" + target + " PRIVATE", build.defines);
    text += cmakeCommand("target_include_directories(" + target + " PRIVATE", build.includeFolders);
    text += "target_link_libraries(" + target + " PRIVATE sprite9::win32)\n";
    for (const auto& [name, use] : build.sdks) {
        std::vector<std::string> arguments{name};
        for (const auto& [keyword, values] :
             {std::pair("HEADERS", use.headers), {"LIBRARIES", use.libraries}, {"FALLBACK", use.ownFolders}}) {
            if (!values.empty()) arguments.emplace_back(keyword);
            arguments.insert(arguments.end(), values.begin(), values.end());
        }
        text += cmakeCommand("sprite9_use_sdk(" + target, arguments);
    }
    if (build.resources) text += cmakeCommand("sprite9_embed_resources(" + target, *build.resources);
    text += "\nsprite9_compile_like_msvc(" + target + ")\n";
    text += cmakeCommand("target_precompile_headers(" + target + " PRIVATE", build.forcedIncludes);
    return text + "sprite9_use_assets(" + target + " assets " + cmakeArgument(build.workingFolder) + ")\n";
}

std::string_view cmakeModule() {
    return
#include "sprite9_port.cmake.inc"
        ;
}

}  // namespace sprite9::port
