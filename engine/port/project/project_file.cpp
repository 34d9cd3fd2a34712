#include "port/project/project_file.hpp"

#include <algorithm>
#include <set>

#include <fnmatch.h>
#include <pugixml.hpp>

#include <sprite9/error.hpp>

#include "port/common/file_kinds.hpp"
#include "port/common/strings.hpp"
#include "port/encoding/decoder.hpp"
#include "port/project/msbuild.hpp"
#include "support/text_file.hpp"

namespace sprite9::port {
namespace {

constexpr std::size_t kMaxConfigurations = 64;

// The numbers that a .vcproj file gives its ConfigurationType and its CharacterSet.
constexpr int kVcprojApplication = 1;
constexpr int kVcprojUnicode = 1;

void parseXml(pugi::xml_document& document, const std::string& text, const fs::path& file) {
    const auto result = document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (result) return;
    throw Error(ErrorCode::InvalidData, "'" + file.string() + "' is not a project file: " + result.description() +
                                            " at " +
                                            support::describePlace(text, static_cast<std::size_t>(result.offset)));
}

/// Works out one configuration.
class Evaluation {
public:
    Evaluation(const fs::path& file, const fs::path& solution, const std::string& configuration)
        : project_{.file = file, .folder = file.parent_path(), .configuration = configuration} {
        const std::size_t bar = std::min(configuration.find('|'), configuration.size());
        values_.set("Configuration", configuration.substr(0, bar));
        values_.set("Platform", configuration.substr(std::min(bar + 1, configuration.size())));
        values_.set("ProjectName", file.stem().string());
        values_.set("MSBuildProjectName", file.stem().string());
        values_.set("SolutionDir", solution.string() + "/");
        for (const char* name : {"ProjectDir", "MSBuildProjectDirectory", "MSBuildThisFileDirectory"}) {
            values_.set(name, project_.folder.string() + "/");
        }
    }

    Project ofVcxproj(pugi::xml_node root) {
        readGroups(root);
        import(project_.file.string() + ".user");
        project_.isApplication = !values_.get("ConfigurationType").ends_with("Library");
        const bool isUnicode = lowerCase(values_.get("CharacterSet")) == "unicode";
        project_.characterSet = isUnicode ? CharacterSet::Unicode : CharacterSet::MultiByte;
        const std::string standard = values_.get("LanguageStandard");
        if (standard == "stdcpp17") project_.standard = 17;
        if (standard.starts_with("stdcpp2") || standard == "stdcpplatest") project_.standard = 20;
        return finish();
    }

    Project ofVcproj(pugi::xml_node root) {
        const auto settings =
            root.child("Configurations").find_child_by_attribute("Name", project_.configuration.c_str());
        for (const auto attribute : settings.find_child_by_attribute("Name", "VCCLCompilerTool").attributes()) {
            values_.set(attribute.name(), replaced(values_.expand(attribute.value()), ",", ";"));
        }
        if (const auto name = root.attribute("Name")) values_.set("ProjectName", name.value());
        project_.isApplication =
            settings.attribute("ConfigurationType").as_int(kVcprojApplication) == kVcprojApplication;
        const bool isUnicode = settings.attribute("CharacterSet").as_int() == kVcprojUnicode;
        project_.characterSet = isUnicode ? CharacterSet::Unicode : CharacterSet::MultiByte;
        for (const auto found : root.select_nodes("Files//File")) {
            const auto own = found.node().find_child_by_attribute("Name", project_.configuration.c_str());
            if (!own.attribute("ExcludedFromBuild").as_bool())
                addSource(found.node().attribute("RelativePath").value());
        }
        return finish();
    }

private:
    bool applies(pugi::xml_node node) const { return values_.holds(node.attribute("Condition").value()); }

    void readValues(pugi::xml_node group) {
        for (const auto node : group.children()) {
            if (applies(node)) values_.set(node.name(), values_.expand(trimmed(node.child_value())));
        }
    }

    void readGroups(pugi::xml_node root) {
        for (const auto node : root.children()) {
            const std::string_view kind = node.name();
            if (!applies(node)) continue;
            if (kind == "PropertyGroup") readValues(node);
            if (kind == "ItemDefinitionGroup") readValues(node.child("ClCompile"));
            if (kind == "ItemGroup") readItems(node);
            if (kind == "Import") readImport(node);
            if (kind == "ImportGroup") {
                for (const auto child : node.children("Import")) readImport(child);
            }
        }
    }

    void readImport(pugi::xml_node node) {
        if (applies(node)) import(pathOf(values_.expand(node.attribute("Project").value())));
    }

    /// Visual Studio's own sheets are not there, and are not needed.
    void import(const fs::path& file) {
        if (!isFile(file) || !isOneOf(extensionOf(file), ".props .vcxitems .user") || !imported_.insert(file).second)
            return;
        pugi::xml_document document;
        parseXml(document, readProjectText(file), file);
        const std::string outer = values_.get("MSBuildThisFileDirectory");
        values_.set("MSBuildThisFileDirectory", file.parent_path().string() + "/");
        readGroups(document.document_element());
        values_.set("MSBuildThisFileDirectory", outer);
    }

    void readItems(pugi::xml_node group) {
        for (const auto item : group.children()) {
            bool excluded = !applies(item);
            for (const auto flag : item.children("ExcludedFromBuild")) {
                if (applies(flag)) excluded = lowerCase(trimmed(flag.child_value())) == "true";
            }
            if (excluded) continue;
            const std::string_view kind = item.name();
            for (const std::string& path : splitList(values_.expand(item.attribute("Include").value()), ';')) {
                if (kind == "ClCompile" || kind == "ResourceCompile") addSource(path);
                if (kind == "ProjectReference") project_.references.push_back(pathOf(path));
            }
        }
    }

    fs::path pathOf(const std::string& written) const {
        return resolvePath(project_.folder, unescapeMsBuild(replaced(written, "\"", "")));
    }

    void addSource(const std::string& written) {
        const fs::path path = pathOf(written);
        if (path.string().find('*') != std::string::npos && !isFile(path)) {
            addMatches(path);
        } else if (isResourceScript(path) && isFile(path)) {
            project_.resourceScripts.push_back(path);
        } else if (isCompiled(path) && isFile(path)) {
            project_.sources.push_back(path);
        } else if (isCompiled(path)) {
            project_.problems.push_back(
                {project_.file, 0,
                 "the source " + written + " is missing; add it to src and to CMakeLists.txt if the game needs it"});
        }
    }

    void addMatches(const fs::path& pattern) {
        const std::string text = pattern.string();
        const bool recursive = text.find("**") != std::string::npos;
        const std::string flat = lowerCase(replaced(text, "**/", "*"));
        const fs::path folder = fs::path(text.substr(0, text.find('*'))).parent_path();
        for (const fs::path& file : listFiles(folder)) {
            const bool matches =
                fnmatch(flat.c_str(), lowerCase(file.string()).c_str(), recursive ? 0 : FNM_PATHNAME) == 0;
            if (matches && isCompiled(file)) project_.sources.push_back(file);
        }
    }

    Project finish() {
        project_.name = unescapeMsBuild(values_.get("ProjectName"));
        for (const std::string& define : splitList(values_.get("PreprocessorDefinitions"), ';')) {
            if (!define.starts_with("$(")) project_.defines.push_back(unescapeMsBuild(define));
        }
        for (const auto& path :
             splitList(values_.get("AdditionalIncludeDirectories") + ";" + values_.get("IncludePath"), ';')) {
            if (isFolder(pathOf(path))) project_.includeFolders.push_back(pathOf(path));
        }
        for (const std::string& path : splitList(values_.get("ForcedIncludeFiles"), ';')) {
            if (isFile(pathOf(path))) project_.forcedIncludes.push_back(pathOf(path));
        }
        const std::string working = values_.get("LocalDebuggerWorkingDirectory");
        if (!working.empty() && isFolder(pathOf(working))) project_.workingFolder = pathOf(working);
        return project_;
    }

    Project project_;
    Properties values_;  ///< The properties and the compiler's settings, whose names do not clash.
    std::set<fs::path> imported_;
};

}  // namespace

std::vector<Project> parseProject(const std::string& text, const fs::path& file, const fs::path& solution) {
    pugi::xml_document document;
    parseXml(document, text, file);
    const pugi::xml_node root = document.document_element();
    const bool isVcproj = root.name() == std::string_view("VisualStudioProject");
    if (!isVcproj && root.name() != std::string_view("Project")) {
        throw Error(ErrorCode::InvalidData, "'" + file.string() + "' is XML, but not a Visual Studio project");
    }
    std::vector<std::string> configurations;
    for (const auto found : root.select_nodes("ItemGroup/ProjectConfiguration/@Include | Configurations/*/@Name")) {
        if (configurations.size() < kMaxConfigurations) configurations.emplace_back(found.attribute().value());
    }
    if (configurations.empty()) configurations.emplace_back("Debug|Win32");

    std::vector<Project> projects;
    for (const std::string& configuration : configurations) {
        Evaluation evaluation(file, solution, configuration);
        projects.push_back(isVcproj ? evaluation.ofVcproj(root) : evaluation.ofVcxproj(root));
    }
    return projects;
}

std::vector<Project> readProjectFile(const fs::path& file, const fs::path& solution) {
    return parseProject(readProjectText(file), file, solution);
}

}  // namespace sprite9::port
