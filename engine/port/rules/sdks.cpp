#include "port/rules/sdks.hpp"

#include "port/common/strings.hpp"

namespace sprite9::port {

std::optional<SdkHeader> sdkHeaderNamed(std::string_view lowerCaseName) {
    if (isOneOf(lowerCaseName, "fmod_studio.h fmod_studio.hpp fmod_studio_common.h")) return {{"FMOD", "fmodstudio"}};
    if (isOneOf(lowerCaseName,
                "fmod.h fmod.hpp fmod_common.h fmod_errors.h fmod_codec.h fmod_dsp.h fmod_dsp_effects.h fmod_output.h "
                "fmod_memoryinfo.h"))
        return {{"FMOD", "fmod|fmodex64|fmodex"}};
    if (isOneOf(lowerCaseName, "bass.h bass_fx.h bassmix.h bassmidi.h bassflac.h bassopus.h"))
        return {{"BASS", std::string(lowerCaseName.substr(0, lowerCaseName.find('.')))}};
    return {};
}

}  // namespace sprite9::port
