#include "port/draft.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

#include <sprite9/error.hpp>

#include "port/common/file_kinds.hpp"
#include "port/common/strings.hpp"
#include "port/encoding/code_pages.hpp"
#include "port/encoding/decoder.hpp"
#include "port/output/assets.hpp"
#include "port/output/cmake_writer.hpp"
#include "port/output/embedding.hpp"
#include "port/project/input.hpp"
#include "port/rules/include_graph.hpp"
#include "port/rules/long_size.hpp"
#include "port/rules/plain_c.hpp"
#include "port/rules/rules.hpp"
#include "port/rules/sdks.hpp"
#include "port/syntax/conditions.hpp"

namespace sprite9::port {
namespace {

std::vector<fs::path> headersAround(const Project& project) {
    std::set<fs::path> folders{project.folder};
    for (const fs::path& source : project.sources) {
        if (!isWithin(source, project.folder)) folders.insert(source.parent_path());
    }
    std::set<fs::path> headers;
    for (const fs::path& folder : folders) {
        for (const fs::path& file : listFiles(folder)) {
            if (isHeader(file) && !isSdkHeader(file)) headers.insert(file);
        }
    }
    return {headers.begin(), headers.end()};
}

CharacterSet characterSetOf(const Declarations& known) {
    return known.wideCalls > known.narrowCalls ? CharacterSet::Unicode : CharacterSet::MultiByte;
}

/// Authors often set up one configuration and leave the others as they came.
Project chooseConfiguration(const std::vector<Project>& all, const std::string& wanted, const Declarations& known) {
    std::vector<std::string> names;
    for (const Project& project : all) {
        const std::string name = lowerCase(project.configuration);
        const bool isNamed = name == lowerCase(wanted) || name.starts_with(lowerCase(wanted) + "|");
        const bool agrees = known.wideCalls == known.narrowCalls || project.characterSet == characterSetOf(known);
        if (wanted.empty() ? agrees : isNamed) return project;
        names.push_back(project.configuration);
    }
    if (wanted.empty()) return all.front();
    throw Error(ErrorCode::InvalidArgument,
                "there is no configuration '" + wanted + "'. The project has: " + joined(names, ", "));
}

bool hasEntryPoint(const Code& code) { return code.mentions("main WinMain wWinMain _tWinMain _tmain wmain"); }

bool isCSource(const fs::path& file) { return extensionOf(file) == ".c"; }

class Porter {
public:
    Porter(const Options& options, const Hints& hints)
        : options_(options),
          hints_(hints),
          output_(options.output),
          configurations_(readInput(options.input, options.project)),
          project_(configurations_.front()),
          headers_(headersAround(project_)),
          decoder_(options.encoding.empty() ? "" : codePageNamed(options.encoding), allCode()) {}

    Draft run() {
        chooseSettings();
        mendSources();
        const Assets assets = findAssets(project_, sources_, report_);
        dropProblemsOfSkippedFiles();
        findRoot(assets);
        for (const Code& code : sources_) output_.addText(portedPath("src", code.file()), code.edited());
        addAssets(assets);

        const BuildDescription build = describeBuild(assets);
        output_.addText("CMakeLists.txt", cmakeLists(build));
        output_.addText("cmake/sprite9_port.cmake", std::string(cmakeModule()));
        output_.addText(".gitignore", "/build/\n/" + std::string(kPackageLink) + "\n");
        if (!options_.package.empty()) output_.addLink(kPackageLink, options_.package);
        return {output_, {build.name, project_.configuration, root_, report_}, project_.file};
    }

private:
    std::vector<fs::path> allCode() const {
        std::vector<fs::path> files = project_.sources;
        files.insert(files.end(), headers_.begin(), headers_.end());
        return files;
    }

    void chooseSettings() {
        Report unused;
        for (const fs::path& file : allCode()) known_.learn(Code(file, decoder_.readSource(file, unused), unused));
        project_ = chooseConfiguration(configurations_, options_.configuration, known_);
        if (project_.sources.empty()) {
            const std::string cause = project_.problems.empty() ? "" : ": " + project_.problems.front().text;
            throw Error(ErrorCode::InvalidData, "'" + project_.file.string() + "' has no C or C++ sources" + cause);
        }
        output_.requireOutside(isFolder(options_.input) ? fs::canonical(options_.input) : project_.folder);
        known_.isUnicode = chooseCharacterSet() == CharacterSet::Unicode;
        report_.problems = project_.problems;
    }

    CharacterSet chooseCharacterSet() const {
        if (options_.characterSet) return *options_.characterSet;
        const bool definesUnicode = std::count(project_.defines.begin(), project_.defines.end(), "UNICODE") > 0;
        return definesUnicode ? CharacterSet::Unicode : project_.characterSet.value_or(characterSetOf(known_));
    }

    /// Takes in the sources, and then whatever they include.
    void mendSources() {
        const IncludeResolver includes(project_, headers_, known_, hints_.systemFolders);
        std::vector<fs::path> waiting = project_.sources;
        waiting.insert(waiting.end(), project_.forcedIncludes.begin(), project_.forcedIncludes.end());
        std::set<fs::path> seen;
        while (!waiting.empty()) {
            const fs::path file = waiting.back();
            waiting.pop_back();
            if (!seen.insert(file).second) continue;
            Code& code = sources_.emplace_back(file, decoder_.readSource(file, report_), report_);
            known_.learn(code);
            markSkippedBranches(code, defines(), known_);
            for (const Included& included : includes.mend(code)) {
                graph_.add(file, included);
                if (included.file.is_relative()) continue;  // An SDK's.
                waiting.push_back(included.file);
                // Without a project file, a source that another includes is not compiled by itself.
                if (project_.isBareFolder()) std::erase(project_.sources, included.file);
            }
        }
        mendC();
        for (Code& code : sources_) applyRules(code, known_);
        mendLongs(sources_, hints_.keepingLong);
        // Headers that nothing includes today are the game's too.
        for (const fs::path& file : headers_) {
            if (!seen.contains(file)) idleHeaders_.push_back(file);
        }
        if (std::none_of(sources_.begin(), sources_.end(), hasEntryPoint)) {
            report_.problems.push_back(
                {project_.file, 0, "found no WinMain or main; name the project of the program, not that of a library"});
        }
    }

    std::vector<const Code*> partsOf(const fs::path& source) const {
        const std::set<fs::path> reached = graph_.reachedFrom({source});
        std::vector<const Code*> parts;
        for (const Code& code : sources_) {
            if (reached.contains(code.file())) parts.push_back(&code);
        }
        return parts;
    }

    bool isCUsingWindows(const fs::path& source) const {
        if (!isCSource(source)) return false;
        const std::vector<const Code*> parts = partsOf(source);
        return std::any_of(parts.begin(), parts.end(),
                           [](const Code* code) { return !windowsHeadersOf(*code).empty(); });
    }

    void mendC() {
        std::vector<fs::path> cpp = project_.sources;
        if (std::none_of(cpp.begin(), cpp.end(), [&](auto& source) { return isCUsingWindows(source); })) return;
        std::erase_if(cpp, isCSource);
        const std::set<fs::path> usedByCpp = graph_.reachedFrom(cpp);
        std::vector<Code*> files;
        for (Code& code : sources_) {
            if (!usedByCpp.contains(code.file())) files.push_back(&code);
        }
        mendPlainC(files, known_);
    }

    std::set<fs::path> compiledFiles() const {
        std::vector<fs::path> starts = project_.sources;
        starts.insert(starts.end(), project_.forcedIncludes.begin(), project_.forcedIncludes.end());
        return graph_.reachedFrom(starts);
    }

    /// Those of a header that is included only under an #if that does not hold.
    void dropProblemsOfSkippedFiles() {
        const std::set<fs::path> compiled = compiledFiles();
        std::erase_if(report_.problems,
                      [&](const Note& note) { return graph_.isNamed(note.file) && !compiled.contains(note.file); });
    }

    void findRoot(const Assets& assets) {
        root_ = project_.folder;
        const auto widen = [&](const fs::path& file) {
            while (!isWithin(file, root_)) root_ = root_.parent_path();
        };
        widen(assets.workingFolder);
        for (const Code& code : sources_) widen(code.file());
        for (const fs::path& file : assets.files) widen(file);
    }

    std::string portedPath(const fs::path& side, const fs::path& file) const {
        return file == root_ ? side.string() : (side / file.lexically_relative(root_)).string();
    }

    void addAssets(const Assets& assets) {
        output_.addFolder(portedPath("assets", assets.workingFolder));
        // Git would lose an empty folder.
        if (!isFolder(assets.workingFolder)) output_.addText(portedPath("assets", assets.workingFolder / ".keep"), "");
        for (const fs::path& file : assets.files) {
            if (auto text = decoder_.readData(file, report_)) {
                output_.addText(portedPath("assets", file), std::move(*text));
            } else {
                output_.addCopy(portedPath("assets", file), file);
            }
        }
        for (const fs::path& file : idleHeaders_) {
            if (isWithin(file, root_)) output_.addText(portedPath("src", file), decoder_.readSource(file, report_));
        }
    }

    std::vector<std::string> defines() const {
        std::vector<std::string> all;
        for (const std::string& define : project_.defines) {
            // These would send the system's own headers looking for Windows.
            if (!isOneOf(define, "_WIN32 _WIN64 UNICODE _UNICODE _MBCS")) all.push_back(define);
        }
        if (known_.isUnicode) {
            all.insert(all.end(), {"UNICODE", "_UNICODE"});
        } else {
            all.emplace_back("_MBCS");
        }
        if (known_.hasMinMaxVariables && !known_.hasMinMaxFunctions) all.emplace_back("NOMINMAX=");
        return all;
    }

    /// Returns the file that the build compiles.
    std::string addToBuild(const fs::path& source) {
        std::string path = portedPath("src", source);
        if (!isCUsingWindows(source)) return path;
        const fs::path wrapper = portedPath("c", source) + "pp";
        output_.addText(wrapper,
                        cppWrapperOf(fs::path(path).lexically_relative(wrapper.parent_path()), partsOf(source)));
        return wrapper;
    }

    void addResources(BuildDescription& build) {
        Resources resources;
        for (const fs::path& script : project_.resourceScripts)
            readResources(readWords(script, project_, decoder_), resources, report_);
        build.resources = embedResources(resources, project_, output_, report_);
        // First, because the constructors of the game's globals may look for them.
        if (build.resources) build.sources.insert(build.sources.begin(), "resources.cpp");
    }

    void addSdks(BuildDescription& build) {
        for (const fs::path& file : compiledFiles()) {
            const std::string name = lowerCase(file.filename().string());
            const std::optional<SdkHeader> header = sdkHeaderNamed(name);
            if (!header) continue;
            SdkUse& use = build.sdks[header->sdk];
            use.headers.insert(name);
            use.libraries.insert(header->library);
            if (file.is_absolute()) use.ownFolders.insert(portedPath("src", file.parent_path()));
        }
        for (const auto& [name, use] : build.sdks) {
            if (std::getenv((name + "_SDK").c_str()) != nullptr) continue;
            const std::string_view advice =
                "the game needs @; unpack its SDK for this system, and pass -D@_SDK=FOLDER to CMake";
            report_.problems.push_back({project_.file, 0, replaced(std::string(advice), "@", name)});
        }
    }

    BuildDescription describeBuild(const Assets& assets) {
        BuildDescription build{.name = executableName(project_.name),
                               .standard = std::max(project_.standard, known_.leastStandard),
                               .defines = defines(),
                               .workingFolder = assets.workingFolder.lexically_relative(root_).string()};
        // In the project's order, which is also that in which globals are constructed.
        for (const fs::path& source : project_.sources) {
            const std::string path = addToBuild(source);
            if (std::count(build.sources.begin(), build.sources.end(), path) == 0) build.sources.push_back(path);
        }
        for (const fs::path& folder : project_.includeFolders) {
            const bool isUsed = std::any_of(sources_.begin(), sources_.end(),
                                            [&](auto& code) { return isWithin(code.file(), folder); });
            if (isUsed && isWithin(folder, root_)) build.includeFolders.push_back(portedPath("src", folder));
        }
        for (const fs::path& file : project_.forcedIncludes) build.forcedIncludes.push_back(portedPath("src", file));
        addResources(build);
        addSdks(build);
        return build;
    }

    const Options& options_;
    const Hints& hints_;
    Output output_;
    std::vector<Project> configurations_;
    Project project_;
    std::vector<fs::path> headers_;
    Decoder decoder_;
    Report report_;
    Declarations known_;
    std::vector<Code> sources_;
    IncludeGraph graph_;
    std::vector<fs::path> idleHeaders_;
    fs::path root_;
};

}  // namespace

Draft draftPort(const Options& options, const Hints& hints) { return Porter(options, hints).run(); }

}  // namespace sprite9::port
