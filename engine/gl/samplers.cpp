#include "gl/samplers.hpp"

#include <algorithm>

#include <glm/gtc/type_ptr.hpp>

#include "gl/conversions.hpp"

namespace sprite9::gl {
namespace {

GLint minFilterOf(const SamplerState& sampler) {
    const bool linear = sampler.minFilter == Filter::Linear;
    switch (sampler.mipFilter) {
        case Filter::None: return linear ? GL_LINEAR : GL_NEAREST;
        case Filter::Point: return linear ? GL_LINEAR_MIPMAP_NEAREST : GL_NEAREST_MIPMAP_NEAREST;
        default: return linear ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_LINEAR;
    }
}

}  // namespace

Samplers::~Samplers() {
    for (const auto& [sampler, name] : objects_) gl_.DeleteSamplers(1, &name);
}

GLuint Samplers::get(const SamplerState& sampler) {
    auto found =
        std::find_if(objects_.begin(), objects_.end(), [&](const auto& object) { return object.first == sampler; });
    if (found == objects_.end()) {
        if (objects_.size() < kCapacity) gl_.GenSamplers(1, &objects_.emplace_back().second);
        found = objects_.end() - 1;
        found->first = sampler;
        configure(found->second, sampler);
    }
    std::rotate(objects_.begin(), found, found + 1);
    return objects_.front().second;
}

void Samplers::configure(GLuint name, const SamplerState& sampler) {
    gl_.SamplerParameteri(name, GL_TEXTURE_MIN_FILTER, minFilterOf(sampler));
    gl_.SamplerParameteri(name, GL_TEXTURE_MAG_FILTER, sampler.magFilter == Filter::Linear ? GL_LINEAR : GL_NEAREST);
    gl_.SamplerParameteri(name, GL_TEXTURE_WRAP_S, static_cast<GLint>(toGl(sampler.addressU)));
    gl_.SamplerParameteri(name, GL_TEXTURE_WRAP_T, static_cast<GLint>(toGl(sampler.addressV)));
    gl_.SamplerParameterfv(name, GL_TEXTURE_BORDER_COLOR, glm::value_ptr(toFloats(sampler.borderColor)));
    gl_.SamplerParameteri(name, GL_TEXTURE_MIN_LOD, sampler.maxMipLevel > 0 ? sampler.maxMipLevel : -1000);
    gl_.SamplerParameterf(name, GL_TEXTURE_LOD_BIAS, sampler.mipLodBias);
    if (gl_.ARB_texture_filter_anisotropic != 0 || gl_.EXT_texture_filter_anisotropic != 0) {
        gl_.SamplerParameterf(name, GL_TEXTURE_MAX_ANISOTROPY, sampler.maxAnisotropy);
    }
}

}  // namespace sprite9::gl
