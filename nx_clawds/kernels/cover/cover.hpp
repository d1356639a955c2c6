// The covering problem behind every kind of domination: choose candidates of least total cost so
// that each element has a chosen coverer.
#pragma once
#include "cover/program.hpp"

namespace clawds::cover {

// It has no conflicts, and no cost is negative.
struct Cover : Program {
    Cover(Rows rows, Longs prices) : Cover(Program(std::move(rows), std::move(prices))) {}
    explicit Cover(Program program) : Program(std::move(program)) {
        if (conflicts.size() > 0) throw std::invalid_argument("a cover has no conflicts");
        if (std::ranges::any_of(costs, [](Long cost) { return cost < 0; }))
            throw std::invalid_argument("a cost is negative");
    }

    // The most elements that one candidate covers.
    int widest() const {
        int most = 0;
        for (int c = 0; c < candidates(); ++c) most = std::max(most, covered.length(c));
        return most;
    }

    // The pairs of elements that share a candidate, once for each candidate.
    Long overlaps() const {
        Long pairs = 0;
        for (int c = 0; c < candidates(); ++c) pairs += Long(covered.length(c)) * covered.length(c);
        return pairs;
    }
};

// The costs of so many candidates.
inline Longs one_each(Longs costs, std::size_t candidates) {
    if (costs.size() != candidates) throw std::invalid_argument("each candidate needs one cost");
    return costs;
}

// For each vertex, those that reach it in at most `distance` steps.
inline Rows balls(const Adjacency& graph, int distance, bool with_center, Poll& poll) {
    Rows rows;
    Ints seen(graph.order(), -1), ball;
    for (int v = 0; v < graph.order(); ++v) {
        seen[v] = v;
        ball.assign(1, v);
        for (int step = 0, done = 0; step < distance && done < int(ball.size()); ++step)
            for (int end = int(ball.size()); done < end; ++done) {
                poll.tick(4 * graph.degree(ball[done]));
                for (int u : graph[ball[done]])
                    if (std::exchange(seen[u], v) != v) ball.push_back(u);
            }
        rows.items.insert(rows.items.end(), ball.begin() + !with_center, ball.end());
        rows.end_row();
    }
    return rows.transposed(graph.order());
}

// How many of the chosen vertices reach each vertex in at most `distance` steps: 0, 1, or 2 for
// more. Without `with_center` none counts for itself, and then 1 may stand for more. Each vertex
// passes on the first two that reach it.
inline Ints times_reached(const Adjacency& graph, const Ints& chosen, int distance,
                          bool with_center, Poll& poll) {
    Ints times(graph.order()), first(graph.order(), -1);
    Pairs layer, next;  // a vertex, and the chosen one that it passes on
    auto reach = [&](int v, int source) {
        if (times[v] == 2 || first[v] == source) return;
        if (times[v]++ == 0) first[v] = source;
        next.emplace_back(v, source);
    };
    for (int v : chosen) reach(graph.checked(v), v);
    for (; distance > 0 && !next.empty(); --distance) {
        layer = std::exchange(next, {});
        for (auto [v, source] : layer) {
            poll.tick(10 + 4 * graph.degree(v));
            for (int u : graph[v]) reach(u, source);
        }
    }
    for (int v = 0; v < graph.order() && !with_center; ++v) times[v] -= first[v] == v;
    return times;
}

inline Ints undominated(const Adjacency& graph, const Ints& chosen, int distance, bool with_center,
                        Poll& poll) {
    Ints times = times_reached(graph, chosen, distance, with_center, poll);
    Ints missed = range(graph.order());
    std::erase_if(missed, [&](int v) { return times[v]; });
    return missed;
}

// The problem on some elements and candidates, both numbered as they are listed, with one more
// element for each `forced` candidate, which only it covers. Nothing, if there is no cover.
inline std::optional<Cover> restricted(const Rows& coverers, const Ints& elements,
                                       const Ints& candidates, const Ints& forced, Longs costs) {
    Ints place(candidates.empty() ? 0 : std::ranges::max(candidates) + 1, -1);
    for (int i = 0; int c : candidates)
        if (std::exchange(place.at(c), i++) >= 0)
            throw std::invalid_argument("a candidate is listed twice");
    costs = one_each(std::move(costs), candidates.size());
    Rows rows;
    auto add = [&](std::span<const int> row) {
        for (int c : row)
            if (std::size_t(c) < place.size() && place[c] >= 0) rows.items.push_back(place[c]);
        rows.end_row();
        return rows.length(rows.count() - 1) > 0;
    };
    for (int e : elements)
        if (!add(coverers[coverers.checked(e)])) return {};
    for (int c : forced)
        if (!add({&c, 1})) return {};
    return Cover(std::move(rows), std::move(costs));
}

// Vertex cover: the elements are the edges.
inline Cover vertex_cover(const Graph& graph, Longs costs) {
    Rows rows;
    for (auto [u, v] : graph.edges()) {
        rows.items.insert(rows.items.end(), {u, v});
        rows.end_row();
    }
    return Cover(std::move(rows), one_each(std::move(costs), graph.order()));
}

// The way back, if each element has two coverers.
inline std::optional<Graph> as_graph(const Cover& cover) {
    Pairs edges;
    for (int e = 0; e < cover.elements(); ++e) {
        if (cover.coverers.length(e) != 2) return {};
        edges.emplace_back(cover.coverers[e][0], cover.coverers[e][1]);
    }
    return from_edges(cover.candidates(), edges);
}

// Edge domination: candidates are the edges. A vertex next to a leaf must be touched, which takes
// care of all its edges; each other edge is an element. Nothing, if that needs over `most` entries.
inline std::optional<Cover> edge_domination_cover(const Graph& graph, std::size_t most,
                                                  Poll& poll) {
    Pairs edges = graph.edges();
    Rows at = incidence(graph.order(), edges), rows;
    std::vector<char> touched(graph.order());
    auto add = [&](std::initializer_list<int> ends) {
        for (int v : ends) rows.items.insert(rows.items.end(), at[v].begin(), at[v].end());
        poll.tick(20 * (rows.items.size() - rows.start.back()));
        rows.end_set();
    };
    for (auto [hub, leaf] : edges) {
        if (graph.degree(hub) == 1) std::swap(hub, leaf);
        if (graph.degree(leaf) == 1 && !std::exchange(touched[hub], true)) add({hub});
    }
    std::erase_if(edges, [&](auto edge) { return touched[edge.first] || touched[edge.second]; });
    std::size_t entries = 0;
    for (auto [u, v] : edges) entries += graph.degree(u) + graph.degree(v);
    if (entries > most) return {};
    for (auto [u, v] : edges) add({u, v});
    return Cover(std::move(rows), Longs(graph.size(), 1));
}

}  // namespace clawds::cover
