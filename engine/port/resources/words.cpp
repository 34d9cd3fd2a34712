#include "port/resources/words.hpp"

#include <map>
#include <set>

#include <sprite9/error.hpp>

#include "port/common/file_kinds.hpp"
#include "port/common/strings.hpp"
#include "port/syntax/conditions.hpp"

namespace sprite9::port {
namespace {

constexpr std::size_t kMostWords = 4'000'000;
constexpr std::size_t kDeepestNesting = 64;  ///< Of includes, and of macros.

Word wordAt(const Code& code, int index) {
    Word word{.text = std::string(code[index]),
              .touchesNext = code.touchesNext(index),
              .file = code.file(),
              .line = code.lineOf(index)};
    if (!code.is(index, TokenKind::String)) return word;
    word.kind = word.text.starts_with('L') ? WordKind::WideString : WordKind::String;
    word.text.erase(0, word.text.find('"') + 1);
    if (word.text.ends_with('"')) word.text.pop_back();
    return word;
}

class Preprocessor {
public:
    Preprocessor(const Project& project, const Decoder& decoder)
        : project_(project), decoder_(decoder), defines_(project.defines) {
        defines_.insert(defines_.end(), {"RC_INVOKED", "_WIN32"});
    }

    void read(const fs::path& file, std::size_t depth = 0) {
        if (depth > kDeepestNesting || !seen_.insert(file).second) return;
        Report unused;
        Code code(file, decoder_.readSource(file, unused), unused);
        known_.learn(code);
        markSkippedBranches(code, defines_, known_);
        for (int i = 0; i < code.size(); ++i) {
            if (code.isSkipped(i)) continue;
            if (code[i - 1] == "#" && code[i] == "define") define(code, i + 1);
            if (code.is(i, TokenKind::Header)) include(code, i, depth + 1);
            if (!code.inDirective(i) && !isHeader(file)) add(wordAt(code, i));
        }
    }

    std::vector<Word> takeWords() { return std::move(words_); }

private:
    void define(const Code& code, int name) {
        if (code[name + 1] == "(" && code.touchesNext(name)) return;
        std::vector<Word>& body = macros_[std::string(code[name])] = {};
        for (int i = name + 1; code.inDirective(i) && !code.is(i, TokenKind::DirectiveEnd); ++i)
            body.push_back(wordAt(code, i));
    }

    void include(const Code& code, int header, std::size_t depth) {
        const std::string_view name = code[header].substr(1, code[header].size() - 2);
        std::vector<fs::path> folders{code.file().parent_path(), project_.folder};
        folders.insert(folders.end(), project_.includeFolders.begin(), project_.includeFolders.end());
        for (const fs::path& folder : folders) {
            const fs::path file = resolvePath(folder, name);
            if (!name.starts_with('/') && isFile(file) && !isSdkHeader(file)) return read(file, depth);
        }
    }

    void add(const Word& word) {
        if (++wordCount_ > kMostWords) {
            throw Error(ErrorCode::LimitExceeded, "the resource script '" + word.file.string() + "' has over " +
                                                      std::to_string(kMostWords) + " words");
        }
        const auto macro = word.kind == WordKind::Plain ? macros_.find(word.text) : macros_.end();
        if (macro != macros_.end() && expanding_.size() < kDeepestNesting && expanding_.insert(word.text).second) {
            for (const Word& part : macro->second) add({part.kind, part.text, part.touchesNext, word.file, word.line});
            expanding_.erase(word.text);
        } else if (continuesString(word)) {
            words_.back().text += '"' + word.text;
            words_.back().touchesNext = word.touchesNext;
        } else {
            words_.push_back(word);
        }
    }

    /// C++ reads "a""b" as two strings.
    bool continuesString(const Word& word) const {
        if (words_.empty() || word.kind != WordKind::String) return false;
        return words_.back().kind != WordKind::Plain && words_.back().touchesNext;
    }

    const Project& project_;
    const Decoder& decoder_;
    std::vector<std::string> defines_;
    Declarations known_;
    std::map<std::string, std::vector<Word>> macros_;
    std::set<fs::path> seen_;
    std::set<std::string> expanding_;
    std::size_t wordCount_ = 0;
    std::vector<Word> words_;
};

}  // namespace

std::vector<Word> readWords(const fs::path& script, const Project& project, const Decoder& decoder) {
    Preprocessor preprocessor(project, decoder);
    preprocessor.read(script);
    return preprocessor.takeWords();
}

}  // namespace sprite9::port
