// The partition crossover (Tinós, Whitley and Chicano, 2015). Where two solutions differ, the
// candidates fall into groups that share no conflict and no element that needs them. Each group can
// come from either solution, so the cheaper side of each makes one that is no worse than both.
#pragma once
#include "cover/program.hpp"

namespace clawds::cover {

inline Ints crossover(const Program& program, const Ints& one, const Ints& other, Poll& poll) {
    constexpr int BOTH = 3;
    program.hits(one);
    program.hits(other);
    std::vector<char> side(program.candidates()), is_settled(program.elements());
    for (int c : one) side[c] |= 1;
    for (int c : other) side[c] |= 2;
    Ints result;
    for (int c : one) {
        if (side[c] != BOTH) continue;
        result.push_back(c);
        for (int e : program.covered[c]) is_settled[e] = true;
    }
    std::vector<char> seen(program.candidates());
    for (int first = 0; first < program.candidates(); ++first) {
        Ints group;
        auto reach = [&](int c) {
            if (side[c] % BOTH && !std::exchange(seen[c], true)) group.push_back(c);
        };
        reach(first);
        Long costs[BOTH] = {};
        for (std::size_t i = 0; i < group.size(); ++i) {
            int c = group[i];
            costs[int(side[c])] += program.costs[c];
            std::ranges::for_each(program.conflicts[c], reach);
            for (int e : program.covered[c])
                if (!std::exchange(is_settled[e], true))
                    std::ranges::for_each(program.coverers[e], reach);
        }
        for (int c : group)
            if (side[c] == (costs[1] < costs[2] ? 1 : 2)) result.push_back(c);
    }
    poll.tick(10 * program.candidates() + 2 * program.entries());
    return result;
}

}  // namespace clawds::cover
