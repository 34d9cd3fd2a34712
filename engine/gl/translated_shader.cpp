#include "gl/translated_shader.hpp"

#include <span>
#include <utility>

#include <glm/gtc/type_ptr.hpp>

namespace sprite9::gl {
namespace {

using state::RegisterSet;

template <class Value, std::size_t kCount>
bool holdsSame(const std::vector<Value>& held, const std::array<Value, kCount>& all,
               std::span<const std::uint16_t> registers) {
    return std::equal(held.begin(), held.end(), registers.begin(),
                      [&](const Value& value, std::uint16_t index) { return value == all[index]; });
}

template <class Value, std::size_t kCount>
void gather(std::vector<Value>& held, const std::array<Value, kCount>& all, std::span<const std::uint16_t> registers) {
    std::transform(registers.begin(), registers.end(), held.begin(), [&](std::uint16_t index) { return all[index]; });
}

}  // namespace

TranslatedShader::TranslatedShader(const state::ShaderCode& code)
    : code_(code),
      bools_(code.registersOf(RegisterSet::Bool).size()),
      ints_(code.registersOf(RegisterSet::Int).size()),
      floats_(code.registersOf(RegisterSet::Float).size()) {}

bool TranslatedShader::differs(const state::Registers& registers) const {
    return !holdsSame(floats_, registers.floats, code_.registersOf(RegisterSet::Float)) ||
           !holdsSame(ints_, registers.ints, code_.registersOf(RegisterSet::Int)) ||
           !holdsSame(bools_, registers.bools, code_.registersOf(RegisterSet::Bool));
}

void TranslatedShader::take(const state::Registers& registers) {
    gather(floats_, registers.floats, code_.registersOf(RegisterSet::Float));
    gather(ints_, registers.ints, code_.registersOf(RegisterSet::Int));
    gather(bools_, registers.bools, code_.registersOf(RegisterSet::Bool));
    upToDate_ = 0;
}

void TranslatedShader::upload(const Api& gl, GLuint program) {
    if (std::exchange(upToDate_, program) == program) return;
    const auto placeOf = [&](RegisterSet set) { return gl.GetUniformLocation(program, code_.arrayName(set).c_str()); };
    const auto countOf = [](const auto& values) { return static_cast<GLsizei>(values.size()); };
    if (!floats_.empty()) gl.Uniform4fv(placeOf(RegisterSet::Float), countOf(floats_), glm::value_ptr(floats_[0]));
    if (!ints_.empty()) gl.Uniform4iv(placeOf(RegisterSet::Int), countOf(ints_), glm::value_ptr(ints_[0]));
    if (!bools_.empty()) gl.Uniform1iv(placeOf(RegisterSet::Bool), countOf(bools_), bools_.data());
}

}  // namespace sprite9::gl
