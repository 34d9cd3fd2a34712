// Direct3D 9's names for state values, without the prefix: "INVSRCALPHA". A value out of range has an empty name.
#pragma once

#include <string>
#include <string_view>

#include <sprite9/device_state.hpp>

namespace sprite9::state {

std::string_view nameOf(Blend value);
std::string_view nameOf(BlendOp value);
std::string_view nameOf(Compare value);
std::string_view nameOf(StencilOp value);
std::string_view nameOf(Cull value);
std::string_view nameOf(FillMode value);
std::string_view nameOf(ShadeMode value);
std::string_view nameOf(TextureOp value);
std::string_view nameOf(TextureTransform value);
std::string_view nameOf(Filter value);
std::string_view nameOf(Address value);
/// With its modifiers: "TEXTURE|COMPLEMENT".
std::string nameOf(TextureArg value);

}  // namespace sprite9::state
