// The text of a shader or an effect, and what it may include.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <sprite9/error.hpp>

namespace sprite9::shader {

struct SourceFile {
    std::string name{};  ///< For messages.
    std::string text{};  ///< UTF-8, or any code page that ASCII is part of.
};

struct Macro {
    std::string name{};
    std::string definition{};
};

enum class IncludeKind { Quoted, Bracketed };

/// Gives nothing when there is no such file. `from` is the name of the one that includes it.
using FindInclude =
    std::function<std::optional<SourceFile>(const std::string& name, IncludeKind kind, const std::string& from)>;

enum class MatrixPacking { Columns, Rows };

struct Source {
    SourceFile file{};
    std::vector<Macro> macros{};
    FindInclude findInclude{};
    MatrixPacking packing = MatrixPacking::Columns;  ///< Where a declaration does not say.
};

/// One line in the form that editors know.
inline std::string describeError(std::string_view file, int line, std::string_view message) {
    return std::string(file) + "(" + std::to_string(line) + "): error: " + std::string(message);
}

/// Calls `visit` with each line, without its line feed.
template <class Visit>
void forEachLine(std::string_view text, Visit visit) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        visit(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
}

}  // namespace sprite9::shader
