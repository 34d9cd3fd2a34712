// A choice among sounds or waves, which is made anew for each playing.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <random>
#include <vector>

namespace sprite9::win32::xact {

using RandomNumbers = std::minstd_rand;

enum class PlayOrder : std::uint8_t { Ordered, OrderedFromRandom, Random, RandomWithNoRepeats, Shuffle };

template <class Item>
struct Playlist {
    struct Entry {
        Item item;
        int weight = 1;
        bool isSpent = false;  ///< In this round of a shuffle.
    };

    /// There must be an entry.
    const Item& choose(RandomNumbers& random) {
        const bool goesOn = order == PlayOrder::Ordered || (order == PlayOrder::OrderedFromRandom && last);
        const std::size_t chosen = !goesOn ? draw(random) : last ? (*last + 1) % entries.size() : 0;
        last = chosen;
        entries[chosen].isSpent = order == PlayOrder::Shuffle;
        return entries[chosen].item;
    }

    std::vector<Entry> entries;
    PlayOrder order = PlayOrder::Ordered;
    std::optional<std::size_t> last{};

private:
    std::size_t draw(RandomNumbers& random) {
        if (std::all_of(entries.begin(), entries.end(), [](const Entry& entry) { return entry.isSpent; })) {
            for (Entry& entry : entries) entry.isSpent = false;
        }
        constexpr double kLeastWeight = 1e-6;  // So that there is a choice even when every weight is 0.
        std::vector<double> weights;
        for (const Entry& entry : entries)
            weights.push_back(entry.isSpent ? 0 : std::max<double>(entry.weight, kLeastWeight));
        if (last && order >= PlayOrder::RandomWithNoRepeats && entries.size() > 1) weights[*last] = 0;
        return std::discrete_distribution<std::size_t>(weights.begin(), weights.end())(random);
    }
};

}  // namespace sprite9::win32::xact
