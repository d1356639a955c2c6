// The sets of a local search. Each change takes constant time, however large the set is.
#pragma once
#include <random>

#include "base/bits.hpp"

namespace clawds::inline base {

// A set of integers below a limit, with random access.
struct Bag {
    Ints items, place;  // the place is -1 for an integer outside

    explicit Bag(int limit) : place(limit, -1) {}
    bool has(int x) const { return place[x] >= 0; }
    int pick(std::minstd_rand& random) const { return items[random() * Word(items.size()) >> 31]; }

    void add(int x) {
        place[x] = int(items.size());
        items.push_back(x);
    }

    void remove(int x) {
        int last = items.back();
        items[place[x]] = last;
        place[last] = std::exchange(place[x], -1);
        if (last == x) place[x] = -1;
        items.pop_back();
    }
};

// The state in which a changing set was last saved.
class BestSet {
    std::vector<char> saved;
    Bag changed;  // since then

public:
    explicit BestSet(int limit) : saved(limit), changed(limit) {}
    void flip(int x) { changed.has(x) ? changed.remove(x) : changed.add(x); }

    void save() {
        while (!changed.items.empty()) {
            saved[changed.items.back()] ^= true;
            changed.remove(changed.items.back());
        }
    }

    Ints members() const {
        Ints set = range(int(saved.size()));
        std::erase_if(set, [&](int x) { return !saved[x]; });
        return set;
    }
};

}  // namespace clawds::inline base
