// Finds equal sets by their hashes, without the standard table's allocation for each.
#pragma once
#include "base/bits.hpp"

namespace clawds::inline base {

class HashTable {
    std::vector<std::pair<std::uint32_t, int>> slots;  // the high half of a hash, and its value

public:
    // For at most so many hashes.
    explicit HashTable(std::size_t count) : slots(std::bit_ceil(2 * count + 1), {0, -1}) {}

    // The value that was first given with this hash, as far as it can tell. None is negative.
    int emplace(Word hash, int value) {
        for (std::size_t i = hash;; ++i) {
            auto& slot = slots[i & (slots.size() - 1)];
            if (slot.second < 0) slot = {std::uint32_t(hash >> 32), value};
            if (slot.first == hash >> 32) return slot.second;
        }
    }
};

}  // namespace clawds::inline base
