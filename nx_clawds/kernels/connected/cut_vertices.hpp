// The separators of one vertex, for domination of a whole connected graph at some distance: the cut
// vertices that have vertices at that distance on two of their sides.
#pragma once
#include "base/graph.hpp"

namespace clawds::connected {

// Hopcroft and Tarjan's blocks.
struct Blocks {
    Ints depth;  // in a depth-first tree
    Ints block;  // for each vertex, a name for the block of the edge to its parent

    explicit Blocks(const Graph& graph) : depth(graph.order(), -1), block(range(graph.order())) {
        Ints low(graph.order()), parent(graph.order()), next(graph.order()), order;
        depth.at(0) = 0;
        for (int v = 0; v != 0 || next[0] < graph.degree(0);) {
            if (next[v] == graph.degree(v)) {
                low[parent[v]] = std::min(low[parent[v]], low[v]);
                v = parent[v];
            } else if (int u = graph[v][next[v]++]; depth[u] >= 0) {
                low[v] = std::min(low[v], depth[u]);
            } else {
                depth[u] = low[u] = depth[v] + 1;
                parent[u] = v;
                order.push_back(v = u);
            }
        }
        for (int v : order)
            if (low[v] < depth[parent[v]]) block[v] = block[parent[v]];
    }

    int of_edge(int u, int v) const { return block[depth[u] > depth[v] ? u : v]; }
};

inline Ints cut_vertices(const Graph& graph, int distance, Poll& poll) {
    Blocks blocks(graph);
    Ints found, seen(graph.order(), -1);
    Pairs layer, next;  // a vertex, and the block through which it was reached
    auto has_two_sides = [&] {
        return std::ranges::any_of(layer,
                                   [&](auto each) { return each.second != layer[0].second; });
    };
    for (int v = 0; v < graph.order(); ++v) {
        layer.clear();
        seen[v] = v;
        for (int u : graph[v]) {
            layer.emplace_back(u, blocks.of_edge(u, v));
            seen[u] = v;
        }
        poll.tick(20 + 20 * graph.degree(v));
        for (int step = 1; step < distance && has_two_sides(); ++step) {
            next.clear();
            for (auto [u, side] : layer) {
                poll.tick(5 * graph.degree(u));
                for (int w : graph[u])
                    if (std::exchange(seen[w], v) != v) next.emplace_back(w, side);
            }
            layer.swap(next);
        }
        if (has_two_sides()) found.push_back(v);
    }
    return found;
}

}  // namespace clawds::connected
