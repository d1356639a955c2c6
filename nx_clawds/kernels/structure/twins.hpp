// Twins: vertices with the same closed neighbourhood. One of them serves for all in domination.
#pragma once
#include "base/graph.hpp"
#include "base/hash_table.hpp"

namespace clawds::structure {

inline bool are_twins(const Graph& graph, int u, int v) {
    auto rest = [&](int a, int b) {
        return graph[a] | std::views::filter([b](int w) { return w != b; });
    };
    return graph.has_edge(u, v) && std::ranges::equal(rest(u, v), rest(v, u));
}

// For each of `vertices`, the first one among them that has its closed neighbourhood.
inline Ints first_twins(const Graph& graph, Ints vertices) {
    HashTable first(vertices.size());
    for (int& v : vertices) {
        Word hash = scrambled(graph.checked(v));
        for (int u : graph[v]) hash += scrambled(u);
        int other;
        while ((other = first.emplace(hash, v)) != v && !are_twins(graph, v, other))
            hash += scrambled(-2);  // another neighbourhood has this hash
        v = other;
    }
    return vertices;
}

inline Ints without_twins(const Graph& graph, const Ints& vertices) {
    Ints kept;
    for (int i = 0; int first : first_twins(graph, vertices))
        if (first == vertices[i++]) kept.push_back(first);
    return kept;
}

// The graph with one vertex for each open neighbourhood, and that vertex for each old one.
inline std::pair<Graph, Ints> false_twin_quotient(const Graph& graph) {
    HashTable first(graph.order());
    Ints kept, classes(graph.order());
    for (int v = 0; v < graph.order(); ++v) {
        Word hash = 0;
        for (int u : graph[v]) hash += scrambled(u);
        int other = first.emplace(hash, v);
        bool is_new = other == v || !std::ranges::equal(graph[other], graph[v]);
        classes[v] = is_new ? int(kept.size()) : classes[other];
        if (is_new) kept.push_back(v);
    }
    return {std::move(subgraphs(graph, {kept})[0]), std::move(classes)};
}

}  // namespace clawds::structure
