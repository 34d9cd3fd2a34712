#include "compat/d3d9/errors.hpp"

#include <new>

#include <d3dx9core.h>

#include <sprite9/error.hpp>

#include "support/log.hpp"

namespace sprite9::d3d9 {
namespace {

HRESULT resultOf(ErrorCode code) {
    switch (code) {
        case ErrorCode::Unsupported:
        case ErrorCode::Platform: return D3DERR_NOTAVAILABLE;
        case ErrorCode::InvalidData: return D3DXERR_INVALIDDATA;
        case ErrorCode::OutOfVideoMemory: return D3DERR_OUTOFVIDEOMEMORY;
        case ErrorCode::ShaderCompile: return D3DERR_DRIVERINTERNALERROR;
        default: return D3DERR_INVALIDCALL;
    }
}

}  // namespace

void throwInvalidCall(std::string_view rule) { throw Error(ErrorCode::InvalidCall, std::string(rule)); }

void warn(const char* call, std::string_view message) noexcept {
    try {
        support::logOnce(std::string(call) + ": " + std::string(message));
    } catch (const std::bad_alloc&) {
        support::log(message);
    }
}

HRESULT refuse(const char* call, std::string_view rule) noexcept {
    warn(call, rule);
    return D3DERR_INVALIDCALL;
}

HRESULT resultOfException(const char* call) noexcept {
    try {
        throw;
    } catch (const Error& error) {
        warn(call, error.what());
        return resultOf(error.code());
    } catch (const std::bad_alloc&) {
        warn(call, "there is not enough memory");
        return E_OUTOFMEMORY;
    } catch (const std::exception& error) {
        warn(call, error.what());
    } catch (...) {
        warn(call, "a callback threw an exception");
    }
    return E_FAIL;
}

}  // namespace sprite9::d3d9
