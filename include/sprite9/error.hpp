#pragma once

#include <stdexcept>
#include <string>

namespace sprite9 {

enum class ErrorCode {
    InvalidCall,      ///< The call is out of order, such as Sprite::draw before Sprite::begin.
    InvalidArgument,  ///< A value is out of range, or a handle is empty or belongs to another device.
    InvalidState,     ///< The device's states cannot be drawn with.
    Unsupported,      ///< The caps, or Sprite9, lack the feature.
    FileNotFound,
    FileAccess,     ///< A file exists but cannot be read, or cannot be written.
    InvalidData,    ///< A file is truncated, corrupt or of an unknown format.
    LimitExceeded,  ///< A size or count is past a documented limit.
    ShaderCompile,
    OutOfVideoMemory,
    Platform,    ///< There is no display, OpenGL 3.3 context or other system service.
    DeviceGone,  ///< The object has outlived its Device.
};

/// What misuse and failed loads throw. The message states the rule that was broken, or names the file.
class Error : public std::runtime_error {
public:
    Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

    ErrorCode code() const noexcept { return code_; }

private:
    ErrorCode code_;
};

}  // namespace sprite9
