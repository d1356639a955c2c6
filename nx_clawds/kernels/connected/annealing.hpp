// Simulated annealing on the connected covers. A move adds a neighbour of the set, and then takes
// out the members near it that neither an element nor the connection needs any more.
#pragma once
#include <cmath>
#include <random>

#include "base/cooling.hpp"
#include "connected/joining.hpp"

namespace clawds::connected {

class Annealing {
    static constexpr int NEARBY = 12;  // the members around a new one that may be taken out

    const Graph& graph;
    const Cover& cover;
    Members members;
    Ints hits, owner;  // for each element: its chosen coverers, and their xor
    Ints privates;     // for each member, the elements that it alone covers
    Long cost = 0;
    Ints flipped, suspects;  // of the move at hand
    Longs seen;              // for each vertex, the last move that found it nearby
    Long moves = 0;

    void flip(int v, Poll& poll) {
        int sign = members.flip(v) ? 1 : -1;
        cost += sign * cover.costs[v];
        for (int e : cover.covered[v]) {
            int others = sign > 0 ? hits[e]++ : --hits[e];
            int other = sign > 0 ? owner[e] : owner[e] ^ v;
            owner[e] ^= v;
            if (others == 0) privates[v] += sign;
            if (others == 1 && (privates[other] -= sign) == 0) suspects.push_back(other);
        }
        flipped.push_back(v);
        poll.tick(30 + 4 * cover.covered.length(v));
    }

    // A new member may close a cycle, and so free a member that only connects.
    void suspect_nearby(int first, Poll& poll) {
        Ints near{first};
        seen[first] = ++moves;
        for (std::size_t i = 0; i < near.size() && near.size() <= NEARBY; ++i) {
            if (i > 0 && members.is_anchored(near[i])) continue;
            poll.tick(10 + 2 * graph.degree(near[i]));
            for (int u : graph[near[i]])
                if (members.has(u) && std::exchange(seen[u], moves) != moves) near.push_back(u);
        }
        for (int u : std::span(near).subspan(1))
            if (!privates[u]) suspects.push_back(u);
    }

    void try_adding(int v, Long rise, std::minstd_rand& random, Poll& poll) {
        auto links = std::ranges::count_if(graph[v], [&](int u) { return members.has(u); });
        poll.tick(10 + 2 * graph.degree(v));
        if (links == 0) return;
        Long limit = cost + rise;
        flipped.clear();
        suspects.clear();
        flip(v, poll);
        if (links > 1) suspect_nearby(v, poll);
        std::ranges::shuffle(suspects, random);
        for (std::size_t i = 0; i < suspects.size(); ++i) {
            int u = suspects[i];
            if (u == v || !members.has(u) || privates[u] || !members.can_lose(u, poll)) continue;
            flip(u, poll);
            for (int w : graph[u])
                if (members.has(w) && !privates[w]) suspects.push_back(w);
        }
        if (cost <= limit) return;
        for (int i = int(flipped.size()) - 1; i >= 0; --i) flip(flipped[i], poll);
    }

public:
    Annealing(const Graph& graph, const Cover& cover, const Ints& start, Poll& poll)
        : graph(graph),
          cover(cover),
          members(graph, cover),
          hits(cover.elements()),
          owner(hits),
          privates(graph.order()),
          seen(graph.order()) {
        cover.hits(start);
        for (int v : start) flip(v, poll);
    }

    // Cools down once in so much work, and returns the best cover that it saw.
    Ints run(unsigned seed, Long work, Poll& poll) {
        Cooling cooling(graph.order(), cover.typical_cost(), seed);
        return cooling.run(
            work, poll, cost, [&] { return members.listed(); },
            [&](int v) {
                if (!members.has(v))
                    try_adding(v, cooling.rise(), cooling.random, poll);
                else if (!privates[v] && cooling.random() % 8 == 0 && members.can_lose(v, poll))
                    flip(v, poll);
            });
    }
};

}  // namespace clawds::connected
