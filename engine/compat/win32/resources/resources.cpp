#include "compat/win32/resources/resources.hpp"

#include <algorithm>
#include <list>
#include <vector>

#include "compat/win32/base/errors.hpp"

using namespace sprite9::win32;
using sprite9::compat::Resource;
using sprite9::compat::ResourceName;

namespace {

/// What the table does not hold as it was given.
struct OwnResources {
    std::list<std::vector<std::byte>> bitmaps;
    std::map<UINT, std::string> strings;
    std::map<UINT, std::wstring> wideStrings;
};

OwnResources& ownResources() { return sprite9::support::immortal<OwnResources>(); }

ResourceName resourceNameOf(Text text) { return text.wide != nullptr ? ResourceName(text.wide) : text.narrow; }

/// A bitmap resource begins with its BITMAPINFO. The copy aligns that.
Resource withoutFileHeader(Resource file) {
    constexpr std::size_t kFileHeaderSize = 14;
    if (file.size() < kFileHeaderSize || memcmp(file.data(), "BM", 2) != 0) return file;
    return ownResources().bitmaps.emplace_back(file.begin() + kFileHeaderSize, file.end());
}

const Resource* resourceOf(HRSRC handle) {
    return handle != nullptr ? reinterpret_cast<const Resource*>(handle) : failWith(ERROR_INVALID_HANDLE, nullptr);
}

}  // namespace

const Resource* sprite9::win32::findResource(Text type, Text name) {
    const Resource* found = compat::resourceTable().find(resourceNameOf(type), resourceNameOf(name));
    return found != nullptr ? found : failWith(ERROR_RESOURCE_NAME_NOT_FOUND, nullptr);
}

void sprite9AddResource(Text type, Text name, const void* file, size_t size) {
    const Resource bytes(static_cast<const std::byte*>(file), size);
    const bool isBitmap = resourceNameOf(type).key == sprite9::compat::kBitmapResource;
    sprite9::compat::resourceTable().add(resourceNameOf(type), resourceNameOf(name),
                                         isBitmap ? withoutFileHeader(bytes) : bytes);
}

void sprite9AddString(UINT id, Text text) {
    ownResources().strings.emplace(id, utf8(text));
    ownResources().wideStrings.emplace(id, sprite9::support::toWide(utf8(text)));
}

HRSRC FindResource(HMODULE /*module*/, Text name, Text type) {
    return reinterpret_cast<HRSRC>(const_cast<Resource*>(findResource(type, name)));
}

HGLOBAL LoadResource(HMODULE /*module*/, HRSRC resource) {
    const Resource* found = resourceOf(resource);
    return found != nullptr ? const_cast<std::byte*>(found->data()) : nullptr;
}

DWORD SizeofResource(HMODULE /*module*/, HRSRC resource) {
    const Resource* found = resourceOf(resource);
    return found != nullptr ? static_cast<DWORD>(found->size()) : 0;
}

int LoadString(HINSTANCE /*module*/, UINT id, TextBuffer to, int size) {
    const auto found = ownResources().strings.find(id);
    if (found == ownResources().strings.end()) {
        store(to, std::max(size, 0), "");
        return failWith(ERROR_RESOURCE_NAME_NOT_FOUND, 0);
    }
    if (size != 0 || to.wide == nullptr) return static_cast<int>(store(to, std::max(size, 0), found->second));

    // With a size of 0, the buffer receives a pointer to the string.
    const std::wstring& text = ownResources().wideStrings.at(id);
    const wchar_t* pointer = text.c_str();
    memcpy(to.wide, &pointer, sizeof pointer);
    return static_cast<int>(text.size());
}
