// The linear relaxation of a connected cover as a spanning tree of its members (Simonetti, Salles
// da Cunha and Lucena, 2011). The variables are the vertices x, and then the edges y of the tree.
//
// The tree has one edge fewer than it has members. Within any set S it is a forest, so
// x(S) - y(S) counts its components there. That is at least x(v) for each v in S, and at least 1 if
// S holds the coverers of an element.
#pragma once
#include <memory>
#include <queue>

#include "connected/joining.hpp"
#include "cover/greedy.hpp"
#include "linear/relaxation.hpp"

namespace clawds::connected {

using linear::Inequality;
using linear::Reals;

class SpanningTree {
    static constexpr double VIOLATION = 0.02;
    static constexpr int NONE = -1, FIRST_REGION = 100;

    const Graph graph;
    const Cover cover;
    const Pairs edges = graph.edges();
    const Rows incident = incidence(graph.order(), edges);
    const int n = graph.order();

    int across(int edge, int v) const { return edges[edge].first ^ edges[edge].second ^ v; }

    // The row for S, with the vertex `member` on the right side, or with 1 for NONE. `is_inside`
    // is scratch space.
    Inequality forest_row(std::span<const int> set, int member,
                          std::vector<char>& is_inside) const {
        Inequality row{{}, {}, member == NONE};
        for (int v : set) {
            for (int edge : incident[v])
                if (is_inside[across(edge, v)]) row.add(n + edge, -1);
            if (v != member) row.add(v, 1);
            is_inside[v] = true;
        }
        for (int v : set) is_inside[v] = false;
        return row;
    }

    // The set, with the vertices outside it whose edges to it have more value than they have.
    Ints with_joints(std::span<const int> set, const Reals& x, Reals& linked) const {
        Ints larger(set.begin(), set.end());
        for (int v : set)
            for (int edge : incident[v]) linked[across(edge, v)] += x[n + edge];
        for (int v : set) linked[v] = 0;
        for (int v : set)
            for (int u : graph[v])
                if (std::exchange(linked[u], 0) > std::max(x[u], 0.0) + VIOLATION)
                    larger.push_back(u);
        return larger;
    }

    // Grows a set from the seed, each time by the vertex that adds the fewest components. Returns
    // it once it has fewer than the seed's value, without the vertices that do not lower that.
    Ints cyclic_region(int seed, int most, const Reals& x, Reals& linked,
                       std::vector<char>& is_inside, std::vector<char>& is_used, Poll& poll) const {
        std::priority_queue<std::tuple<float, int, int>> queue;  // ties go breadth first
        Ints region, touched;
        double components = 0;
        auto link = [&](int v, int sign, auto on_change) {
            is_inside[v] = sign > 0;
            components += sign * (x[v] - linked[v]);
            for (int edge : incident[v]) {
                if (x[n + edge] < VIOLATION / 10) continue;
                linked[across(edge, v)] += sign * x[n + edge];
                on_change(across(edge, v));
            }
            poll.tick(100 + 10 * graph.degree(v));
        };
        auto offer = [&](int u) {
            touched.push_back(u);
            float gain = std::round(float(linked[u] - x[u]) * 64);
            if (!is_inside[u]) queue.emplace(gain, -int(touched.size()), u);
        };
        auto is_violated = [&] { return !region.empty() && components < x[seed] - 5 * VIOLATION; };
        for (offer(seed); !queue.empty() && int(region.size()) < most && !is_violated();) {
            int v = std::get<2>(queue.top());
            queue.pop();
            if (!is_inside[v]) link(region.emplace_back(v), 1, offer);
        }
        Ints found, loose = is_violated() ? region : Ints();
        for (std::size_t i = 0; i < loose.size(); ++i)
            if (int v = loose[i]; is_inside[v] && linked[v] < x[v] + 1e-3)
                link(v, -1, [&](int u) { loose.push_back(u); });
        for (int i = 0; int v : region) {
            if (is_inside[v] && !loose.empty()) found.push_back(v);
            is_used[v] |= (is_inside[v] && !loose.empty()) || 8 * i++ < most;
            is_inside[v] = false;
        }
        for (int v : touched) linked[v] = 0;
        return found;
    }

    // Returns whether it found any. Larger regions are tried only if the small ones give nothing.
    bool cycle_rows(const Reals& x, int most, const linear::AddRow& add, Poll& poll) const {
        std::vector<char> is_inside(n), is_used(n);
        Reals linked(n);
        bool has_found = false;
        for (int seed : sorted_by(n, [&](int v) { return -x[v]; })) {
            if (is_used[seed] || x[seed] < 0.25) continue;
            Ints set = cyclic_region(seed, most, x, linked, is_inside, is_used, poll);
            if (set.empty()) continue;
            add(forest_row(set, std::ranges::max(set, {}, [&](int v) { return x[v]; }), is_inside));
            has_found = true;
        }
        return has_found;
    }

public:
    const cover::Program program;

    SpanningTree(const Graph& graph, const Cover& cover)
        : graph(graph), cover(cover), program(cover.coverers, [&] {
              require_fit(graph, cover);
              Longs costs = cover.costs;
              costs.resize(graph.order() + graph.size());
              return costs;
          }()) {}

    // Offers the rows that the values may violate.
    void separate(const Reals& x, const linear::AddRow& add, Poll& poll) const {
        Inequality count{{}, {}, -1};
        for (int i = 0; i < program.candidates(); ++i) count.add(i, i < n ? -1 : 1);
        add(count);
        for (int edge = n; auto [u, v] : edges) {
            for (int end : {u, v})
                if (x[edge] > x[end] + VIOLATION / 2) add({{end, edge}, {1, -1}, 0});
            ++edge;
        }
        std::vector<char> is_inside(n);
        Reals linked(n);
        for (int e = 0; e < cover.elements(); ++e) {
            add(forest_row(with_joints(cover.coverers[e], x, linked), NONE, is_inside));
            for (int v : cover.coverers[e]) poll.tick(60 + 10 * graph.degree(v));
        }
        for (Long most = FIRST_REGION; !cycle_rows(x, int(most), add, poll) && most < n;) most *= 8;
    }

    // A connected cover that follows the values, and is no worse if they are one.
    Ints rounded(const Reals& x, Poll& poll) const {
        if (int(x.size()) != program.candidates())
            throw std::invalid_argument("each candidate needs a value");
        Ints chosen = *cover::Greedy(cover, Reals(x.begin(), x.begin() + n), poll).solution();
        for (int v = 0; v < n; ++v)
            if (x[v] > 0.5) chosen.push_back(v);
        return connected_cover(graph, cover, chosen, poll);
    }
};

inline linear::LinearRelaxation spanning_tree_relaxation(const Graph& graph, const Cover& cover) {
    auto tree = std::make_shared<const SpanningTree>(graph, cover);
    linear::LinearRelaxation relaxation(tree->program);
    relaxation.further_rows = std::bind_front(&SpanningTree::separate, tree);
    relaxation.rounded = std::bind_front(&SpanningTree::rounded, tree);
    return relaxation;
}

}  // namespace clawds::connected
