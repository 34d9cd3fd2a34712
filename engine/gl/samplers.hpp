// OpenGL sampler objects, one for each sampler state in use.
#pragma once

#include <utility>
#include <vector>

#include <sprite9/sampler_state.hpp>

#include "gl/api.hpp"

namespace sprite9::gl {

class Samplers {
public:
    explicit Samplers(const Api& gl) : gl_(gl) {}
    Samplers(const Samplers&) = delete;
    Samplers& operator=(const Samplers&) = delete;
    ~Samplers();

    /// `sampler` must be resolved. The object keeps its settings for at least the next kCapacity - 1 calls.
    GLuint get(const SamplerState& sampler);

private:
    /// A program that animates a border colour or a bias would otherwise collect objects without end.
    static constexpr std::size_t kCapacity = 64;

    void configure(GLuint name, const SamplerState& sampler);

    const Api& gl_;
    std::vector<std::pair<SamplerState, GLuint>> objects_;  // The one that was used last comes first.
};

}  // namespace sprite9::gl
