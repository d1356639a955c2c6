// Domination within a distance that is a sum of lengths, by Dijkstra's algorithm.
#pragma once
#include <queue>

#include "base/graph.hpp"

namespace clawds::cover {

class Metric {
    using Lists = std::vector<std::vector<std::pair<int, Long>>>;
    Lists out, in;  // for each vertex, the other end and the length of each of its arcs
    const Long distance;

    // Calls `enter(v, source)` for the pairs within the distance, nearest first. A pair that is not
    // `is_open` is skipped, and no path runs through it.
    void spread(const Lists& arcs, const Ints& sources, Poll& poll, auto is_open,
                auto enter) const {
        std::priority_queue<std::tuple<Long, int, int>> heap;  // with the distance that is left
        for (int v : sources) heap.emplace(distance, v, v);
        while (!heap.empty()) {
            auto [left, v, source] = heap.top();
            heap.pop();
            poll.tick(50 + 10 * arcs.at(v).size());
            if (!is_open(v, source)) continue;
            enter(v, source);
            for (auto [u, length] : arcs[v])
                if (length <= left && is_open(u, source)) heap.emplace(left - length, u, source);
        }
    }

    // The centre comes first. `seen` must not hold it, and gets it for each vertex of the ball.
    Ints ball(const Lists& arcs, int center, Ints& seen, Poll& poll) const {
        Ints found;
        auto is_open = [&](int v, int) { return seen[v] != center; };
        spread(arcs, {center}, poll, is_open,
               [&](int v, int) { seen[found.emplace_back(v)] = center; });
        return found;
    }

public:
    Metric(int order, const std::vector<std::tuple<int, int, Long>>& arcs, Long distance)
        : out(order), in(order), distance(distance) {
        for (auto [tail, head, length] : arcs) {
            if (length < 0) throw std::invalid_argument("a length is negative");
            out.at(tail).emplace_back(head, length);
            in.at(head).emplace_back(tail, length);
        }
    }

    int order() const { return int(out.size()); }
    Ints dominators(int v, Ints& seen, Poll& poll) const { return ball(in, v, seen, poll); }

    // As `times_reached` in cover.hpp, but without `with_center` a 2 may also stand for 1.
    Ints times_reached(const Ints& chosen, bool with_center, Poll& poll) const {
        Ints times(order()), first(order(), -1);
        auto is_open = [&](int v, int source) { return times[v] < 2 && first[v] != source; };
        spread(out, chosen, poll, is_open, [&](int v, int source) {
            if (times[v]++ == 0) first[v] = source;
        });
        for (int v = 0; v < order() && !with_center; ++v) times[v] -= first[v] == v;
        return times;
    }

    // Adds to `chosen` the cheapest candidate in reach of each target that is still open.
    Ints greedy_centers(const Ints& candidates, const Longs& costs, const Ints& targets,
                        Ints chosen, Poll& poll) const {
        Longs cost(order(), std::numeric_limits<Long>::max());
        for (int i = 0; int v : candidates) cost.at(v) = costs.at(i++);
        Ints reached = times_reached(chosen, true, poll), seen(order(), -1), center = seen;
        for (int v : targets) {
            if (reached.at(v) || center[v] >= 0) continue;
            int best =
                std::ranges::min(dominators(v, seen, poll), {}, [&](int u) { return cost[u]; });
            ball(out, chosen.emplace_back(best), center, poll);
        }
        return chosen;
    }
};

}  // namespace clawds::cover
