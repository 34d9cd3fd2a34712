#pragma once

#include "check/random.hpp"

namespace sprite9::test {

using check::Random;

}  // namespace sprite9::test
