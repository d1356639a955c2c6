// Covers that must induce a connected subgraph of a connected graph on the candidates.
#pragma once
#include <queue>

#include "cover/cover.hpp"

namespace clawds::cover {

inline void require_fit(const Graph& graph, const Cover& cover) {
    if (graph.order() != cover.candidates())
        throw std::invalid_argument("the graph must have a vertex for each candidate");
}

// Grows a tree by the cheapest path to a chosen vertex, until it holds them all.
inline std::vector<char> joined(const Graph& graph, const Longs& costs, const Ints& chosen,
                                Poll& poll) {
    std::vector<char> wanted(graph.order()), tree(graph.order());
    int missing = 0, first = graph.checked(chosen.at(0));
    for (int v : chosen) missing += !std::exchange(wanted[graph.checked(v)], true);
    Ints parent(graph.order(), first);
    Longs far(graph.order(), INT64_MAX);
    std::priority_queue<std::pair<Long, int>> queue;
    auto reach = [&](int v, Long length) {
        far[v] = length;
        queue.emplace(-length, v);
    };
    for (reach(first, 0); missing > 0;) {
        if (queue.empty()) throw std::invalid_argument("the graph is not connected");
        auto [key, v] = queue.top();
        queue.pop();
        poll.tick(50 + 5 * graph.degree(v));
        if (-key > far[v]) continue;
        if (wanted[v]) {
            for (; !std::exchange(tree[v], true); v = parent[v]) {
                missing -= std::exchange(wanted[v], false);
                reach(v, 0);
            }
            continue;
        }
        for (int u : graph[v])
            if (Long through = far[v] + (wanted[u] ? 0 : costs[u]); through < far[u]) {
                parent[u] = v;
                reach(u, through);
            }
    }
    return tree;
}

// Whether short paths join the members next to v without it. `seen` is scratch space.
inline bool has_detours(const Graph& graph, const std::vector<char>& members, int v, Ints& seen,
                        Poll& poll) {
    constexpr Long LONGEST_SEARCH = 2000;  // in edges
    Ints queue;
    int missing = -1;
    for (int u : graph[v])
        if (members[u] && missing++ < 0) queue.push_back(u);
    if (queue.empty()) return false;
    seen[v] = seen[queue[0]] = v;
    Long edges = 0;
    for (std::size_t i = 0; i < queue.size() && missing > 0 && edges < LONGEST_SEARCH; ++i) {
        edges += graph.degree(queue[i]);
        for (int u : graph[queue[i]])
            if (members[u] && std::exchange(seen[u], v) != v) {
                queue.push_back(u);
                missing -= graph.has_edge(v, u);
            }
    }
    poll.tick(50 + 5 * edges);
    return missing == 0;
}

// A connected cover made from any cover: join its components, then drop what is needless.
inline Ints connected_cover(const Graph& graph, const Cover& cover, const Ints& chosen,
                            Poll& poll) {
    require_fit(graph, cover);
    std::vector<char> members = joined(graph, cover.costs, chosen, poll);
    Ints hits(cover.elements()), seen(graph.order(), -1), set;
    for (int v = 0; v < graph.order(); ++v) {
        if (!members[v]) continue;
        set.push_back(v);
        for (int e : cover.covered[v]) ++hits[e];
    }
    std::ranges::stable_sort(
        set, {}, [&](int v) { return -double(cover.costs[v]) / (graph.degree(v) + 1); });
    std::erase_if(set, [&](int v) {
        if (std::ranges::any_of(cover.covered[v], [&](int e) { return hits[e] == 1; }))
            return false;
        if (!has_detours(graph, members, v, seen, poll)) return false;
        for (int e : cover.covered[v]) --hits[e];
        members[v] = false;
        return true;
    });
    return set;
}

// The cover's rows, each without the vertices whose neighbours are all in it. In a connected cover
// such a vertex has a neighbour, unless it covers everything alone.
inline std::vector<Ints> connected_rows(const Graph& graph, const Cover& cover, Poll& poll) {
    require_fit(graph, cover);
    std::vector<Ints> rows(cover.elements());
    Ints in_row(graph.order(), -1);
    for (int e = 0; e < cover.elements(); ++e) {
        for (int v : cover.coverers[e]) in_row[v] = e;
        for (int v : cover.coverers[e]) {
            bool is_inner = std::ranges::all_of(graph[v], [&](int u) { return in_row[u] == e; });
            if (is_inner && cover.covered.length(v) < cover.elements())
                in_row[v] = -1;
            else
                rows[e].push_back(v);
        }
        poll.tick(20 * cover.coverers.length(e));
    }
    return rows;
}

// Separators among the neighbours of a connected set. Without those neighbours the rest falls into
// pieces. A connected set that avoids the border of a piece lies inside the piece or outside. So
// the border is a separator if neither the inside nor the outside covers all elements.
inline std::vector<Ints> separators_around(const Graph& graph, const Cover& cover,
                                           const Ints& connected, Poll& poll) {
    require_fit(graph, cover);
    std::vector<char> is_near(graph.order());
    for (int v : connected) {
        is_near[graph.checked(v)] = true;
        for (int u : graph[v]) is_near[u] = true;
    }
    std::vector<char> seen = is_near;
    std::vector<Ints> found;
    Ints home(graph.order(), -1), met(cover.elements(), -1);  // the last piece that reached each
    for (int first = 0; first < graph.order(); ++first) {
        if (seen[first]) continue;
        Ints piece = breadth_first(graph, first, seen), border, touched;
        for (int v : piece) {
            home[v] = first;
            for (int u : graph[v])
                if (is_near[u] && std::exchange(home[u], first) != first) border.push_back(u);
            for (int e : cover.covered[v])
                if (std::exchange(met[e], first) != first) touched.push_back(e);
            poll.tick(10 + 4 * graph.degree(v) + 2 * cover.covered.length(v));
        }
        auto is_enclosed = [&](int e) {
            return std::ranges::all_of(cover.coverers[e], [&](int v) { return home[v] == first; });
        };
        if (int(touched.size()) < cover.elements() && std::ranges::any_of(touched, is_enclosed))
            found.push_back(std::move(border));
    }
    return found;
}

}  // namespace clawds::cover
