// Edge domination as a cover with conflicts, of linear size. Each vertex is either missed, at no
// cost, or touched by a chosen edge. No two neighbours are both missed.
#pragma once
#include "cover/program.hpp"
#include "matching/edges.hpp"

namespace clawds::matching {

// The candidates are the vertices, for being missed, and then the edges. A leaf is always missed
// and its neighbour never, in a connected graph with more than one edge.
inline cover::Program matching_program(const Graph& graph) {
    int n = graph.order();
    Rows at = incidence(n, graph.edges()), rows, conflicts;
    std::vector<char> is_free(n, true);
    for (int v = 0; v < n; ++v)
        if (graph.degree(v) == 1 && is_free[v]) is_free[graph[v][0]] = false;
    for (int v = 0; v < n; ++v) {
        for (int u : graph[v])
            if (is_free[u] && is_free[v]) conflicts.items.push_back(u);
        conflicts.end_row();
        if (is_free[v] && conflicts.length(v) == 0) continue;
        if (is_free[v]) rows.items.push_back(v);
        for (int edge : at[v]) rows.items.push_back(n + edge);
        rows.end_row();
    }
    Longs costs(n);
    costs.resize(n + graph.size(), 1);
    conflicts.start.resize(costs.size() + 1, conflicts.items.size());
    return {std::move(rows), std::move(costs), Graph(std::move(conflicts))};
}

}  // namespace clawds::matching
