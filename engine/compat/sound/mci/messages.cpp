// From mciSendCommand's messages to requests.
#include "compat/sound/calls.hpp"
#include "compat/sound/mci/request.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"

namespace sprite9::win32::mci {
namespace {

/// Only the fields that a flag names are read, because games leave the others unset.
struct Message {
    bool has(DWORD_PTR flag) const { return (flags & flag) != 0; }

    template <class Parameters>
    Parameters& as() const {
        demand(parameters != 0, MCIERR_NULL_PARAMETER_BLOCK, "the command needs its parameters");
        return *toHandle<Parameters*>(parameters);
    }

    Side side(DWORD_PTR left, DWORD_PTR right) const {
        if (has(left) == has(right)) return Side::Both;
        return has(left) ? Side::Left : Side::Right;
    }

    UINT command;
    DWORD_PTR flags;
    DWORD_PTR parameters;
};

std::string nameOfDeviceType(WORD type) {
    switch (type) {
        case MCI_DEVTYPE_WAVEFORM_AUDIO: return "waveaudio";
        case MCI_DEVTYPE_DIGITAL_VIDEO: return "digitalvideo";
        case MCI_DEVTYPE_SEQUENCER: return "sequencer";
        case MCI_DEVTYPE_CD_AUDIO: return "cdaudio";
        default: return std::to_string(type);
    }
}

template <class Char>
void readOpen(const Message& message, Request& request) {
    const auto& open = message.as<Sprite9MciOpen<Char>>();
    request.id = 0;
    if (message.has(MCI_OPEN_ELEMENT)) request.name = utf8(open.lpstrElementName);
    if (message.has(MCI_OPEN_ALIAS)) request.alias = utf8(open.lpstrAlias);
    if (!message.has(MCI_OPEN_TYPE)) return;
    request.type =
        message.has(MCI_OPEN_TYPE_ID) ? nameOfDeviceType(LOWORD(open.lpstrDeviceType)) : utf8(open.lpstrDeviceType);
}

void readPlay(const Message& message, Request& request) {
    if (message.has(MCI_FROM)) request.from = DWORD{message.as<MCI_PLAY_PARMS>().dwFrom};
    if (message.has(MCI_TO)) request.to = DWORD{message.as<MCI_PLAY_PARMS>().dwTo};
    request.repeats = message.has(MCI_DGV_PLAY_REPEAT);
}

void readSeek(const Message& message, Request& request) {
    if (message.has(MCI_TO)) request.to = DWORD{message.as<MCI_SEEK_PARMS>().dwTo};
    if (message.has(MCI_SEEK_TO_START)) request.to = 0;
    if (message.has(MCI_SEEK_TO_END)) request.to = kEndOfFile;
}

void readStatus(const Message& message, Request& request) {
    demand(message.has(MCI_STATUS_ITEM), MCIERR_MISSING_PARAMETER, "MCI_STATUS needs MCI_STATUS_ITEM");
    request.item = message.as<MCI_STATUS_PARMS>().dwItem;
    if (request.item == MCI_STATUS_POSITION && message.has(MCI_STATUS_START | MCI_TRACK))
        request.item = kStartPositionItem;
    request.side = message.side(MCI_DGV_STATUS_LEFT, MCI_DGV_STATUS_RIGHT);
}

void readAudibility(const Message& message, Request& request) {
    if (message.has(MCI_SET_ON)) request.audibility = Audibility::On;
    if (message.has(MCI_SET_OFF)) request.audibility = Audibility::Off;
}

void readSet(const Message& message, Request& request) {
    if (message.has(MCI_SET_TIME_FORMAT)) request.timeFormat = DWORD{message.as<MCI_SET_PARMS>().dwTimeFormat};
    if (!message.has(MCI_SET_AUDIO)) return;
    const DWORD channel = message.as<MCI_SET_PARMS>().dwAudio;
    if (channel != MCI_SET_AUDIO_ALL) request.side = channel == MCI_SET_AUDIO_LEFT ? Side::Left : Side::Right;
    readAudibility(message, request);
}

void readSetAudio(const Message& message, Request& request) {
    request.side = message.side(MCI_DGV_SETAUDIO_LEFT, MCI_DGV_SETAUDIO_RIGHT);
    readAudibility(message, request);
    if (!message.has(MCI_DGV_SETAUDIO_ITEM) || !message.has(MCI_DGV_SETAUDIO_VALUE)) return;
    const auto& audio = message.as<MCI_DGV_SETAUDIO_PARMS>();
    if (audio.dwItem == MCI_DGV_SETAUDIO_VOLUME) request.volume = DWORD{audio.dwValue};
}

/// Reads the command's own parameters too.
template <class Char>
Verb readCommand(const Message& message, Request& request) {
    switch (message.command) {
        case MCI_OPEN: readOpen<Char>(message, request); return Verb::Open;
        case MCI_PLAY: readPlay(message, request); return Verb::Play;
        case MCI_SEEK: readSeek(message, request); return Verb::Seek;
        case MCI_STATUS: readStatus(message, request); return Verb::Status;
        case MCI_SET: readSet(message, request); return Verb::Set;
        case MCI_SETAUDIO: readSetAudio(message, request); return Verb::Set;
        case MCI_PAUSE: return Verb::Pause;
        case MCI_RESUME: return Verb::Resume;
        case MCI_STOP: return Verb::Stop;
        case MCI_CLOSE: return Verb::Close;
        default:
            throw Refusal(MCIERR_UNSUPPORTED_FUNCTION,
                          "command " + std::to_string(message.command) + " is not supported");
    }
}

template <class Char>
MCIERROR sendMessage(MCIDEVICEID device, const Message& message) {
    return resultOf("mciSendCommand", MCIERR_INTERNAL, [&] {
        Request request;
        request.id = device;
        request.waits = message.has(MCI_WAIT);
        if (message.has(MCI_NOTIFY) && message.parameters != 0) {
            request.notified = toHandle<HWND>(message.as<MCI_GENERIC_PARMS>().dwCallback);
        }
        request.verb = readCommand<Char>(message, request);
        const DWORD answer = carryOut(request);
        if (request.verb == Verb::Open) message.as<Sprite9MciOpen<Char>>().wDeviceID = answer;
        if (request.verb == Verb::Status) message.as<MCI_STATUS_PARMS>().dwReturn = answer;
    });
}

}  // namespace
}  // namespace sprite9::win32::mci

MCIERROR mciSendCommandA(MCIDEVICEID device, UINT command, DWORD_PTR flags, DWORD_PTR parameters) {
    return sprite9::win32::mci::sendMessage<CHAR>(device, {command, flags, parameters});
}

MCIERROR mciSendCommandW(MCIDEVICEID device, UINT command, DWORD_PTR flags, DWORD_PTR parameters) {
    return sprite9::win32::mci::sendMessage<WCHAR>(device, {command, flags, parameters});
}
