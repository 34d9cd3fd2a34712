#include "batch/radix_sort.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace sprite9::batch {
namespace {

constexpr unsigned kDigitBits = 11;  // Three digits cover a key, and the counters of one fit the first-level cache.
constexpr unsigned kDigitCount = 3;
constexpr std::uint32_t kDigitValues = 1U << kDigitBits;
constexpr std::size_t kFewEntries = 96;  // Below this, setting up the counters costs more than it saves.

using Counters = std::array<std::uint32_t, kDigitValues>;

std::uint32_t digitOf(SortEntry entry, unsigned digit) {
    return entry.key >> (digit * kDigitBits) & (kDigitValues - 1);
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
    std::array<Counters, kDigitCount> counts{};
    for (const SortEntry entry : entries) {
        for (unsigned digit = 0; digit < kDigitCount; ++digit) ++counts[digit][digitOf(entry, digit)];
    }
    // Deal the entries into piles by each digit in turn, lowest first. No deal disturbs the order within a pile.
    scratch.resize(entries.size());
    for (unsigned digit = 0; digit < kDigitCount; ++digit) {
        Counters& next = counts[digit];
        if (next[digitOf(entries[0], digit)] == entries.size()) continue;  // All would go into one pile.
        std::exclusive_scan(next.begin(), next.end(), next.begin(), std::uint32_t{0});
        for (const SortEntry entry : entries) scratch[next[digitOf(entry, digit)]++] = entry;
        std::swap(entries, scratch);
    }
}

}  // namespace sprite9::batch
