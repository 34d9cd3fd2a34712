#include "batch/radix_sort.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

namespace sprite9::batch {
namespace {

constexpr unsigned kDigitBits = 11;  // Three digits cover a key, and the counters of one fit the first-level cache.
constexpr std::uint32_t kDigitValues = 1U << kDigitBits;
constexpr std::size_t kFewEntries = 96;  // Below this, setting up the counters costs more than it saves.

/// Deals the entries into piles by one digit. It does not disturb the order within a pile.
void dealByDigit(std::span<const SortEntry> entries, unsigned lowestBit, SortEntry* piles) {
    const auto digitOf = [lowestBit](SortEntry entry) { return entry.key >> lowestBit & (kDigitValues - 1); };
    std::array<std::uint32_t, kDigitValues> next{};
    for (const SortEntry entry : entries) ++next[digitOf(entry)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), std::uint32_t{0});
    for (const SortEntry entry : entries) piles[next[digitOf(entry)]++] = entry;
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
