#include "gl/programs.hpp"

#include <type_traits>

namespace sprite9::gl {

std::size_t Programs::KeyHash::operator()(const ProgramKey& key) const {
    static_assert(std::has_unique_object_representations_v<ProgramKey>);
    return std::hash<std::string_view>()({reinterpret_cast<const char*>(&key), sizeof key});
}

Program& Programs::use(const ProgramKey& key) {
    UserShader* user = key.code.shader == state::ShaderId::None ? nullptr : &shader(key.code.shader);
    if (current_ == nullptr || current_->first != key) {
        const std::string_view source = user != nullptr ? user->source() : std::string_view();
        current_ = &*programs_.try_emplace(key, gl_, key, source).first;
        gl_.UseProgram(current_->second.name());
    }
    if (user != nullptr) user->upload(gl_, current_->second.name());
    return current_->second;
}

state::ShaderId Programs::addShader(std::string_view source) {
    const auto id = static_cast<state::ShaderId>(++shadersMade_);
    const ProgramKey key{.code = {.shader = id, .dualSource = writesColor2(source), .shade = ShadeMode::Flat}};
    current_ = &*programs_.try_emplace(key, gl_, key, source).first;
    shaders_.try_emplace(id, gl_, current_->second.name(), std::string(source));
    return id;
}

void Programs::removeShader(state::ShaderId id) {
    current_ = nullptr;
    gl_.UseProgram(0);
    std::erase_if(programs_, [id](const auto& entry) { return entry.first.code.shader == id; });
    shaders_.erase(id);
}

}  // namespace sprite9::gl
