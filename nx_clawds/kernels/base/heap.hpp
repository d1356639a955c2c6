// A binary heap of the integers below a limit, whose keys may change. The least key is on top.
#pragma once
#include "base/bits.hpp"

namespace clawds::inline base {

template <class Key>
class Heap {
    std::vector<std::pair<Key, int>> entries;
    Ints place;  // -1 for an integer outside

    // Puts the entry where it belongs, given a hole at place i.
    void settle(std::size_t i, std::pair<Key, int> entry) {
        auto move_from = [&](std::size_t j) {
            entries[i] = entries[j];
            place[entries[i].second] = int(i);
            i = j;
        };
        while (i > 0 && entry.first < entries[(i - 1) / 2].first) move_from((i - 1) / 2);
        for (std::size_t j; (j = 2 * i + 1) < entries.size(); move_from(j)) {
            j += j + 1 < entries.size() && entries[j + 1].first < entries[j].first;
            if (!(entries[j].first < entry.first)) break;
        }
        entries[i] = entry;
        place[entry.second] = int(i);
    }

public:
    explicit Heap(int limit) : place(limit, -1) {}
    bool empty() const { return entries.empty(); }
    bool has(int x) const { return place[x] >= 0; }

    void set(int x, Key key) {
        if (!has(x)) entries.emplace_back();
        settle(has(x) ? place[x] : entries.size() - 1, {key, x});
    }

    int pop() {
        int top = entries[0].second;
        auto last = entries.back();
        entries.pop_back();
        if (!entries.empty()) settle(0, last);
        place[top] = -1;
        return top;
    }
};

}  // namespace clawds::inline base
