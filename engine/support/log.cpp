#include "support/log.hpp"

#include <cstdio>
#include <mutex>
#include <set>
#include <string>

namespace sprite9::support {

void log(std::string_view message) {
    std::fprintf(stderr, "sprite9: %.*s\n", static_cast<int>(message.size()), message.data());
}

void logOnce(std::string_view message) {
    struct Seen {
        std::mutex mutex;
        std::set<std::string, std::less<>> messages;
    };
    static Seen& seen = *new Seen;  // Never destroyed: the destructors of a game's globals may still log.
    const std::scoped_lock lock(seen.mutex);
    if (seen.messages.contains(message)) return;
    seen.messages.emplace(message);
    log(message);
}

}  // namespace sprite9::support
