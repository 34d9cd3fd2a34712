// A program's shader or effect, with its macros and includes, and the way that its errors go back.
#pragma once

#include <map>
#include <span>
#include <variant>

#include <d3dx9shader.h>

#include "compat/d3d9/errors.hpp"
#include "shader/source.hpp"

namespace sprite9::effects {

/// What every call that compiles is given.
struct CompileRequest {
    struct Memory {
        const void* data;
        UINT size;
    };

    std::variant<Memory, LPCSTR, LPCWSTR> origin;
    const D3DXMACRO* macros;
    ID3DXInclude* include;
    DWORD flags;
};

/// Closes what was included when it ends.
class OpenSource {
public:
    explicit OpenSource(const CompileRequest& request);
    OpenSource(const OpenSource&) = delete;
    OpenSource& operator=(const OpenSource&) = delete;
    ~OpenSource();

    std::span<const std::byte> bytes() const { return bytes_; }
    shader::Source source();

private:
    std::optional<std::vector<std::byte>> askProgram(const std::string& name, shader::IncludeKind kind,
                                                     const std::string& from);
    std::optional<shader::SourceFile> findInclude(const std::string& name, shader::IncludeKind kind,
                                                  const std::string& from);

    CompileRequest request_;
    std::string name_ = "memory";
    std::vector<std::byte> bytes_;
    std::multimap<std::string, const void*> opened_;  // By the program's ID3DXInclude.
};

/// Only for a catch block. It logs the error, and gives it to the program as a buffer of text if that asked for one.
HRESULT resultOfCompileError(const char* call, ID3DXBuffer** errors) noexcept;

template <class Action>
HRESULT compiling(const char* call, ID3DXBuffer** errors, Action action) noexcept {
    if (errors != nullptr) *errors = nullptr;
    try {
        action();
        return D3D_OK;
    } catch (...) {
        return resultOfCompileError(call, errors);
    }
}

}  // namespace sprite9::effects
