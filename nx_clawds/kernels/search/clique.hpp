// Heaviest cliques. In a degeneracy order, a clique lies among the neighbours that come before its
// last vertex. They are few, so the bit matrices stay small however large the graph is.
#pragma once
#include <atomic>

#include "base/tickets.hpp"
#include "search/bipartite.hpp"
#include "search/colouring.hpp"

namespace clawds::search {

using Found = std::function<Long(const Ints&)>;

// The densest core first: each vertex has the least degree among those up to it.
inline Ints degeneracy_order(const Graph& graph) {
    int n = graph.order();
    Ints degree(n), order;
    std::vector<Ints> buckets(graph.max_degree() + 1);
    for (int v = 0; v < n; ++v) {
        degree[v] = graph.degree(v);
        buckets[degree[v]].push_back(v);
    }
    for (int least = 0; int(order.size()) < n;) {
        while (buckets[least].empty()) ++least;
        int v = buckets[least].back();
        buckets[least].pop_back();
        if (degree[v] != least) continue;
        order.push_back(v);
        degree[v] = -1;
        for (int u : graph[v])
            if (degree[u] > 0) buckets[--degree[u]].push_back(u);
        least = std::max(least - 1, 0);
    }
    std::ranges::reverse(order);
    return order;
}

// A clique among `vertices` has at most one vertex of each colour of a greedy colouring.
inline Long colour_bound(const Graph& graph, const Longs& weights, const Ints& vertices) {
    int unused = graph.max_degree() + 1;
    Ints colour(graph.order(), unused), taken(unused + 1, -1);
    Longs heaviest(unused);
    for (int v : vertices) {
        for (int u : graph[graph.checked(v)]) taken[colour[u]] = v;
        colour[v] = 0;
        while (taken[colour[v]] == v) ++colour[v];
        heaviest[colour[v]] = std::max(heaviest[colour[v]], weights.at(v));
    }
    return std::reduce(heaviest.begin(), heaviest.end());
}

// Task i seeks the cliques whose last vertex is order[i]. Several threads may call `run` at once.
class CliqueSearch {
    const Graph& graph;
    const Longs weights;
    const bool is_unweighted;
    const Ints order;
    Ints rank;  // the place of each vertex in `order`
    Tickets tickets;
    std::atomic<Long> floor = -1;  // no clique of the finished tasks weighs more

    void raise_floor(Long to) {
        for (Long old = floor; old < to && !floor.compare_exchange_weak(old, to);) continue;
    }

    // The neighbours that come before v, in order; nothing if they are too light.
    std::optional<Ints> earlier_neighbours(int v) const {
        Ints near;
        Long most = weights[v];
        for (int u : graph[v])
            if (rank[u] < rank[v]) {
                near.push_back(u);
                most += weights[u];
            }
        if (most <= floor) return {};
        std::ranges::sort(near, {}, [&](int u) { return rank[u]; });
        return near;
    }

public:
    CliqueSearch(const Graph& graph, Longs of_vertices, Ints vertices)
        : graph(graph),
          weights(std::move(of_vertices)),
          is_unweighted(std::ranges::count(weights, 1) == graph.order()),
          order(std::move(vertices)),
          rank(graph.order(), -1) {
        for (int i = 0; int v : order) rank[graph.checked(v)] = i++;
        if (int(order.size()) != graph.order() || weights.size() != order.size() ||
            std::ranges::count(rank, -1))
            throw std::invalid_argument("each vertex needs a weight and one place in the order");
    }

    // Passes cliques heavier than `least` to `found`.
    void run(Long least, const Found& found, Long work, Poll& poll) {
        raise_floor(least);
        ColourSearch search;
        Ints place(graph.order(), -1);
        tickets.work_on(graph.order(), work, poll, [&](int task) {
            int v = order[task];
            poll.tick(50 + 2 * graph.degree(v));
            auto near = earlier_neighbours(v);
            if (!near) return true;
            int count = int(near->size());
            search.load(graph, *near, false, place, poll);
            for (int i = 0; int u : *near) search.weights[i++] = weights[u];
            auto report = [&](const Ints& set, Long weight) {
                Ints clique{v};
                for (int i : set) clique.push_back((*near)[i]);
                if (weight + weights[v] > floor) raise_floor(found(clique));
                return floor - weights[v];
            };
            if (is_unweighted) {
                if (auto set = bipartite_independent_set(search, count, poll)) {
                    report(*set, Long(set->size()));
                    return true;
                }
                search.propagate_if_sparse();
            }
            return search.search(range(count), floor - weights[v], 2 * work, poll, report);
        });
    }

    int finished() const { return tickets.finished(); }

    // A clique is one of the finished tasks, with a clique among the vertices of the others.
    Long bound() const {
        Ints rest(order.begin() + tickets.finished(), order.end());
        return std::max<Long>(floor, rest.empty() ? -1 : 0) + colour_bound(graph, weights, rest);
    }
};

// Loads a whole graph for a search of its independent sets, and returns the order of the rows.
inline Ints load_for_independence(ColourSearch& search, const Graph& graph, Poll& poll) {
    int n = graph.order();
    Ints degree(n), order = range(n), place(n, -1);
    for (int v = 0; v < n; ++v) degree[v] = graph.degree(v);
    for (int count = n; count > 0; --count) {  // the busiest of the vertices left goes last
        std::span left(order.data(), count);
        auto busiest = std::ranges::max_element(left, {}, [&](int v) { return degree[v]; });
        std::swap(*busiest, left.back());
        for (int u : graph[left.back()]) --degree[u];
        poll.tick(n);
    }
    search.load(graph, order, true, place, poll);
    return order;
}

}  // namespace clawds::search
