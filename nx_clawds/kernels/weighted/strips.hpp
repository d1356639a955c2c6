// Cuts a graph into strips, along cliques of which each vertex lies in at most two.
//
// A vertex *proposes* the one or two maximal cliques that cover its closed neighbourhood, if there
// is just one such cover. The graph is cut along each clique that all its members propose. In a
// line graph these are the vertices of the root. The time is O(sum of degree²), and close to
// linear in a line graph.
#pragma once
#include <array>

#include "base/graph.hpp"

namespace clawds::weighted {

class Proposals {
    static constexpr int NONE = -1;
    const Graph& graph;
    Poll& poll;
    Ints seen_from = Ints(graph.order(), NONE);  // a neighbour of each vertex
    Rows sets;  // those of v are rows 2v and 2v + 1, sorted. They may be empty, or not be cliques

    // Moves the vertices that are not adjacent to u out of `vertices`, and onto `strangers`.
    void move_strangers(int u, Ints& vertices, Ints& strangers) {
        bool are_few = 16 * vertices.size() < graph[u].size();
        if (!are_few)
            for (int w : graph[u]) seen_from[w] = u;
        poll.tick(20 + 20 * vertices.size());
        std::erase_if(vertices, [&](int w) {
            bool is_adjacent = are_few ? graph.has_edge(u, w) : seen_from[w] == u;
            if (!is_adjacent) strangers.push_back(w);
            return !is_adjacent;
        });
    }

    // Two-colours the complement of N[v]. Its isolated vertices belong to both cliques, and with
    // two larger components the cover is not unique.
    std::array<Ints, 2> cover(int v) {
        Ints unseen(graph[v].begin(), graph[v].end()), shared{v};
        std::array<Ints, 2> sides;
        while (!unseen.empty()) {
            std::array<Ints, 2> colours{Ints{unseen.back()}};
            unseen.pop_back();
            std::size_t done[2]{};
            for (int c = 0; done[c] < colours[c].size() && !unseen.empty(); c ^= 1)
                while (done[c] < colours[c].size() && !unseen.empty())
                    move_strangers(colours[c][done[c]++], unseen, colours[c ^ 1]);
            if (colours[1].empty())
                shared.push_back(colours[0][0]);
            else if (!std::exchange(sides, colours)[0].empty())
                return {};
        }
        if (sides[0].empty()) return {shared};
        for (Ints& side : sides) side.insert(side.end(), shared.begin(), shared.end());
        return sides;
    }

    bool is_clique(int row) {
        Ints rest(sets[row].begin(), sets[row].end()), strangers;
        while (!rest.empty() && strangers.empty()) {
            int u = rest.back();
            rest.pop_back();
            move_strangers(u, rest, strangers);
        }
        return strangers.empty();
    }

    // The rows that equal this one, if each member has one. Then it is a clique. Otherwise none.
    Ints seconded(int row) {
        Ints rows;
        for (int u : sets[row]) {
            auto is_equal = [&](int other) { return std::ranges::equal(sets[row], sets[other]); };
            poll.tick(20 + sets.length(row));
            rows.push_back(is_equal(2 * u) ? 2 * u : 2 * u + 1);
            if (!is_equal(rows.back())) return {};
        }
        return rows;
    }

public:
    Proposals(const Graph& graph, Poll& poll) : graph(graph), poll(poll) {
        for (int v = 0; v < graph.order(); ++v)
            for (const Ints& side : cover(v)) {
                sets.items.insert(sets.items.end(), side.begin(), side.end());
                sets.end_set();
            }
    }

    // For each vertex, the numbers of the cliques that all members propose, or NONE.
    Pairs unanimous() {
        std::vector<Ints> candidates;
        std::vector<char> is_candidate(sets.count());
        for (int row = 0; row < sets.count(); ++row) {
            if (sets[row].empty() || sets[row][0] != row / 2) continue;
            if (Ints rows = seconded(row); !rows.empty()) {
                for (int same : rows) is_candidate[same] = true;
                candidates.push_back(std::move(rows));
            }
        }
        // A proposal counts only if the other set of its vertex is a clique too.
        auto counts = [&](int row) { return is_candidate[row ^ 1] || is_clique(row ^ 1); };
        Pairs cliques(graph.order(), {NONE, NONE});
        for (int number = 0; const Ints& rows : candidates) {
            if (!std::ranges::all_of(rows, counts)) continue;
            for (int row : rows) cliques[row / 2] = {number, cliques[row / 2].first};
            ++number;
        }
        return cliques;
    }
};

// The components that are left without the edges inside those cliques, and each vertex's cliques.
inline std::pair<std::vector<Ints>, Pairs> strip_decomposition(const Graph& graph, Poll& poll) {
    Pairs cliques = Proposals(graph, poll).unanimous();
    auto is_in = [&](int u, int c) {
        return c >= 0 && (cliques[u].first == c || cliques[u].second == c);
    };
    Graph rest;
    for (int v = 0; v < graph.order(); ++v) {
        for (int u : graph[v])
            if (!is_in(u, cliques[v].first) && !is_in(u, cliques[v].second))
                rest.items.push_back(u);
        rest.end_row();
    }
    return {components(rest), std::move(cliques)};
}

}  // namespace clawds::weighted
