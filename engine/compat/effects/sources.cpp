#include "compat/effects/sources.hpp"

#include "compat/d3dx/buffer.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text_file.hpp"

namespace sprite9::effects {
namespace {

/// Programs often count a string's NUL, and old editors end a file with Ctrl+Z.
std::string textOf(std::span<const std::byte> bytes) {
    std::string text = support::decodeText(bytes);
    text.resize(std::min(text.find_first_of(std::string_view("\0\x1A", 2)), text.size()));
    return text;
}

}  // namespace

OpenSource::OpenSource(const CompileRequest& request) : request_(request) {
    if (const auto* memory = std::get_if<CompileRequest::Memory>(&request.origin)) {
        d3d9::require(memory->data != nullptr && memory->size > 0, "the source is null or empty");
        const auto* first = static_cast<const std::byte*>(memory->data);
        bytes_.assign(first, first + memory->size);
        return;
    }
    const auto* narrow = std::get_if<LPCSTR>(&request.origin);
    name_ = narrow != nullptr ? &d3d9::required(*narrow)
                              : support::toUtf8(&d3d9::required(std::get<LPCWSTR>(request.origin)));
    if (std::optional<std::vector<std::byte>> given = askProgram(name_, shader::IncludeKind::Quoted, {})) {
        bytes_ = std::move(*given);
    } else {
        const std::filesystem::path file = support::findFile(name_);
        bytes_ = support::readFile(file);
        name_ = file.string();
    }
}

OpenSource::~OpenSource() {
    for (const auto& [name, data] : opened_) request_.include->Close(data);
}

std::optional<std::vector<std::byte>> OpenSource::askProgram(const std::string& name, shader::IncludeKind kind,
                                                             const std::string& from) {
    if (request_.include == nullptr) return std::nullopt;
    const auto parent = opened_.find(from);
    const void* data = nullptr;
    UINT size = 0;
    if (FAILED(request_.include->Open(kind == shader::IncludeKind::Quoted ? D3DXINC_LOCAL : D3DXINC_SYSTEM,
                                      name.c_str(), parent != opened_.end() ? parent->second : nullptr, &data,
                                      &size))) {
        return std::nullopt;
    }
    std::string key = name;
    std::replace(key.begin(), key.end(), '\\', '/');
    opened_.emplace(key, data);
    const auto* first = static_cast<const std::byte*>(data);
    return std::vector(first, first + size);
}

/// Without an ID3DXInclude it looks beside the file that includes, then beside the first, then in the current folder.
std::optional<shader::SourceFile> OpenSource::findInclude(const std::string& name, shader::IncludeKind kind,
                                                          const std::string& from) {
    if (request_.include != nullptr) {
        const std::optional<std::vector<std::byte>> given = askProgram(name, kind, from);
        return given ? std::optional(shader::SourceFile{name, textOf(*given)}) : std::nullopt;
    }
    for (const std::filesystem::path neighbour : {from, name_, std::string()}) {
        const std::filesystem::path file = support::findFile((neighbour.parent_path() / name).string());
        std::error_code problem;
        if (is_regular_file(file, problem))
            return shader::SourceFile{file.lexically_normal().string(), textOf(support::readFile(file))};
    }
    return std::nullopt;
}

shader::Source OpenSource::source() {
    shader::Source source{
        .file = {name_, textOf(bytes_)},
        .findInclude = [this](const auto& name, auto kind, const auto& from) { return findInclude(name, kind, from); }};
    for (const D3DXMACRO* macro = request_.macros; macro != nullptr && macro->Name != nullptr; ++macro) {
        source.macros.push_back({macro->Name, macro->Definition != nullptr ? macro->Definition : ""});
    }
    if ((request_.flags & D3DXSHADER_PACKMATRIX_ROWMAJOR) != 0) source.packing = shader::MatrixPacking::Rows;
    return source;
}

HRESULT resultOfCompileError(const char* call, ID3DXBuffer** errors) noexcept {
    const HRESULT result = d3d9::resultOfException(call);
    try {
        throw;
    } catch (const Error& error) {
        if (error.code() == ErrorCode::InvalidCall) return result;
        d3d9::guarded(call, [&] {
            const std::string text = error.what() + std::string("\n");
            const std::span<const std::byte> bytes = std::as_bytes(std::span(text.c_str(), text.size() + 1));
            if (errors != nullptr) *errors = new d3d9::D3dxBuffer({bytes.begin(), bytes.end()});
        });
        return error.code() == ErrorCode::Unsupported ? result : HRESULT{D3DXERR_INVALIDDATA};
    } catch (...) {
        return result;
    }
}

}  // namespace sprite9::effects
