// Covers that must induce a connected subgraph of a connected graph on the candidates.
#pragma once
#include <queue>

#include "cover/cover.hpp"

namespace clawds::connected {

using cover::Cover;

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

// The components of the graph that a set induces.
inline std::vector<Ints> induced_components(const Graph& graph, const Ints& set) {
    std::vector<char> seen(graph.order(), true);
    for (int v : set) seen[graph.checked(v)] = false;
    std::vector<Ints> found;
    for (int v : set)
        if (!seen[v]) found.push_back(breadth_first(graph, v, seen));
    return found;
}

// The vertices that are the only coverer of some element.
inline Ints only_coverers(const Graph& graph, const Cover& cover) {
    require_fit(graph, cover);
    Ints forced = range(graph.order());
    auto is_short = [&](int e) { return cover.coverers.length(e) == 1; };
    std::erase_if(forced, [&](int v) { return std::ranges::none_of(cover.covered[v], is_short); });
    return forced;
}

// A connected cover that changes. It knows the *anchor*: the largest connected set of only
// coverers. Those never leave, so all members next to them stay connected to each other.
class Members {
    static constexpr Long LONGEST_SEARCH = 3000;  // in edges
    static constexpr int ANCHOR = 0;

    const Graph& graph;
    std::vector<char> is_member, is_near_anchor;
    // Of one search: who reached each vertex and when, the merged searches, and their open ends.
    std::vector<std::pair<Long, int>> reached;
    Long now = 0;
    Ints leader, open_ends, queue;

    int find(int search) {
        while (leader[search] != search) search = leader[search];
        return search;
    }

public:
    Members(const Graph& graph, const Cover& cover)
        : graph(graph),
          is_member(graph.order()),
          is_near_anchor(is_member),
          reached(graph.order()) {
        Ints forced = only_coverers(graph, cover);
        if (forced.empty()) return;
        for (int v : std::ranges::max(induced_components(graph, forced), {}, &Ints::size)) {
            is_near_anchor[v] = true;
            for (int u : graph[v]) is_near_anchor[u] = true;
        }
    }

    bool has(int v) const { return is_member[v]; }
    bool is_anchored(int v) const { return is_near_anchor[v]; }
    bool flip(int v) { return is_member[v] ^= true; }

    Ints listed() const {
        Ints set = range(graph.order());
        std::erase_if(set, [&](int v) { return !is_member[v]; });
        return set;
    }

    // For a member that is no only coverer: whether a short search shows that the others stay
    // connected without it. One search starts at each neighbour, and those that meet merge.
    bool can_lose(int v, Poll& poll) {
        reached[v] = {++now, -1};
        leader.assign(1, ANCHOR);
        open_ends.assign(1, 1);
        queue.clear();
        int apart = 0, edges = graph.degree(v);
        bool has_anchor = false;
        auto merge = [&](int a, int b) {
            if (a == b) return;
            if (a > b) std::swap(a, b);
            leader[b] = a;
            open_ends[a] += open_ends[b];
            apart -= a != ANCHOR || std::exchange(has_anchor, true);
        };
        auto enter = [&](int u, int search) {
            reached[u] = {now, search};
            if (is_anchored(u)) return merge(ANCHOR, search);
            queue.push_back(u);
            ++open_ends[search];
        };
        for (int u : graph[v]) {
            if (!has(u)) continue;
            leader.push_back(int(leader.size()));
            open_ends.push_back(0);
            ++apart;
            enter(u, int(leader.size()) - 1);
        }
        for (std::size_t i = 0; apart > 1 && i < queue.size() && edges < LONGEST_SEARCH; ++i) {
            int u = queue[i], search = reached[u].second;
            edges += 2 + graph.degree(u);
            for (int w : graph[u])
                if (has(w) && reached[w].first != now)
                    enter(w, find(search));
                else if (has(w) && w != v)
                    merge(find(search), find(reached[w].second));
            if (--open_ends[find(search)] == 0) break;
        }
        poll.tick(40 + 4 * edges);
        return apart == 1;
    }
};

// A connected cover made from any cover: join its components, then drop what is needless.
inline Ints connected_cover(const Graph& graph, const Cover& cover, const Ints& chosen,
                            Poll& poll) {
    Members members(graph, cover);
    std::vector<char> tree = joined(graph, cover.costs, chosen, poll);
    for (int v = 0; v < graph.order(); ++v)
        if (tree[v]) members.flip(v);
    Ints set = members.listed(), hits = cover.hits(set);
    std::erase_if(set, [&](int v) {
        return std::ranges::any_of(cover.covered[v], [&](int e) { return hits[e] == 1; });
    });
    std::ranges::stable_sort(
        set, {}, [&](int v) { return -double(cover.costs[v]) / (graph.degree(v) + 1); });
    Long allowance = poll.work + 10'000'000 + 200 * graph.size();
    for (int v : set) {
        if (poll.work > allowance) break;
        if (std::ranges::any_of(cover.covered[v], [&](int e) { return hits[e] == 1; })) continue;
        if (!members.can_lose(v, poll)) continue;
        for (int e : cover.covered[v]) --hits[e];
        members.flip(v);
    }
    return members.listed();
}

}  // namespace clawds::connected
