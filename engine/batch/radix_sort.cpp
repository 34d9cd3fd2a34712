#include "batch/radix_sort.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

namespace sprite9::batch {
namespace {

constexpr unsigned kDigitBits = 12;  // The counters of one digit fit the first-level cache.
constexpr std::uint32_t kDigitValues = 1U << kDigitBits;
constexpr std::size_t kFewEntries = 96;  // Below this, setting up the counters costs more than it saves.

/// Hands `visit` a few entries at a time. A processor may wait at each store whose address it has just loaded, and the
/// stores of a handful share one wait.
template <class Visit>
void forEachHandful(std::span<const SortEntry> entries, Visit visit) {
    for (; entries.size() >= 4; entries = entries.subspan(4)) visit(entries[0], entries[1], entries[2], entries[3]);
    for (const SortEntry entry : entries) visit(entry);
}

/// Deals the entries into piles by one digit. It does not disturb the order within a pile.
void dealByDigit(std::span<const SortEntry> entries, unsigned lowestBit, SortEntry* piles) {
    const auto digitOf = [lowestBit](SortEntry entry) { return entry.key >> lowestBit & (kDigitValues - 1); };
    std::array<std::uint32_t, kDigitValues> next{};
    forEachHandful(entries, [&](auto... handful) { (++next[digitOf(handful)], ...); });
    std::exclusive_scan(next.begin(), next.end(), next.begin(), std::uint32_t{0});
    forEachHandful(entries, [&](auto... handful) {
        const std::array places{next[digitOf(handful)]++...};
        std::size_t i = 0;
        ((piles[places[i++]] = handful), ...);
    });
}

void insertionSort(LargeArray<SortEntry>& entries) {
    const auto byKey = [](SortEntry a, SortEntry b) { return a.key < b.key; };
    for (SortEntry* next = entries.begin(); next != entries.end(); ++next) {
        std::rotate(std::upper_bound(entries.begin(), next, *next, byKey), next, next + 1);
    }
}

}  // namespace

void radixSort(LargeArray<SortEntry>& entries, LargeArray<SortEntry>& scratch) {
    if (entries.size() < kFewEntries) {
        insertionSort(entries);
        return;
    }
    // Lowest digit first, and only over the bits in which some keys differ. Games use few depths and few textures.
    std::uint32_t differing = 0;
    for (const SortEntry entry : entries) differing |= entry.key ^ entries[0].key;
    scratch.resize(entries.size());
    while (differing != 0) {
        const auto lowestBit = static_cast<unsigned>(std::countr_zero(differing));
        dealByDigit(entries, lowestBit, scratch.data());
        std::swap(entries, scratch);
        differing &= ~((kDigitValues - 1) << lowestBit);
    }
}

}  // namespace sprite9::batch
