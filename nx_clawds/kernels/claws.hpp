// Induced stars: a centre whose neighbourhood holds an independent set of t leaves.
#pragma once
#include "colouring.hpp"
#include "small.hpp"

// Up to t leaves, taken by rising degree. If fewer come out, half of the neighbours have degree
// at least d/2t, so the d-by-d matrix that the full search needs is of the order of the graph.
inline Ints greedy_leaves(const Graph& graph, int center, int t) {
    Ints near(graph[center].begin(), graph[center].end()), leaves;
    std::ranges::stable_sort(near, {}, [&](int v) { return graph.degree(v); });
    std::vector<char> blocked(graph.order());
    for (int v : near) {
        if (blocked[v] || int(leaves.size()) == t) continue;
        leaves.push_back(v);
        for (int u : graph[v]) blocked[u] = true;
    }
    return leaves;
}

inline std::optional<std::pair<int, Ints>> find_claw(const Graph& graph, int t, Poll& poll) {
    int n = graph.order();
    if (t == 3 && n <= 64 && as_small(graph).is_claw_free()) return {};
    ColourSearch search;
    Ints place(n, -1), all = range(n), leaves;
    bool one_matrix = Long(n) * words_for(n) <= 4 * graph.size();
    if (one_matrix) search.load(graph, all, true, place, poll);
    for (int center = 0; center < n; ++center) {
        auto near = graph[center];
        if (int(near.size()) < t) continue;
        if (Long(near.size() * near.size()) > 16 * graph.size()) {
            if (Ints quick = greedy_leaves(graph, center, t); int(quick.size()) == t) return {{center, quick}};
        }
        if (!one_matrix) search.load(graph, near, true, place, poll);
        auto candidates = one_matrix ? near : std::span<const int>(all.data(), near.size());
        search.search(candidates, t - 1, INT64_MAX, poll, [&](const Ints& set, Long) {
            for (int i = 0; i < t; ++i) leaves.push_back(one_matrix ? set[i] : near[set[i]]);
            return Long(n);
        });
        if (!leaves.empty()) return {{center, leaves}};
    }
    return {};
}
