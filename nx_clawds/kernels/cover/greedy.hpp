// Chvatal's greedy cover: take the candidate with the largest gain for its cost, until all elements
// are covered. Then drop those that have become needless, the dearest first.
#pragma once
#include <queue>

#include "cover/cover.hpp"

namespace clawds::cover {

// A candidate that is chosen rules out its neighbours in `conflicts`, unless that graph is empty.
// Nothing, if no candidate is left for some element.
inline std::optional<Ints> greedy_independent_cover(const Cover& cover, const Graph& conflicts,
                                                    Poll& poll) {
    if (conflicts.order() > 0 && conflicts.order() != cover.candidates())
        throw std::invalid_argument("the graph must have a vertex for each candidate");
    Ints gain(cover.candidates()), hits(cover.elements()), chosen;
    auto worth = [&](int c) { return float(gain[c] / (double(cover.costs[c]) + 1e-9)); };
    std::vector<std::pair<float, int>> rated;
    for (int c = 0; c < cover.candidates(); ++c) {
        gain[c] = cover.covered.length(c);
        rated.emplace_back(worth(c), c);
    }
    // A worth in the queue may be stale, but only too high.
    std::priority_queue queue(std::less<>{}, std::move(rated));
    for (int open = cover.elements(); open > 0; poll.tick(100)) {
        if (queue.empty()) return {};
        auto [old, c] = queue.top();
        queue.pop();
        if (gain[c] <= 0) continue;
        if (worth(c) < old) {
            queue.emplace(worth(c), c);
            continue;
        }
        chosen.push_back(c);
        open -= gain[c];
        for (int rival : conflicts.order() > 0 ? conflicts[c] : std::span<const int>())
            gain[rival] = 0;
        for (int e : cover.covered[c])
            if (hits[e]++ == 0)
                for (int rival : cover.coverers[e]) --gain[rival];
    }
    std::ranges::reverse(chosen);
    std::ranges::stable_sort(chosen, {}, [&](int c) { return -cover.costs[c]; });
    std::erase_if(chosen, [&](int c) {
        if (std::ranges::any_of(cover.covered[c], [&](int e) { return hits[e] == 1; }))
            return false;
        for (int e : cover.covered[c]) --hits[e];
        return true;
    });
    return chosen;
}

inline Ints greedy_cover(const Cover& cover, Poll& poll) {
    return *greedy_independent_cover(cover, Graph(), poll);
}

// Candidates within `distance` of all targets, found without listing the balls. It holds `chosen`.
// Each target that is still open takes the first of the candidates that reach it, and the targets
// with the latest such candidate go first.
inline Ints greedy_centers(const Adjacency& arcs, int distance, const Ints& candidates,
                           Ints targets, Ints chosen, Poll& poll) {
    Ints left(arcs.order(), -1);  // the most steps that were left on reaching each vertex
    Ints first(arcs.order(), -1), queue;
    auto spread = [&](int source, auto on_first_reach) {
        auto reach = [&](int v, int steps) {
            if (left[v] >= steps) return;
            if (std::exchange(left[v], steps) < 0) on_first_reach(v);
            if (steps > 0) queue.push_back(v);
        };
        queue.clear();
        reach(arcs.checked(source), distance);
        for (std::size_t i = 0; i < queue.size(); ++i) {
            int v = queue[i];
            poll.tick(10 + 4 * arcs.degree(v));
            for (int u : arcs[v]) reach(u, left[v] - 1);
        }
    };
    for (int i = 0; i < int(candidates.size()); ++i)
        spread(candidates[i], [&](int v) { first[v] = i; });
    std::ranges::fill(left, -1);
    for (int v : chosen) spread(v, [](int) {});
    std::ranges::stable_sort(targets, {}, [&](int v) { return -first.at(v); });
    for (int v : targets)
        if (left.at(v) < 0) spread(chosen.emplace_back(candidates.at(first[v])), [](int) {});
    return chosen;
}

}  // namespace clawds::cover
