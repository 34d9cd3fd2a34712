// The program's resources, which both Win32 and D3DX read. They are added before the game starts, and then stay.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <utility>

#include "support/ascii.hpp"
#include "support/immortal.hpp"
#include "support/paths.hpp"

namespace sprite9::compat {

/// A type or a name, which a game gives as text in either case, or as a number in place of the pointer.
struct ResourceName {
    ResourceName(const char* name) : key(isNumber(name) ? keyOfNumber(name) : support::lowerCase(name)) {}
    ResourceName(const wchar_t* name)
        : key(isNumber(name) ? keyOfNumber(name) : support::lowerCase(support::toUtf8(std::wstring_view(name)))) {}

    std::string key;  ///< In lower case, or "#101".

private:
    static bool isNumber(const void* name) { return reinterpret_cast<std::uintptr_t>(name) <= UINT16_MAX; }
    static std::string keyOfNumber(const void* name) {
        return "#" + std::to_string(reinterpret_cast<std::uintptr_t>(name));
    }
};

inline constexpr const char* kBitmapResource = "#2";
inline constexpr const char* kDataResource = "#10";
inline constexpr const char* kCursorResource = "#12";
inline constexpr const char* kIconResource = "#14";

using Resource = std::span<const std::byte>;

class ResourceTable {
public:
    /// The first of a type and a name stays.
    void add(const ResourceName& type, const ResourceName& name, Resource bytes) {
        const Resource& kept = resources_.emplace(std::pair(type.key, name.key), bytes).first->second;
        firsts_.emplace(type.key, &kept);
    }

    /// Null when there is none.
    const Resource* find(const ResourceName& type, const ResourceName& name) const {
        const auto found = resources_.find({type.key, name.key});
        return found != resources_.end() ? &found->second : nullptr;
    }

    /// The one of its type that was added first, or null.
    const Resource* first(const ResourceName& type) const {
        const auto found = firsts_.find(type.key);
        return found != firsts_.end() ? found->second : nullptr;
    }

private:
    std::map<std::pair<std::string, std::string>, Resource> resources_;
    std::map<std::string, const Resource*> firsts_;
};

inline ResourceTable& resourceTable() { return support::immortal<ResourceTable>(); }

}  // namespace sprite9::compat
