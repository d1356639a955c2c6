// Twins: vertices with the same closed neighbourhood. One of them serves for all in domination.
#pragma once
#include <unordered_map>

#include "base/graph.hpp"

namespace clawds::structure {

inline bool are_twins(const Graph& graph, int u, int v) {
    auto rest = [&](int a, int b) {
        return graph[a] | std::views::filter([b](int w) { return w != b; });
    };
    return graph.has_edge(u, v) && std::ranges::equal(rest(u, v), rest(v, u));
}

inline Ints without_twins(const Graph& graph, Ints vertices) {
    std::unordered_map<Word, int> first;  // by a hash of the closed neighbourhood
    std::erase_if(vertices, [&](int v) {
        Word key = scrambled(graph.checked(v));
        for (int u : graph[v]) key += scrambled(u);
        auto [other, is_new] = first.emplace(key, v);
        return !is_new && are_twins(graph, v, other->second);
    });
    return vertices;
}

// The graph with one vertex for each open neighbourhood, and that vertex for each old one.
inline std::pair<Graph, Ints> false_twin_quotient(const Graph& graph) {
    auto hash = [&](int v) {
        Word sum = 0;
        for (int u : graph[v]) sum += scrambled(u);
        return sum;
    };
    Ints first(graph.order()), kept, classes(graph.order());
    for (int last = -1; int v : sorted_by(graph.order(), hash))
        first[v] = last = last >= 0 && std::ranges::equal(graph[last], graph[v]) ? last : v;
    for (int v = 0; v < graph.order(); ++v) {
        classes[v] = first[v] == v ? int(kept.size()) : classes[first[v]];
        if (first[v] == v) kept.push_back(v);
    }
    return {std::move(subgraphs(graph, {kept})[0]), std::move(classes)};
}

}  // namespace clawds::structure
