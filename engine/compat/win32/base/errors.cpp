#include "compat/win32/base/errors.hpp"
#include "support/log.hpp"

using namespace sprite9::win32;

namespace {

thread_local DWORD lastError = ERROR_SUCCESS;

}  // namespace

DWORD GetLastError() { return lastError; }
void SetLastError(DWORD error) { lastError = error; }

int sprite9Unsupported(const char* call) {
    sprite9::support::logOnce(std::string(call) + " is not supported");
    return failWith(ERROR_NOT_SUPPORTED, 0);
}
