// Domination within a distance that is a sum of lengths, by Dijkstra's algorithm.
#pragma once
#include <queue>

#include "base/graph.hpp"

namespace clawds::cover {

class Metric {
    using Lists = std::vector<std::vector<std::pair<int, Long>>>;
    Lists out, in;  // for each vertex, the other end and the length of each of its arcs
    const Long distance;

    // `left` has -1 for each vertex, before and after; between, it has the
    // most of the distance that a path leaves.
    Ints ball(const Lists& arcs, int center, Longs& left, Poll& poll) const {
        Ints found{center};
        using Entry = std::pair<Long, int>;
        auto is_farther = [](Entry a, Entry b) { return a.first < b.first; };
        std::priority_queue<Entry, std::vector<Entry>, decltype(is_farther)> heap;
        heap.emplace(left.at(center) = distance, center);
        while (!heap.empty()) {
            auto [rest, v] = heap.top();
            heap.pop();
            if (rest < left[v]) continue;
            poll.tick(30 + 5 * arcs[v].size());
            for (auto [u, length] : arcs[v]) {
                if (rest - length <= left[u]) continue;
                if (left[u] < 0) found.push_back(u);
                heap.emplace(left[u] = rest - length, u);
            }
        }
        // A row must be sorted. For a large ball, one pass over all vertices does that faster.
        if (int(found.size()) > order() / 32)
            for (int v = 0, i = 0; i < int(found.size()); ++v) {
                found[i] = v;
                i += left[v] >= 0;
            }
        for (int v : found) left[v] = -1;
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
    Ints dominators(int v, Longs& left, Poll& poll) const { return ball(in, v, left, poll); }

    // As `times_reached` in cover.hpp, but without `with_center` a 2 may also stand for 1.
    Ints times_reached(const Ints& chosen, bool with_center, Poll& poll) const {
        Ints times(order()), first(order(), -1);
        auto is_open = [&](int v, int source) { return times[v] < 2 && first[v] != source; };
        std::priority_queue<std::tuple<Long, int, int>> heap;
        for (int v : chosen) heap.emplace(distance, v, v);
        while (!heap.empty()) {
            auto [rest, v, source] = heap.top();
            heap.pop();
            poll.tick(50 + 10 * out.at(v).size());
            if (!is_open(v, source)) continue;
            if (times[v]++ == 0) first[v] = source;
            for (auto [u, length] : out[v])
                if (length <= rest && is_open(u, source)) heap.emplace(rest - length, u, source);
        }
        for (int v = 0; v < order() && !with_center; ++v) times[v] -= first[v] == v;
        return times;
    }

    // Adds to `chosen` the cheapest candidate in reach of each target that is still open.
    Ints greedy_centers(const Ints& candidates, const Longs& costs, const Ints& targets,
                        Ints chosen, Poll& poll) const {
        Longs cost(order(), std::numeric_limits<Long>::max());
        for (int i = 0; int v : candidates) cost.at(v) = costs.at(i++);
        Ints reached = times_reached(chosen, true, poll);
        Longs left(order(), -1);
        for (int v : targets) {
            if (reached.at(v)) continue;
            int best =
                std::ranges::min(dominators(v, left, poll), {}, [&](int u) { return cost[u]; });
            for (int u : ball(out, chosen.emplace_back(best), left, poll)) reached[u] = true;
        }
        return chosen;
    }
};

}  // namespace clawds::cover
