// An effect: finding and describing its parts.
#include "compat/effects/base_effect.hpp"

#include "support/ascii.hpp"

namespace sprite9::effects {
namespace {

const char* nameOrNull(const std::string& name) { return name.empty() ? nullptr : name.c_str(); }

template <class Item>
const Item* findNamed(const std::vector<Item>& items, LPCSTR name) {
    const auto found = std::find_if(items.begin(), items.end(),
                                    [name](const Item& item) { return name != nullptr && item.name == name; });
    return found != items.end() ? &*found : nullptr;
}

template <class Item>
const Item* findByHandle(const std::vector<Item>& items, D3DXHANDLE handle) {
    const auto found =
        std::find_if(items.begin(), items.end(), [handle](const Item& item) { return handleOf(&item) == handle; });
    return found != items.end() ? &*found : nullptr;
}

template <class Item>
const Item& present(const Item* item, std::string_view kind) {
    d3d9::require(item != nullptr, "the effect has no such " + std::string(kind));
    return *item;
}

}  // namespace

const Pass* BaseEffect::passOf(D3DXHANDLE pass) const {
    for (const Technique& technique : model_->techniques) {
        if (const Pass* found = findByHandle(technique.passes, pass)) return found;
    }
    return nullptr;
}

const Technique* BaseEffect::techniqueOf(D3DXHANDLE technique) const {
    if (const Technique* found = findByHandle(model_->techniques, technique)) return found;
    return parameters_.tree().nodeOf(technique) != nullptr || passOf(technique) != nullptr
               ? nullptr
               : findNamed(model_->techniques, technique);
}

/// "name@annotation" is an annotation's path.
const Node* BaseEffect::lookUp(D3DXHANDLE parameter) const {
    if (const Node* node = parameters_.tree().nodeOf(parameter)) return node;
    if (parameter == nullptr || findByHandle(model_->techniques, parameter) != nullptr || passOf(parameter) != nullptr)
        return nullptr;
    const std::string_view path = parameter;
    const std::size_t at = path.find('@');
    const Node* node = findByPath(parameters_.roots(), path.substr(0, at));
    return node == nullptr || at == std::string_view::npos
               ? node
               : findByPath(annotationsOf(handleOf(node)), path.substr(at + 1));
}

std::span<const Node* const> BaseEffect::partsOf(D3DXHANDLE parent) const {
    if (parent == nullptr) return parameters_.roots();
    const Node* node = lookUp(parent);
    return node != nullptr && node->field.type.elements == 0 ? node->parts : std::span<const Node* const>();
}

std::vector<const Node*> BaseEffect::annotationsOf(D3DXHANDLE object) const {
    std::span<const std::size_t> indices;
    if (const Pass* pass = passOf(object)) {
        indices = pass->annotations;
    } else if (const Technique* technique = techniqueOf(object)) {
        indices = technique->annotations;
    } else if (const Node* node = lookUp(object); node != nullptr && node == &parameters_.tree().root(node->variable)) {
        indices = model_->variables[node->variable].annotations;
    }
    std::vector<const Node*> annotations;
    for (const std::size_t index : indices) annotations.push_back(&parameters_.tree().root(index));
    return annotations;
}

D3DXHANDLE BaseEffect::GetParameter(D3DXHANDLE parent, UINT index) { return handleOf(nodeAt(partsOf(parent), index)); }

D3DXHANDLE BaseEffect::GetParameterByName(D3DXHANDLE parent, LPCSTR name) {
    if (name == nullptr) return handleOf(lookUp(parent));
    return handleOf(parent == nullptr ? lookUp(name) : findByPath(partsOf(parent), name));
}

D3DXHANDLE BaseEffect::GetParameterBySemantic(D3DXHANDLE parent, LPCSTR semantic) {
    for (const Node* node : partsOf(parent)) {
        if (support::equalsIgnoringCase(node->field.semantic, semantic != nullptr ? semantic : ""))
            return handleOf(node);
    }
    return nullptr;
}

D3DXHANDLE BaseEffect::GetParameterElement(D3DXHANDLE parameter, UINT index) {
    if (parameter == nullptr) return GetParameter(nullptr, index);
    const Node* node = lookUp(parameter);
    return node != nullptr && node->field.type.elements > 0 ? handleOf(nodeAt(node->parts, index)) : nullptr;
}

D3DXHANDLE BaseEffect::GetTechnique(UINT index) {
    return index < model_->techniques.size() ? handleOf(&model_->techniques[index]) : nullptr;
}

D3DXHANDLE BaseEffect::GetTechniqueByName(LPCSTR name) { return handleOf(findNamed(model_->techniques, name)); }

D3DXHANDLE BaseEffect::GetPass(D3DXHANDLE technique, UINT index) {
    const Technique* found = techniqueOf(technique);
    return found != nullptr && index < found->passes.size() ? handleOf(&found->passes[index]) : nullptr;
}

D3DXHANDLE BaseEffect::GetPassByName(D3DXHANDLE technique, LPCSTR name) {
    const Technique* found = techniqueOf(technique);
    return found != nullptr ? handleOf(findNamed(found->passes, name)) : nullptr;
}

D3DXHANDLE BaseEffect::GetAnnotation(D3DXHANDLE object, UINT index) {
    return handleOf(nodeAt(annotationsOf(object), index));
}

D3DXHANDLE BaseEffect::GetAnnotationByName(D3DXHANDLE object, LPCSTR name) {
    return name != nullptr ? handleOf(findByPath(annotationsOf(object), name)) : nullptr;
}

HRESULT BaseEffect::GetDesc(D3DXEFFECT_DESC* desc) {
    return d3d9::answer(__func__, desc,
                        D3DXEFFECT_DESC{"Sprite9", static_cast<UINT>(parameters_.roots().size()),
                                        static_cast<UINT>(model_->techniques.size()), 0});
}

HRESULT BaseEffect::GetParameterDesc(D3DXHANDLE parameter, D3DXPARAMETER_DESC* desc) {
    return d3d9::guarded(__func__, [&] {
        const Node& node = find(parameter);
        const shader::Type& type = node.field.type;
        const std::size_t objects = type.isSampler() ? 0 : type.objectCount();
        d3d9::required(desc) = {node.field.name.c_str(),
                                nameOrNull(node.field.semantic),
                                type.isMatrix() ? D3DXPC_MATRIX_ROWS : static_cast<D3DXPARAMETER_CLASS>(type.kind),
                                static_cast<D3DXPARAMETER_TYPE>(type.base),
                                type.isNumeric() ? type.rows : 0,
                                type.isNumeric() ? type.columns : 0,
                                type.elements,
                                static_cast<UINT>(annotationsOf(handleOf(&node)).size()),
                                static_cast<UINT>(type.members.size()),
                                model_->variables[node.variable].flags,
                                static_cast<UINT>(node.cells.size() * sizeof(DWORD) + objects * sizeof(void*))};
    });
}

HRESULT BaseEffect::GetTechniqueDesc(D3DXHANDLE technique, D3DXTECHNIQUE_DESC* desc) {
    return d3d9::guarded(__func__, [&] {
        const Technique& found = present(techniqueOf(technique != nullptr ? technique : GetTechnique(0)), "technique");
        d3d9::required(desc) = {nameOrNull(found.name), static_cast<UINT>(found.passes.size()),
                                static_cast<UINT>(found.annotations.size())};
    });
}

/// Null too for a shader that a parameter holds.
const DWORD* BaseEffect::bytecodeIn(const Pass& pass, StateTarget stage) const {
    for (const Assignment& assignment : pass.assignments) {
        const auto* index = std::get_if<ShaderIndex>(&assignment.object);
        if (assignment.state->target == stage && index != nullptr)
            return model_->shaders[static_cast<std::size_t>(*index)].bytecode.data();
    }
    return nullptr;
}

HRESULT BaseEffect::GetPassDesc(D3DXHANDLE pass, D3DXPASS_DESC* desc) {
    return d3d9::guarded(__func__, [&] {
        const Pass& found = present(passOf(pass), "pass");
        d3d9::required(desc) = {nameOrNull(found.name), static_cast<UINT>(found.annotations.size()),
                                bytecodeIn(found, StateTarget::VertexShader),
                                bytecodeIn(found, StateTarget::PixelShader)};
    });
}

}  // namespace sprite9::effects
