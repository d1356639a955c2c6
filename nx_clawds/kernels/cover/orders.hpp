// Narrow orders. Once some vertices are passed, the frontier is the others next to them. The work
// of a dynamic program grows exponentially with the frontier, so these heuristics keep it small.
#pragma once
#include <cmath>
#include <queue>
#include <random>

#include "base/graph.hpp"

namespace clawds::cover {

// Always passes the frontier vertex with the fewest untouched neighbours; of those, the oldest.
inline Ints greedy_order(const Graph& graph, int start, Poll& poll) {
    int n = graph.order(), touched = 0;
    Ints order, untouched(n), age(n, -1), changed, changed_at(n, -1);
    for (int v = 0; v < n; ++v) untouched[v] = graph.degree(v);
    auto touch = [&](int v) {
        if (age[v] >= 0) return;
        age[v] = touched++;
        changed.push_back(v);
        int now = int(order.size());
        for (int u : graph[v]) {
            --untouched[u];
            if (age[u] >= 0 && std::exchange(changed_at[u], now) != now) changed.push_back(u);
        }
        poll.tick(100 + 10 * graph.degree(v));
    };
    std::vector<char> passed(n);
    std::priority_queue<std::tuple<int, int, int>> queue;
    while (int(order.size()) < n) {
        for (; touched == int(order.size()); start = (start + 1) % n) touch(start);
        for (int u : changed) queue.emplace(-untouched[u], -age[u], u);
        changed.clear();
        int v = std::get<2>(queue.top());
        queue.pop();
        if (std::exchange(passed[v], true)) continue;
        order.push_back(v);
        for (int u : graph[v]) touch(u);
    }
    return order;
}

// An order with its frontiers, which it keeps up to date when two vertices change places.
struct MeasuredOrder {
    Ints vertices;
    Ints entry;   // for each vertex, the first place that holds it or a neighbour
    Ints widths;  // widths[t] is the size of the frontier after t vertices

    MeasuredOrder(const Graph& graph, Ints order)
        : vertices(std::move(order)), entry(graph.order()), widths(graph.order() + 1) {
        for (int t = graph.order() - 1; t >= 0; --t) {
            entry[vertices[t]] = t;
            for (int u : graph[vertices[t]]) entry[u] = t;
        }
        for (int t : entry) ++widths[t + 1];
        for (int t = 0; t < graph.order(); ++t) widths[t + 1] += widths[t] - 1;
    }

    // A stand-in for the work of a dynamic program: the widest frontiers count the most.
    double crowding() const {
        double sum = 0;
        for (double width : widths) sum += std::pow(width, 8);
        return sum;
    }

    // Swaps places t and t + 1, and returns the change in the one width that depends on it.
    int swap(const Graph& graph, int t, Poll& poll) {
        int later = vertices[t], sooner = vertices[t + 1], entering = 0;
        std::swap(vertices[t], vertices[t + 1]);
        auto delay = [&](int u) { entry[u] += entry[u] == t; };
        auto hasten = [&](int u) {
            bool enters = entry[u] > t;
            entry[u] -= enters;
            entering += enters;
        };
        delay(later);
        std::ranges::for_each(graph[later], delay);
        hasten(sooner);
        std::ranges::for_each(graph[sooner], hasten);
        poll.tick(20 + graph.degree(later) + graph.degree(sooner));
        int old = std::exchange(widths[t + 1], widths[t] + entering - 1);
        return widths[t + 1] - old;
    }

    // Simulated annealing on the squared widths. Swaps run from left to right, so that a vertex
    // can travel far in one round.
    void anneal(const Graph& graph, Long work, Poll& poll) {
        std::minstd_rand random;
        std::exponential_distribution<double> luck;
        double heat = 40.0 * std::ranges::max(widths);
        for (Long end = poll.work + work; poll.work < end; poll.tick(1)) {
            double temperature = heat * double(end - poll.work) / double(work);
            for (int t = 0; t + 1 < graph.order(); ++t) {
                int change = swap(graph, t, poll);
                double rise = change * (2.0 * widths[t + 1] - change);
                if (change > 0 && rise > temperature * luck(random)) swap(graph, t, poll);
            }
        }
    }
};

// Greedy orders, from random starts and from the far ends of those, and then annealing of the best.
inline Ints narrow_order(const Graph& graph, Long work, Poll& poll) {
    int n = graph.order();
    if (n == 0) return {};
    Long greedy_end = poll.work + work / 3;
    std::minstd_rand random(unsigned(work % 1'000'003));
    MeasuredOrder best(graph, greedy_order(graph, 0, poll));
    int start = best.vertices.back();
    for (int tries = 1; tries < 2 || (poll.work < greedy_end && tries < 2 * n); ++tries) {
        MeasuredOrder order(graph, greedy_order(graph, start, poll));
        start = tries % 2 ? int(random() % n) : order.vertices.back();
        if (order.crowding() < best.crowding()) best = std::move(order);
    }
    MeasuredOrder annealed = best;
    double enough = 50.0 * n * (20.0 * n + 4.0 * double(graph.size()));  // about 50n rounds
    annealed.anneal(graph, Long(std::min(double(work - work / 3), enough)), poll);
    return (annealed.crowding() < best.crowding() ? annealed : best).vertices;
}

}  // namespace clawds::cover
