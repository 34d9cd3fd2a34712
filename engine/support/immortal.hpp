#pragma once

namespace sprite9::support {

/// The one T of the process. It is never destroyed, because the destructors of a game's globals still make calls.
template <class T>
T& immortal() {
    static T& instance = *new T;
    return instance;
}

}  // namespace sprite9::support
