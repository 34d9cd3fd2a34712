#include "gl/programs.hpp"

#include <type_traits>

namespace sprite9::gl {

std::size_t Programs::KeyHash::operator()(const ProgramKey& key) const {
    static_assert(std::has_unique_object_representations_v<ProgramKey>);
    return std::hash<std::string_view>()({reinterpret_cast<const char*>(&key), sizeof key});
}

ProgramParts Programs::partsOf(const ProgramKey& key) const {
    const state::ShaderId pixels = key.code.shader;
    if (!key.linked.isLinked) {
        return {.userSource = pixels != state::ShaderId::None ? shaders_.at(pixels).source() : std::string_view()};
    }
    const auto codeOf = [this](state::ShaderId id) {
        return id != state::ShaderId::None ? &translated_.at(id).code() : nullptr;
    };
    return {.vertexShader = codeOf(key.linked.vertexShader), .pixelShader = codeOf(pixels)};
}

Program& Programs::use(const ProgramKey& key) {
    if (current_ == nullptr || current_->first != key) {
        current_ = &*programs_.try_emplace(key, gl_, key, partsOf(key)).first;
        gl_.UseProgram(current_->second.name());
    }
    for (const state::ShaderId id : {key.code.shader, key.linked.vertexShader}) {
        if (id == state::ShaderId::None) continue;
        if (key.linked.isLinked) {
            translated(id).upload(gl_, current_->second.name());
        } else {
            shader(id).upload(gl_, current_->second.name());
        }
    }
    return current_->second;
}

state::ShaderId Programs::addShader(std::string_view source) {
    const auto id = static_cast<state::ShaderId>(++shadersMade_);
    const ProgramKey key{.code = {.shader = id, .dualSource = writesColor2(source), .shade = ShadeMode::Flat}};
    current_ = &*programs_.try_emplace(key, gl_, key, ProgramParts{.userSource = source}).first;
    shaders_.try_emplace(id, gl_, current_->second.name(), std::string(source));
    return id;
}

state::ShaderId Programs::addShader(const state::ShaderCode& code) {
    const auto id = static_cast<state::ShaderId>(++shadersMade_);
    const bool isForPixels = code.stage == state::ShaderStage::Pixel;
    ProgramKey key{.code = {.shade = ShadeMode::Flat}, .linked = {.isLinked = true}};
    ProgramParts parts;
    (isForPixels ? key.code.shader : key.linked.vertexShader) = id;
    (isForPixels ? parts.pixelShader : parts.vertexShader) = &code;
    current_ = &*programs_.try_emplace(key, gl_, key, parts).first;
    translated_.try_emplace(id, code);
    return id;
}

void Programs::removeShader(state::ShaderId id) {
    current_ = nullptr;
    gl_.UseProgram(0);
    std::erase_if(programs_, [id](const auto& entry) {
        return entry.first.code.shader == id || entry.first.linked.vertexShader == id;
    });
    shaders_.erase(id);
    translated_.erase(id);
    for (auto& [other, shader] : translated_) shader.forgetProgram();
}

}  // namespace sprite9::gl
