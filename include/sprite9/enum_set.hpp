#pragma once

#include <cstdint>
#include <initializer_list>

namespace sprite9 {

/// A set of the values of a small enum.
template <class Enum>
class EnumSet {
public:
    constexpr EnumSet() = default;
    constexpr EnumSet(std::initializer_list<Enum> values) {
        for (const Enum value : values) insert(value);
    }

    constexpr bool contains(Enum value) const { return (bits_ & bit(value)) != 0; }
    constexpr void insert(Enum value) { bits_ |= bit(value); }
    constexpr void erase(Enum value) { bits_ &= ~bit(value); }

    /// Keeps only the values that `other` has too.
    constexpr EnumSet& operator&=(EnumSet other) {
        bits_ &= other.bits_;
        return *this;
    }
    friend constexpr bool operator==(EnumSet, EnumSet) = default;

private:
    static constexpr std::uint32_t bit(Enum value) {
        const auto index = static_cast<std::uint32_t>(value);
        return index < 32 ? std::uint32_t{1} << index : 0;
    }

    std::uint32_t bits_ = 0;
};

}  // namespace sprite9
