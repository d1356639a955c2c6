// The counts behind the verifiers. No solver uses this file.
#pragma once
#include "base/graph.hpp"

namespace clawds::inline base {

// The number of vertices in or next to the set, and the number of edges inside it.
inline std::pair<int, Long> census(const Graph& graph, const Ints& set) {
    std::vector<char> inside(graph.order());
    for (int v : set) {
        if (inside[graph.checked(v)]) throw std::invalid_argument("a vertex is listed twice");
        inside[v] = true;
    }
    std::vector<char> reached = inside;
    Long inner_ends = 0;
    for (int v : set)
        for (int u : graph[v]) {
            reached[u] = true;
            inner_ends += inside[u];
        }
    return {int(std::ranges::count(reached, true)), inner_ends / 2};
}

// The vertices at which no walk of 1 to `steps` steps from the set ends.
inline Ints unreached(const Adjacency& graph, Ints layer, int steps) {
    std::vector<char> reached(graph.order());
    for (; steps > 0 && !layer.empty(); --steps)
        for (int v : std::exchange(layer, {}))
            for (int u : graph[graph.checked(v)])
                if (!std::exchange(reached[u], true)) layer.push_back(u);
    Ints rest = range(graph.order());
    std::erase_if(rest, [&](int v) { return reached[v]; });
    return rest;
}

// Whether two vertices are adjacent just if their `edges`, in a graph of this order, share an end.
// The edges of a vertex's neighbours must account for all other edges at its two ends.
inline bool is_line_graph_of(const Graph& graph, int order, const Pairs& edges, bool multigraph) {
    if (int(edges.size()) != graph.order()) return false;
    Ints degree(order);
    for (auto [a, b] : edges) ++degree.at(a), ++degree.at(b);
    for (int v = 0; auto [a, b] : edges) {
        int others = degree[a] + degree[b] - 2;
        for (int u : graph[v++]) {
            auto [c, d] = edges[u];
            int shared = (a == c) + (a == d) + (b == c) + (b == d);
            if (shared == 0 || shared > 1 + multigraph) return false;
            others -= shared;
        }
        if (a == b || others != 0) return false;
    }
    return true;
}

}  // namespace clawds::inline base
