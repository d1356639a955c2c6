// Elimination orders. Passing a vertex joins its neighbours ahead; they and it form its bag. The
// sweep's work grows exponentially with the bags, so both heuristics here keep them small.
#pragma once
#include <cmath>
#include <queue>
#include <random>

#include "cover.hpp"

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
    return {graph.transposed(cover.elements())};
}

struct Order {
    Ints vertices;
    Ints widths;  // the size of the frontier after each vertex
};

// Always passes the frontier vertex with the fewest untouched neighbours; of those, the oldest.
inline Order greedy_order(const Graph& graph, int start, Poll& poll) {
    int n = graph.order(), touched = 0;
    Ints untouched(n), age(n, -1);
    std::vector<char> passed(n);
    for (int v = 0; v < n; ++v) untouched[v] = graph.degree(v);
    std::priority_queue<std::tuple<int, int, int>> queue;
    Ints changed, changed_at(n, -1);
    Order order;
    auto touch = [&](int v) {
        if (age[v] >= 0) return;
        age[v] = touched++;
        changed.push_back(v);
        for (int u : graph[v]) {
            --untouched[u];
            int now = int(order.vertices.size());
            if (age[u] >= 0 && std::exchange(changed_at[u], now) != now) changed.push_back(u);
        }
        poll.tick(100 + 10 * graph.degree(v));
    };
    while (int(order.vertices.size()) < n) {
        for (; touched == int(order.vertices.size()); start = (start + 1) % n) touch(start);
        for (int u : changed) queue.emplace(-untouched[u], -age[u], u);
        changed.clear();
        int v = std::get<2>(queue.top());
        queue.pop();
        if (std::exchange(passed[v], true)) continue;
        order.vertices.push_back(v);
        for (int u : graph[v]) touch(u);
        order.widths.push_back(touched - int(order.vertices.size()));
    }
    return order;
}

// The best greedy order from as many starts as `work` allows; each next start is far from or at random.
inline Order narrow_order(const Graph& graph, Long work, Poll& poll) {
    Order best;
    double least = INFINITY;
    std::minstd_rand random;
    for (int tries = 0, start = 0; tries < 2 || (poll.work < work && tries < 2 * graph.order()); ++tries) {
        if (graph.order() == 0) break;
        Order order = greedy_order(graph, start, poll);
        start = tries % 2 ? int(random() % graph.order()) : order.vertices.back();
        double crowding = 0;
        for (double width : order.widths) crowding += std::pow(width, 8);
        if (crowding < least) least = crowding, best = std::move(order);
    }
    return best;
}

// Passes vertices of least degree while that is at most `limit`, and then the rest along a path.
inline Ints peeling_order(const Graph& graph, int limit, Long work, Poll& poll) {
    int n = graph.order();
    std::vector<Ints> near(n);
    std::priority_queue<std::pair<int, int>> queue;
    for (int v = 0; v < n; ++v) near[v].assign(graph[v].begin(), graph[v].end()), queue.emplace(-graph.degree(v), v);
    Ints order, merged, place(n), rest;
    while (!queue.empty() && -queue.top().first <= limit) {
        auto [key, v] = queue.top();
        queue.pop();
        if (place[v] < 0 || -key != int(near[v].size())) continue;
        place[v] = -1;
        order.push_back(v);
        for (int u : near[v]) {
            merged.clear();
            std::ranges::set_union(near[u], near[v], std::back_inserter(merged));
            std::erase_if(merged, [&](int w) { return w == u || w == v; });
            near[u].swap(merged);
            queue.emplace(-int(near[u].size()), u);
            poll.tick(100 + 4 * near[u].size());
        }
    }
    for (int v = 0; v < n; ++v)
        if (place[v] >= 0) place[v] = int(rest.size()), rest.push_back(v);
    Graph core;
    for (int v : rest) {
        for (int u : near[v]) core.items.push_back(place[u]);
        core.end_row();
    }
    for (int v : narrow_order(core, poll.work + work, poll).vertices) order.push_back(rest[v]);
    return order;
}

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
        for (int child : children[p]) gather(bag = Ints(forest.bags[child].begin(), forest.bags[child].end()));
        forest.bags.items.push_back(forest.order[p]);
        forest.bags.end_row();
        children[forest.parent[p]].push_back(p);
        if ((forest.width = std::max(forest.width, forest.bags.length(p))) > Forest::WIDEST) return {};
    }
    for (int p = n - 1; p >= 0; --p) {
        std::array<bool, Forest::WIDEST> taken{};
        for (int u : forest.bags[p].first(forest.bags.length(p) - 1)) taken[forest.slot[u]] = true;
        forest.slot[forest.order[p]] = int(std::ranges::find(taken, false) - taken.begin());
    }
    return forest;
}
