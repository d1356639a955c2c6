// The lightest maximal matching: its cover with conflicts, and a simulated annealing.
#pragma once
#include "base/cooling.hpp"
#include "cover/program.hpp"
#include "matching/edges.hpp"

namespace clawds::matching {

// The candidates are the vertices, for being single, then the edges, then auxiliary ones. Each
// vertex is single or has exactly one edge. No two neighbours are single, and no `forced` vertex.
//
// To keep the size linear, "at most one" is the commander encoding of Klieber and Kwon (2007). A
// group is in conflict with a candidate for "none", and the opposite of that stands for the group.
inline cover::Program exact_matching_program(const Graph& graph, const Longs& weights,
                                             const Ints& forced) {
    constexpr std::size_t GROUP = 12;
    int n = graph.order(), count = n + int(graph.size());
    Pairs conflicts = graph.edges();
    Rows at = incidence(n, conflicts), rows;
    auto at_most_one = [&](const Ints& group) {
        for (std::size_t i = 0; i < group.size(); ++i)
            for (std::size_t j = 0; j < i; ++j) conflicts.emplace_back(group[i], group[j]);
    };
    std::vector<char> is_forced(n);
    for (int v : forced) is_forced[graph.checked(v)] = true;
    for (int v = 0; v < n; ++v) {
        Ints own;
        for (int edge : at[v]) own.push_back(n + edge);
        if (!is_forced[v]) own.push_back(v);
        rows.items.insert(rows.items.end(), own.begin(), own.end());
        rows.end_row();
        std::size_t done = 0;
        for (; own.size() - done > GROUP + 1; done += GROUP) {
            Ints group(own.begin() + done, own.begin() + done + GROUP);
            int none = group.emplace_back(count++), some = own.emplace_back(count++);
            at_most_one(group);
            rows.items.insert(rows.items.end(), {none, some});
            rows.end_row();
        }
        at_most_one({own.begin() + done, own.end()});
    }
    Longs costs(n);
    costs.insert(costs.end(), weights.begin(), weights.end());
    costs.resize(count);
    return {std::move(rows), std::move(costs), from_edges(count, conflicts)};
}

// A move matches an edge. Each vertex that loses its mate takes its lightest edge to a single one.
class MatchingAnnealing {
    const Longs weights;
    const Pairs ends;
    Rows at;     // the edges of each vertex, the lightest first
    Ints held;   // the edge of each vertex, or -1
    Ints flips;  // the edges that the move at hand has changed
    Long cost = 0;

    Long weight_at(int v) const { return held[v] < 0 ? 0 : weights[held[v]]; }
    int other_end(int edge, int v) const { return ends[edge].first ^ ends[edge].second ^ v; }

    void flip(int edge) {
        auto [u, v] = ends[edge];
        held[u] = held[v] = held[u] == edge ? -1 : edge;
        cost += held[u] < 0 ? -weights[edge] : weights[edge];
    }

    // Returns the mate that it had, or itself.
    int unmatch(int v) {
        if (held[v] < 0) return v;
        flip(flips.emplace_back(held[v]));
        return other_end(flips.back(), v);
    }

    void repair(int v, Poll& poll) {
        for (auto edge = at[v].begin(); held[v] < 0 && edge != at[v].end(); ++edge, poll.work += 5)
            if (held[other_end(*edge, v)] < 0) flip(flips.emplace_back(*edge));
    }

    void try_move(int edge, Long rise, Poll& poll) {
        auto [u, v] = ends[edge];
        if (held[u] == edge || weights[edge] - weight_at(u) - weight_at(v) > rise) return;
        Long limit = cost + rise;
        flips.clear();
        int freed[] = {unmatch(u), unmatch(v)};
        flip(flips.emplace_back(edge));
        for (int w : freed) repair(w, poll);
        if (cost > limit) std::for_each(flips.rbegin(), flips.rend(), [&](int e) { flip(e); });
        poll.work += 60;
    }

    Ints matching() const {
        Ints edges;
        for (int v = 0; v < int(held.size()); ++v)
            if (held[v] >= 0 && ends[held[v]].first == v) edges.push_back(held[v]);
        return edges;
    }

public:
    MatchingAnnealing(const Graph& graph, Longs prices)
        : weights(std::move(prices)), ends(graph.edges()), at(incidence(graph.order(), ends)) {
        if (weights.size() != ends.size()) throw std::invalid_argument("each edge needs a weight");
        for (int v = 0; v < graph.order(); ++v)
            std::stable_sort(at.items.begin() + at.start[v], at.items.begin() + at.start[v + 1],
                             [&](int e, int f) { return weights[e] < weights[f]; });
    }

    // Extends the edges of `start` that fit, cools down in so much work, and returns the best seen.
    Ints run(const Ints& start, unsigned seed, Long work, Poll& poll) {
        held.assign(at.count(), -1);
        cost = 0;
        for (int edge : start)
            if (auto [u, v] = ends.at(edge); held[u] < 0 && held[v] < 0) flip(edge);
        for (int v = 0; v < at.count(); ++v) repair(v, poll);
        Cooling cooling(int(ends.size()), double(cost) / double(matching().size() + 1), seed);
        auto step = [&](int edge) { try_move(edge, cooling.rise(), poll); };
        return cooling.run(work, poll, cost, [&] { return matching(); }, step);
    }
};

}  // namespace clawds::matching
