// The files that are open, by id and by name.
#include <map>
#include <mutex>

#include <sprite9/error.hpp>

#include "audio/arguments.hpp"
#include "audio/formats.hpp"
#include "compat/sound/calls.hpp"
#include "compat/sound/mci/player.hpp"
#include "compat/win32/base/text.hpp"
#include "support/ascii.hpp"
#include "support/immortal.hpp"

namespace sprite9::win32::mci {
namespace {

void checkDeviceType(const std::string& type) {
    const std::string name = support::lowerCase(type);
    demand(name != "sequencer", MCIERR_DEVICE_NOT_INSTALLED, "MIDI is not supported; convert it to Ogg Vorbis");
    if (name.empty() || name == "waveaudio" || name.starts_with("mpegvideo") || name == "digitalvideo") return;
    throw Refusal(MCIERR_DEVICE_NOT_INSTALLED, "the device type '" + type + "' is not supported");
}

std::shared_ptr<audio::Source> sourceOf(const std::string& file) {
    try {
        return audio::openSoundFile(pathOf(file.c_str()), audio::openStream);
    } catch (const Error& error) {
        throw Refusal(error.code() == ErrorCode::FileNotFound ? MCIERR_FILE_NOT_FOUND : MCIERR_INVALID_FILE,
                      error.what());
    }
}

class Devices {
public:
    DWORD carryOut(const Request& request) {
        std::unique_lock lock(mutex_);
        std::erase_if(open_, [](const auto& entry) { return entry.second.isFinished(); });
        if (request.id == MCI_ALL_DEVICE_ID) return carryOutOnAll(request);
        const MCIDEVICEID id = request.verb == Verb::Open ? open(request) : find(request);
        const DWORD answer = carryOutOn(id, request);
        while (request.verb == Verb::Play && request.waits && isPlaying(id)) {
            lock.unlock();
            Sleep(2);
            lock.lock();
        }
        return answer;
    }

    MCIDEVICEID idOf(const std::string& name) {
        const std::scoped_lock lock(mutex_);
        return named(name);
    }

private:
    struct Device {
        /// A file that was not opened first is closed once it has stopped.
        bool isFinished() const { return closesItself && player->mode() == MCI_MODE_STOP; }

        std::string name;
        std::unique_ptr<Player> player;
        bool closesItself = false;
    };

    /// 0 when there is none.
    MCIDEVICEID named(const std::string& name) const {
        for (const auto& [id, device] : open_) {
            if (support::equalsIgnoringCase(device.name, name) && !device.isFinished()) return id;
        }
        return 0;
    }

    bool isPlaying(MCIDEVICEID id) const { return open_.contains(id) && open_.at(id).player->mode() != MCI_MODE_STOP; }

    /// The name may be "type!file".
    MCIDEVICEID open(const Request& request) {
        const std::size_t mark = request.name.find('!');
        const bool hasType = mark != std::string::npos && !std::filesystem::exists(pathOf(request.name.c_str()));
        const std::string file = hasType ? request.name.substr(mark + 1) : request.name;
        checkDeviceType(hasType ? request.name.substr(0, mark) : request.type);
        demand(!file.empty(), MCIERR_MISSING_PARAMETER, "open needs a file");
        const std::string& name = request.alias.empty() ? file : request.alias;
        demand(named(name) == 0, request.alias.empty() ? MCIERR_DEVICE_OPEN : MCIERR_DUPLICATE_ALIAS,
               "that name is already open");
        MCIDEVICEID id = 1;
        while (open_.contains(id)) ++id;
        open_.emplace(id, Device{name, std::make_unique<Player>(id, sourceOf(file)), request.verb != Verb::Open});
        return id;
    }

    /// A name that is not open is taken for a file.
    MCIDEVICEID find(const Request& request) {
        if (request.name.empty()) {
            demand(open_.contains(request.id), MCIERR_INVALID_DEVICE_ID, "no open device has that id");
            return request.id;
        }
        if (const MCIDEVICEID id = named(request.name); id != 0) return id;
        demand(request.verb != Verb::Close && std::filesystem::path(request.name).has_extension(),
               MCIERR_INVALID_DEVICE_NAME, "no open device has that name");
        return open(request);
    }

    DWORD carryOutOn(MCIDEVICEID id, const Request& request) {
        Player& player = *open_.at(id).player;
        DWORD answer = id;
        switch (request.verb) {
            case Verb::Open: break;
            case Verb::Play: player.play(request); break;
            case Verb::Pause: player.pause(); break;
            case Verb::Resume: player.resume(); break;
            case Verb::Close:
            case Verb::Stop: player.stop(); break;
            case Verb::Seek: player.seek(request); break;
            case Verb::Status: answer = player.status(request); break;
            case Verb::Set: player.set(request); break;
        }
        if (request.notified && request.verb != Verb::Play) player.notifyDone(*request.notified);
        if (request.verb == Verb::Close) open_.erase(id);
        return answer;
    }

    DWORD carryOutOnAll(const Request& request) {
        demand(request.verb != Verb::Open && request.verb != Verb::Status, MCIERR_CANNOT_USE_ALL,
               "the command needs one device");
        for (auto next = open_.begin(); next != open_.end();) carryOutOn((next++)->first, request);
        return 0;
    }

    std::mutex mutex_;
    std::map<MCIDEVICEID, Device> open_;
};

}  // namespace

DWORD carryOut(const Request& request) { return support::immortal<Devices>().carryOut(request); }

}  // namespace sprite9::win32::mci

MCIDEVICEID mciGetDeviceID(Sprite9Text name) {
    const std::string text = sprite9::win32::utf8(name);
    if (sprite9::support::equalsIgnoringCase(text, "all")) return MCI_ALL_DEVICE_ID;
    return sprite9::support::immortal<sprite9::win32::mci::Devices>().idOf(text);
}
