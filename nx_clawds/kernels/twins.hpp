// Twins: vertices with the same closed neighbourhood. One of them serves for all in domination.
#pragma once
#include <unordered_map>

#include "graph.hpp"

inline bool are_twins(const Graph& graph, int u, int v) {
    auto rest = [&](int a, int b) { return graph[a] | std::views::filter([b](int w) { return w != b; }); };
    return graph.has_edge(u, v) && std::ranges::equal(rest(u, v), rest(v, u));
}

inline Ints without_twins(const Graph& graph, Ints vertices) {
    auto scramble = [](Word x) { return x *= 0x9E3779B97F4A7C15, (x ^ x >> 29) * 0xBF58476D1CE4E5B9; };
    std::unordered_map<Word, int> first;
    std::erase_if(vertices, [&](int v) {
        Word key = scramble(graph.checked(v) + 1);
        for (int u : graph[v]) key += scramble(u + 1);
        auto [other, is_new] = first.emplace(key, v);
        return !is_new && are_twins(graph, v, other->second);
    });
    return vertices;
}
