// Elimination forests. Passing a vertex joins its neighbours ahead; they and it form its bag. The
// work of a dynamic program grows exponentially with the bags.
#pragma once
#include <array>

#include "cover/cover.hpp"
#include "cover/orders.hpp"

namespace clawds::cover {

// The graph that joins two elements when they share a candidate.
inline Graph sharing_graph(const Cover& cover, Poll& poll) {
    Graph graph;
    Ints seen(cover.elements(), -1);
    for (int e = 0; e < cover.elements(); ++e) {
        seen[e] = e;
        for (int c : cover.coverers[e]) {
            poll.tick(2 * cover.covered.length(c));
            for (int f : cover.covered[c])
                if (std::exchange(seen[f], e) != e) graph.items.push_back(f);
        }
        graph.end_row();
    }
    Rows& rows = graph;
    rows = rows.transposed(cover.elements());  // they are symmetric, so this only sorts them
    return graph;
}

// Passes vertices whose degree is at most `limit`, first those that join the fewest new pairs.
class Peeling {
    int limit;
    Poll& poll;
    std::vector<Ints> near;  // the graph that is left, in sorted rows
    Ints fill;               // the key under which a vertex waits in the queue, or -1
    std::vector<char> marked;
    std::priority_queue<std::pair<int, int>> queue;

    void enqueue(int v) {
        int degree = int(near[v].size());
        fill[v] = -1;
        if (degree > limit) return;
        int missing = degree * degree;
        for (int u : near[v]) marked[u] = true;
        for (int u : near[v]) {
            for (int w : near[u]) missing -= marked[w];
            poll.tick(5 + near[u].size());
        }
        for (int u : near[v]) marked[u] = false;
        fill[v] = missing;
        queue.emplace(-missing, v);
    }

    void pass(int v) {
        order.push_back(v);
        fill[v] = -1;
        Ints merged;
        for (int u : near[v]) {
            merged.clear();
            std::ranges::set_union(near[u], near[v], std::back_inserter(merged));
            std::erase_if(merged, [&](int w) { return w == u || w == v; });
            near[u].swap(merged);
            poll.tick(100 + 4 * near[u].size());
        }
        for (int u : near[v]) enqueue(u);
    }

public:
    Ints order;

    // The vertices that are left over follow along a path, which is sought with `work`.
    Peeling(const Graph& graph, int limit, Long work, Poll& poll)
        : limit(limit), poll(poll), fill(graph.order()), marked(graph.order()) {
        int n = graph.order();
        for (int v = 0; v < n; ++v) near.emplace_back(graph[v].begin(), graph[v].end());
        for (int v = 0; v < n; ++v) enqueue(v);
        while (!queue.empty()) {
            auto [key, v] = queue.top();
            queue.pop();
            if (-key == fill[v]) pass(v);
        }
        Ints place(n), rest = range(n);
        for (int v : order) place[v] = -1;
        std::erase_if(rest, [&](int v) { return place[v] < 0; });
        for (int i = 0; int v : rest) place[v] = i++;
        Graph core;
        for (int v : rest) {
            for (int u : near[v]) core.items.push_back(place[u]);
            core.end_row();
        }
        for (int v : narrow_order(core, work, poll)) order.push_back(rest[v]);
    }
};

// The elimination forest of an order. Rows of `bags` and `parent` go by place in the order.
struct Forest {
    static constexpr int WIDEST = 256;
    Ints order, place;
    Rows bags;    // the vertex itself comes last
    Ints parent;  // the place of the bag's next vertex; n for a root
    Ints slot;    // for each vertex a number below `width`, different within each bag
    int width = 0;
};

// Nothing, if a bag would be wider than Forest::WIDEST.
inline std::optional<Forest> elimination_forest(const Graph& graph, Ints order, Poll& poll) {
    int n = graph.order();
    Forest forest{std::move(order), Ints(n), {}, Ints(n, n), Ints(n)};
    for (int p = 0; p < n; ++p) forest.place[forest.order[p]] = p;
    std::vector<Ints> children(n + 1);
    Ints seen(n, -1), bag;
    for (int p = 0; p < n; ++p) {
        auto gather = [&](std::span<const int> vertices) {
            for (int u : vertices)
                if (forest.place[u] > p && std::exchange(seen[u], p) != p) {
                    forest.bags.items.push_back(u);
                    forest.parent[p] = std::min(forest.parent[p], forest.place[u]);
                }
            poll.tick(4 * vertices.size());
        };
        gather(graph[forest.order[p]]);
        for (int child : children[p]) {
            bag.assign(forest.bags[child].begin(), forest.bags[child].end());  // `bags` may move
            gather(bag);
        }
        forest.bags.items.push_back(forest.order[p]);
        forest.bags.end_row();
        children[forest.parent[p]].push_back(p);
        forest.width = std::max(forest.width, forest.bags.length(p));
        if (forest.width > Forest::WIDEST) return {};
    }
    for (int p = n - 1; p >= 0; --p) {
        std::array<bool, Forest::WIDEST> taken{};
        for (int u : forest.bags[p].first(forest.bags.length(p) - 1)) taken[forest.slot[u]] = true;
        forest.slot[forest.order[p]] = int(std::ranges::find(taken, false) - taken.begin());
    }
    return forest;
}

}  // namespace clawds::cover
