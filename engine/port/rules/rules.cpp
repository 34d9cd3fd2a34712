#include "port/rules/rules.hpp"

#include "port/rules/unsupported.hpp"

namespace sprite9::port {

bool isPortable(const Code& code) { return code.mentions("__GNUC__ __clang__ __linux__ __APPLE__"); }

void applyRules(Code& code, const Declarations& known) {
    findUnsupportedCalls(code, known);
    if (isPortable(code)) return;
    mendTemporaries(code, known);
    mendDialect(code, known);
    mendPlatform(code, known);
}

}  // namespace sprite9::port
