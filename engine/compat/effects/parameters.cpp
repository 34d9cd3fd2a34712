#include "compat/effects/parameters.hpp"

namespace sprite9::effects {
namespace {

std::shared_ptr<Values> defaultsOf(const EffectVariable& variable) {
    auto values = std::make_shared<Values>(Values{variable.numbers, {}, {}});
    values->textures.resize(variable.objects.size());
    for (const Object& object : variable.objects) {
        const auto* text = std::get_if<std::string>(&object);
        values->strings.push_back(text != nullptr ? *text : "");
    }
    return values;
}

std::shared_ptr<Values> sharedValuesOf(const EffectVariable& variable, EffectPool& pool) {
    std::weak_ptr<Values>& known = pool.shared[variable.field.name];
    std::shared_ptr<Values> values = known.lock();
    if (!values) known = values = defaultsOf(variable);
    d3d9::require(
        values->numbers.size() == variable.numbers.size() && values->strings.size() == variable.objects.size(),
        "the pool has a parameter '" + variable.field.name + "' of another type");
    return values;
}

}  // namespace

Parameters::Parameters(const EffectModel& model, EffectPool* pool) {
    for (const EffectVariable& variable : model.variables) {
        const Node& root = tree_.add(variable.field);
        if ((variable.flags & D3DX_PARAMETER_ANNOTATION) == 0) roots_.push_back(&root);
        const bool isShared = pool != nullptr && (variable.flags & D3DX_PARAMETER_SHARED) != 0;
        values_.push_back(isShared ? sharedValuesOf(variable, *pool) : defaultsOf(variable));
    }
}

void Parameters::getChanges(std::vector<std::uint64_t>& changes) const {
    changes.resize(values_.size());
    std::transform(values_.begin(), values_.end(), changes.begin(), [](const auto& values) { return values->changes; });
}

}  // namespace sprite9::effects
