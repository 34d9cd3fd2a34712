#pragma once

#include "compat/common/resource_table.hpp"
#include "compat/win32/base/text.hpp"

namespace sprite9::win32 {

/// Null, with the last error set, when the program has no such resource.
const compat::Resource* findResource(Text type, Text name);

}  // namespace sprite9::win32
