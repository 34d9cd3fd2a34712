// An MCI command, whether it came as a string or as a message.
#pragma once

#include <optional>
#include <string>

#include <digitalv.h>

namespace sprite9::win32::mci {

enum class Verb { Open, Close, Play, Pause, Resume, Stop, Seek, Status, Set };
enum class Side { Both, Left, Right };
enum class Audibility { On, Off };

/// As a position, the end of the file in any time format.
inline constexpr DWORD kEndOfFile = MAXDWORD;

struct Request {
    Verb verb = Verb::Status;
    MCIDEVICEID id = 0;
    std::string name;  ///< A file or an alias, where there is no id.
    bool waits = false;
    std::optional<HWND> notified;

    // For Open.
    std::string type;
    std::string alias;

    // For Play and Seek, in the device's time format.
    std::optional<DWORD> from;
    std::optional<DWORD> to;
    bool repeats = false;

    // For Status and Set.
    DWORD item = 0;  ///< An MCI_STATUS_ number.
    Side side = Side::Both;
    std::optional<DWORD> timeFormat;
    std::optional<DWORD> volume;
    std::optional<Audibility> audibility;
};

/// The item for "status start position", which a message asks for with a flag.
inline constexpr DWORD kStartPositionItem = MAXDWORD;

/// Gives the id for Open, and the answer for Status. Throws a Refusal with an MCIERR_ number.
DWORD carryOut(const Request& request);

}  // namespace sprite9::win32::mci
