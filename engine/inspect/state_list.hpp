// A device's states under their Direct3D names, and what differs between two sets of them.
#pragma once

#include "device/device_core.hpp"
#include "inspect/frame_record.hpp"

namespace sprite9::inspect {

/// The states as the program set them, for the stages that the planner's pipeline runs.
StateList listStates(detail::DeviceCore& device);

/// As "DESTBLEND: INVSRCALPHA -> ONE": the changes in `group`, or all of them if it has none.
std::string describeChanges(const StateList& before, const StateList& after, BatchEnd group);

std::string geometryName(state::Geometry geometry);

/// Its name if it has one, and its number among the device's textures.
std::string labelOf(detail::DeviceCore& device, state::TextureId texture);

}  // namespace sprite9::inspect
