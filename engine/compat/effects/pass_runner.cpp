#include "compat/effects/pass_runner.hpp"

#include <cstring>

#include "compat/d3d9/device.hpp"
#include "compat/effects/constant_table.hpp"

namespace sprite9::effects {
namespace {

using shader::BaseType;
using shader::RegisterSet;
using shader::ShaderStage;

DWORD wordOf(const EffectState& state, const Numbers& numbers) {
    if (state.format != StateFormat::Color || numbers.size() < 3) {
        return shader::bitsOf(state.format == StateFormat::Floats ? BaseType::Float : BaseType::Int, numbers[0]);
    }
    return d3d9::toColor(glm::clamp(glm::dvec4(numbers[0], numbers[1], numbers[2], numbers.size() > 3 ? numbers[3] : 0),
                                    0.0, 1.0))
        .toArgb();
}

/// Writes the state's part of a matrix, a light or a material.
template <class Whole>
const Whole* withPart(Whole& whole, DWORD offset, const EffectState& state, const Numbers& numbers) {
    for (std::size_t i = 0; i < std::min<std::size_t>(numbers.size(), state.floats); ++i) {
        const DWORD bits = wordOf(state, {numbers[i]});
        std::memcpy(reinterpret_cast<std::byte*>(&whole) + offset + i * sizeof bits, &bits, sizeof bits);
    }
    return &whole;
}

void setConstants(IDirect3DDevice9& device, const EffectState& state, DWORD first, const Numbers& numbers) {
    const RegisterSet set = state.format == StateFormat::Bools  ? RegisterSet::Bool
                            : state.format == StateFormat::Ints ? RegisterSet::Int
                                                                : RegisterSet::Float;
    const std::size_t count = state.floats > 0 ? std::min<std::size_t>(numbers.size(), state.floats) : numbers.size();
    std::vector<glm::dvec4> registers((count + 3) / 4);
    for (std::size_t i = 0; i < count; ++i) registers[i / 4][static_cast<int>(i % 4)] = numbers[i];
    setRegisters(device,
                 {state.target == StateTarget::PixelConstant ? ShaderStage::Pixel : ShaderStage::Vertex, set, first},
                 registers);
}

void setNumbers(IDirect3DDevice9& device, const EffectState& state, DWORD index, const Numbers& numbers) {
    const DWORD word = wordOf(state, numbers);
    D3DMATRIX matrix{};
    D3DMATERIAL9 material{};
    switch (state.target) {
        case StateTarget::Render: device.SetRenderState(static_cast<D3DRENDERSTATETYPE>(state.type), word); break;
        case StateTarget::Stage:
            device.SetTextureStageState(index, static_cast<D3DTEXTURESTAGESTATETYPE>(state.type), word);
            break;
        case StateTarget::SamplerState:
            device.SetSamplerState(index, static_cast<D3DSAMPLERSTATETYPE>(state.type), word);
            break;
        case StateTarget::NPatchMode: device.SetNPatchMode(std::bit_cast<float>(word)); break;
        case StateTarget::Fvf: device.SetFVF(word); break;
        case StateTarget::LightEnable: device.LightEnable(index, word != 0 ? TRUE : FALSE); break;
        case StateTarget::Transform:
            device.SetTransform(static_cast<D3DTRANSFORMSTATETYPE>(state.type + index),
                                withPart(matrix, 0, state, numbers));
            break;
        case StateTarget::Material:
            device.GetMaterial(&material);
            device.SetMaterial(withPart(material, state.type, state, numbers));
            break;
        case StateTarget::Light: {
            D3DLIGHT9 light = d3d9::D3dDevice::of(&device).states().light(index).light;
            device.SetLight(index, withPart(light, state.type, state, numbers));
            break;
        }
        default: setConstants(device, state, index, numbers);
    }
}

class PassRunner {
public:
    /// Without a device it only reports.
    PassRunner(IDirect3DDevice9* device, const EffectParts& effect, RunOptions options)
        : device_(device), effect_(effect), options_(options), givesAll_(options.changesBefore == nullptr) {}

    void run(const Assignments& assignments, std::optional<DWORD> sampler = std::nullopt) {
        for (const Assignment& assignment : assignments) assign(assignment, sampler.value_or(assignment.index));
    }

    RunReport report;

private:
    /// An object, with the texture that its parameter holds if it came from one.
    struct Found {
        const Object* object;
        IDirect3DBaseTexture9* texture = nullptr;
    };

    const Node* read(const std::string& name) {
        const Node* node = findByPath(effect_.parameters.roots(), name);
        if (node == nullptr) return nullptr;
        if (device_ == nullptr) report.variablesRead.insert(node->variable);
        if (!givesAll_ && (*options_.changesBefore)[node->variable] != effect_.parameters.valuesOf(*node).changes)
            sawChange_ = true;
        return node;
    }

    NumbersOf numbersOf() {
        return [this](const std::string& name) {
            const Node* node = read(name);
            if (node == nullptr) return std::span<const double>();
            return std::span<const double>(effect_.parameters.valuesOf(*node).numbers)
                .subspan(node->firstNumber, node->cells.size());
        };
    }

    /// Whether what has been read since the last call is to be given to the device.
    bool isDue() { return (std::exchange(sawChange_, false) || givesAll_) && device_ != nullptr; }

    Found objectOf(const Node& node, std::size_t element) const {
        d3d9::require(element < node.field.type.objectCount(), "an index is past the end of '" + node.field.name + "'");
        const std::size_t index = node.firstObject + element;
        return {&effect_.model.variables[node.variable].objects[index],
                effect_.parameters.valuesOf(node).textures[index].get()};
    }

    Found follow(Found found) {
        for (int step = 0; const auto* reference = std::get_if<ObjectReference>(found.object); ++step) {
            const Node* node = read(reference->parameter);
            d3d9::require(node != nullptr && step < shader::kMaxNesting,
                          "'" + reference->parameter + "' is not an object of the effect");
            const Numbers element = reference->element ? reference->element(numbersOf()) : Numbers();
            found = objectOf(*node, element.empty() ? 0 : shader::bitsOf(BaseType::Int, element[0]));
        }
        return found;
    }

    bool isLeftOut(StateTarget target) const {
        const bool isOfShader = target >= StateTarget::VertexShader && target <= StateTarget::PixelConstant;
        const bool isOfSampler = target == StateTarget::SamplerState;
        return (options_.leftOut & (isOfShader    ? D3DXFX_DONOTSAVESHADERSTATE
                                    : isOfSampler ? D3DXFX_DONOTSAVESAMPLERSTATE
                                                  : 0)) != 0;
    }

    void assign(const Assignment& assignment, DWORD index) {
        const EffectState& state = *assignment.state;
        if (!state.takesObject()) {
            const Numbers numbers = assignment.numbers(numbersOf());
            if (isDue() && !numbers.empty() && !isLeftOut(state.target)) setNumbers(*device_, state, index, numbers);
            return;
        }
        const Found found = follow({&assignment.object});
        const bool isNew = isDue();
        if (state.target == StateTarget::Texture) {
            if (isNew) device_->SetTexture(index, found.texture);
            return;
        }
        // Another shader or sampler brings all of its own states.
        const bool gaveAll = std::exchange(givesAll_, givesAll_ || isNew);
        if (state.target == StateTarget::Sampler) {
            useSampler(found, index);
        } else {
            useShader(state.target, std::get_if<ShaderIndex>(found.object));
        }
        givesAll_ = gaveAll;
    }

    void useSampler(Found found, DWORD index) {
        const auto* sampler = std::get_if<SamplerIndex>(found.object);
        if (sampler == nullptr || isInSampler_) return;
        isInSampler_ = true;
        run(effect_.model.samplers[static_cast<std::size_t>(*sampler)], index);
        isInSampler_ = false;
    }

    void useShader(StateTarget target, const ShaderIndex* index) {
        const LoadedShader* loaded = index != nullptr ? &effect_.shaders[static_cast<std::size_t>(*index)] : nullptr;
        const ShaderStage stage = target == StateTarget::PixelShader ? ShaderStage::Pixel : ShaderStage::Vertex;
        if (loaded != nullptr && !(stage == ShaderStage::Pixel ? bool(loaded->forPixels) : bool(loaded->forVertices))) {
            report.isValid = false;
            return d3d9::require(device_ == nullptr, "the pass has a shader that cannot run");
        }
        const bool isKept = !isLeftOut(target);
        if (isDue() && isKept && stage == ShaderStage::Pixel)
            device_->SetPixelShader(loaded != nullptr ? loaded->forPixels.get() : nullptr);
        if (isDue() && isKept && stage == ShaderStage::Vertex)
            device_->SetVertexShader(loaded != nullptr ? loaded->forVertices.get() : nullptr);
        if (loaded == nullptr) return;
        for (std::size_t i = 0; i < loaded->constants.size(); ++i) {
            const shader::Constant& constant = loaded->constants[i];
            if (constant.set == RegisterSet::Sampler) {
                useSamplers(constant);
            } else if (isKept) {
                useConstant(stage, constant, loaded->cells[i]);
            }
        }
        if (loaded->preshader && isKept) usePreshader(stage, *loaded->preshader);
    }

    void useSamplers(const shader::Constant& constant) {
        const Node* node = read(constant.name);
        for (DWORD i = 0; node != nullptr && i < constant.registerCount; ++i)
            useSampler(follow(objectOf(*node, i)), constant.firstRegister + i);
    }

    void useConstant(ShaderStage stage, const shader::Constant& constant, std::span<const shader::Cell> cells) {
        const std::span<const double> numbers = numbersOf()(constant.name);
        if (!isDue()) return;
        setRegisters(*device_, {stage, constant.set, constant.firstRegister},
                     shader::packRegisters(cells, numbers.empty() ? constant.defaults : numbers, constant.set,
                                           constant.registerCount));
    }

    void usePreshader(ShaderStage stage, const shader::Preshader& preshader) {
        for (const shader::Constant& input : preshader.inputs()) read(input.name);
        if (!isDue()) return;
        const shader::Preshader::Results results = preshader.run(numbersOf());
        sawChange_ = false;
        for (const RegisterSet set : state::kConstantSets) {
            for (const auto& [index, values] : results[static_cast<std::size_t>(set)])
                setRegisters(*device_, {stage, set, index}, {&values, 1});
        }
    }

    IDirect3DDevice9* device_;
    const EffectParts& effect_;
    RunOptions options_;
    bool givesAll_;
    bool sawChange_ = false;
    bool isInSampler_ = false;
};

}  // namespace

LoadedShader::LoadedShader(IDirect3DDevice9& device, const EffectShader& shader) {
    if (shader.bytecode.empty()) {
        d3d9::warn("D3DXCreateEffect", shader.problem);
        return;
    }
    shader::instructionsOf(shader.bytecode);  // The device is given no length, so the end is looked for here.
    constants = shader::constantTableOf(shader.bytecode).constants;
    for (const shader::Constant& constant : constants) cells.push_back(shader::cellsOf(constant.type, constant.set));
    preshader = shader::Preshader::within(shader.bytecode);
    if (shader::Profile::ofToken(shader.bytecode[0]).stage == ShaderStage::Pixel) {
        IDirect3DPixelShader9* made = nullptr;
        device.CreatePixelShader(shader.bytecode.data(), &made);
        forPixels.reset(made);
    } else {
        IDirect3DVertexShader9* made = nullptr;
        device.CreateVertexShader(shader.bytecode.data(), &made);
        forVertices.reset(made);
    }
}

void runPass(IDirect3DDevice9& device, const EffectParts& effect, const Pass& pass, RunOptions options) {
    PassRunner(&device, effect, options).run(pass.assignments);
}

RunReport tryTechnique(const EffectParts& effect, const Technique& technique) {
    PassRunner runner(nullptr, effect, {});
    for (const Pass& pass : technique.passes) runner.run(pass.assignments);
    return std::move(runner.report);
}

}  // namespace sprite9::effects
