#include "compat/d3d9/windows.hpp"

#include <map>

#include "support/immortal.hpp"

namespace sprite9::d3d9 {
namespace {

std::map<HWND, Window*>& registeredWindows() { return support::immortal<std::map<HWND, Window*>>(); }

}  // namespace

void registerWindow(HWND handle, Window* window) { registeredWindows()[handle] = window; }

void unregisterWindow(HWND handle) { registeredWindows().erase(handle); }

bool isRegistered(HWND handle) { return registeredWindows().contains(handle); }

Window* windowOf(HWND handle) { return isRegistered(handle) ? registeredWindows()[handle] : nullptr; }

}  // namespace sprite9::d3d9
