// A FrameRecord as one HTML page that needs nothing else.
#pragma once

#include "inspect/frame_record.hpp"

namespace sprite9::inspect {

std::string reportPage(const FrameRecord& record);

}  // namespace sprite9::inspect
