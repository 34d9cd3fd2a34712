#include "compat/win32/base/text.hpp"

namespace {

/// Null for a number that no call here gives.
const char* sentenceForMciError(MCIERROR error) {
    switch (error) {
        case 0: return "The command was carried out.";
        case MCIERR_INVALID_DEVICE_ID: return "No open device has that id.";
        case MCIERR_UNRECOGNIZED_KEYWORD: return "The command has a word that is not supported.";
        case MCIERR_UNRECOGNIZED_COMMAND: return "The command is not supported.";
        case MCIERR_INVALID_DEVICE_NAME: return "No open device has that name.";
        case MCIERR_DEVICE_OPEN: return "The file is already open; give it an alias.";
        case MCIERR_MISSING_COMMAND_STRING: return "The command is empty.";
        case MCIERR_PARAM_OVERFLOW: return "The reply does not fit in the buffer.";
        case MCIERR_BAD_INTEGER: return "A number must be whole, and at least 0.";
        case MCIERR_MISSING_PARAMETER: return "The command lacks a parameter.";
        case MCIERR_UNSUPPORTED_FUNCTION: return "What the command asks for is not supported.";
        case MCIERR_FILE_NOT_FOUND: return "The file was not found.";
        case MCIERR_INTERNAL: return "The command failed; standard error has the cause.";
        case MCIERR_CANNOT_USE_ALL: return "The command needs one device, and not all.";
        case MCIERR_OUTOFRANGE: return "A position or a volume is out of range.";
        case MCIERR_DUPLICATE_ALIAS: return "The alias is already in use.";
        case MCIERR_MISSING_DEVICE_NAME: return "The command names no device.";
        case MCIERR_BAD_TIME_FORMAT: return "The time format must be milliseconds or samples.";
        case MCIERR_NO_CLOSING_QUOTE: return "A quote is not closed.";
        case MCIERR_INVALID_FILE: return "The file is damaged, or of a kind that is not supported, such as MIDI.";
        case MCIERR_NULL_PARAMETER_BLOCK: return "The pointer to the command's parameters is null.";
        case MCIERR_DEVICE_NOT_INSTALLED: return "Only sound files play; MIDI, CDs and video are not supported.";
        default: return nullptr;
    }
}

}  // namespace

BOOL mciGetErrorString(MCIERROR error, Sprite9TextBuffer to, UINT size) {
    const char* sentence = sentenceForMciError(error);
    return sprite9::win32::store(to, size, sentence != nullptr ? sentence : "") > 0;
}
