// Reductions for edge domination, which is the least |C| - nu(C) over the vertex covers C. A vertex
// is free, or forced into C. Adding a vertex to C never lowers that sum.
//
// 1. If s and a are free and N[s] lies in N[a], force a. A cover without a holds s, and a can take
//    its place, also in the matching.
// 2. A free vertex with no free neighbour stays out of C, so delete it.
// 3. A forced vertex with at most one neighbour is matched to it, or else pays for an edge alone.
// 4. Two forced vertices whose closed neighbourhoods are the same clique are matched to each other.
//    Any other mates of theirs are adjacent, and can be matched instead.
// 5. If no matching without a covers the neighbours of a, force a. A cover without a holds them
//    all, and one is single, so a can join the cover as its mate. Hall's condition is tested.
//
// Rules 1, 4 and 5 could take cubic time, so they stop once a linear allowance of work is spent.
// The rules solve every forest. In what is left, each forced vertex gets a new leaf, which says the
// same in a plain graph.
#pragma once
#include "matching/edges.hpp"

namespace clawds::matching {

class EdgeReducer {
    static constexpr Long WORK_PER_EDGE = 400, LEAST_WORK = 20'000'000;
    enum State : char { FREE, FORCED, GONE };
    const Graph& graph;
    Poll& poll;
    const Long allowance = poll.work + LEAST_WORK + WORK_PER_EDGE * graph.size();
    const EdgeIndex index;
    std::vector<State> state;
    Ints degree, free_degree;   // the neighbours of each vertex that are left, and that are free
    Ints witness;               // for a forced vertex, a neighbour: their edge stands for the leaf
    Ints queue;                 // the vertices on which to try the rules again
    std::vector<char> waiting;  // whether a vertex is in the queue
    Ints near;                  // the neighbours that are left of the vertex at hand

    // For rule 5: who has whom as a partner, in the test of `hub`, and the path of one search.
    struct Claim {
        int hub = -1, holder = -1, partner = -1, before = -1;
        Long seen = 0;
    };
    std::vector<Claim> claims;
    Long search = 0;

    void change(int v, State to) {
        bool was_free = std::exchange(state[v], to) == FREE;
        wake(v);
        for (int u : graph[v]) {
            degree[u] -= to == GONE;
            free_degree[u] -= was_free;
            if (to == GONE || free_degree[u] == 0) wake(u);
        }
        poll.tick(20 + 5 * graph.degree(v));
    }

    void wake(int v) {
        if (state[v] != GONE && !std::exchange(waiting[v], true)) queue.push_back(v);
    }

    void take(int v, int u) {
        fixed.push_back(index.place(v, u));
        change(v, GONE);
        if (state[u] != GONE) change(u, GONE);
    }

    void gather(int v) {
        near.clear();
        for (int u : graph[v])
            if (state[u] != GONE) near.push_back(u);
        poll.tick(20 + 2 * graph.degree(v));
    }

    // Whether a, one of `near`, is next to all the others.
    bool sees_all(int a) {
        return degree[a] >= int(near.size()) && (near.size() == 1 || poll.work < allowance) &&
               std::ranges::all_of(near, [&](int u) {
                   poll.tick(20);
                   return u == a || graph.has_edge(a, u);
               });
    }

    void reduce_free(int s) {
        if (free_degree[s] > 0) gather(s);
        for (auto a = near.begin(); free_degree[s] > 0 && a != near.end(); ++a)
            if (state[*a] == FREE && sees_all(*a)) {
                witness[*a] = s;
                change(*a, FORCED);
            }
        if (free_degree[s] == 0) change(s, GONE);
    }

    void reduce_forced(int v) {
        gather(v);
        if (near.size() <= 1) return take(v, near.empty() ? witness[v] : near[0]);
        auto is_like = [&](int u) { return state[u] == FORCED && degree[u] == degree[v]; };
        Ints twins{v};
        std::ranges::copy_if(near, std::back_inserter(twins), is_like);
        if (twins.size() > 1 && std::ranges::all_of(near, [&](int a) { return sees_all(a); }))
            for (std::size_t i = 1; i < twins.size(); i += 2) take(twins[i - 1], twins[i]);
    }

    // Whether s and those before it can each have a neighbour of their own, other than a. It seeks
    // an augmenting path, as in a bipartite graph. Giving up counts as yes.
    bool finds_partner(int s, int a, Long most_work) {
        Ints queue{s};
        ++search;
        for (std::size_t i = 0; i < queue.size() && poll.work < most_work; ++i)
            for (int u : graph[queue[i]]) {
                poll.tick(5);
                if (u == a || state[u] == GONE || std::exchange(claims[u].seen, search) == search)
                    continue;
                claims[u].before = queue[i];
                if (claims[u].hub == a) {
                    queue.push_back(claims[u].holder);
                    continue;
                }
                for (claims[u].hub = a; u >= 0;) {
                    int holder = claims[u].holder = claims[u].before;
                    u = std::exchange(claims[holder].partner, u);
                    if (holder == s) break;
                }
                return true;
            }
        return poll.work >= most_work;
    }

    // A neighbour of higher degree than a always finds a partner.
    void force_by_hall(int a) {
        gather(a);
        std::erase_if(near, [&](int s) { return degree[s] > degree[a]; });
        Long most_work = poll.work + WORK_PER_EDGE * degree[a];
        auto single =
            std::ranges::find_if(near, [&](int s) { return !finds_partner(s, a, most_work); });
        if (single == near.end()) return;
        witness[a] = *single;
        change(a, FORCED);
    }

    void drain() {
        while (!queue.empty())
            for (int v : std::exchange(queue, {})) {
                waiting[v] = false;
                if (state[v] == FREE)
                    reduce_free(v);
                else if (state[v] == FORCED)
                    reduce_forced(v);
            }
    }

    // Moves the component of `first` into a part. `place` numbers its vertices.
    void take_part(int first, Ints& place) {
        Ints old{first}, names;
        place[first] = 0;
        for (std::size_t i = 0; i < old.size(); ++i) {
            gather(old[i]);
            for (int u : near)
                if (std::exchange(place[u], 0) < 0) old.push_back(u);
        }
        std::ranges::sort(old);
        int order = 0;
        for (int v : old) place[v] = order++;
        Pairs edges;
        for (int v : old) {
            gather(v);
            for (int u : near)
                if (u > v) {
                    edges.emplace_back(place[v], place[u]);
                    names.push_back(index.place(v, u));
                }
            if (state[v] != FORCED) continue;
            edges.emplace_back(place[v], order++);
            names.push_back(index.place(v, witness[v]));
        }
        parts.emplace_back(from_edges(order, edges), std::move(names));
    }

public:
    Ints fixed;  // the edges that were taken
    // The components that are left, each with the old place of each of its edges.
    std::vector<std::pair<Graph, Ints>> parts;

    EdgeReducer(const Graph& graph, Poll& poll)
        : graph(graph),
          poll(poll),
          index(graph),
          state(graph.order(), FREE),
          witness(graph.order()),
          queue(range(graph.order())),
          waiting(graph.order(), true) {
        for (int v : queue) degree.push_back(graph.degree(v));
        free_degree = degree;
        while (!queue.empty()) {
            drain();
            claims.assign(graph.order(), {});
            poll.tick(10 * graph.order());
            for (int a = 0; a < graph.order() && poll.work < allowance; ++a)
                if (state[a] == FREE) force_by_hall(a);
        }
        Ints place(graph.order(), -1);
        for (int v = 0; v < graph.order(); ++v)
            if (state[v] != GONE && place[v] < 0) take_part(v, place);
    }
};

}  // namespace clawds::matching
