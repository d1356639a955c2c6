// Local search for a small maximal matching, with edge weighting.
//
// It holds a matching with one edge fewer than the best, and tries to make its ends a vertex cover.
// A step takes an end of an open edge, and follows alternating paths from it. Flipping one matches
// that end, and frees the vertex where the path stops: the one that opens the least weight.
#pragma once
#include "base/bag.hpp"
#include "matching/edges.hpp"

namespace clawds::matching {

class MatchingSearch {
    static constexpr std::size_t REACH = 50;  // the most vertices that one step may choose to free
    static constexpr Long FIRST_WEIGHT = 20;  // a weight rises by 1, so the weights change slowly
    static constexpr int JUMP = 64;           // one step in so many drops an edge far away instead

    struct Vertex {
        int mate = -1;
        Long score = 0;        // the weight of its edges to single vertices
        Long moved = 0;        // the step at which it was last matched or freed
        Long seen = -1;        // the last step whose paths reached it
        int before = -1;       // the vertex two places earlier on that path
        bool is_fresh = true;  // whether a neighbour has moved since it was freed
    };
    const Graph& graph;
    const EdgeIndex index;
    const Pairs ends = graph.edges();
    Ints edge_at;  // beside graph.items
    std::vector<Vertex> of;
    Longs weights;  // for each edge
    Bag matched, open;
    BestSet record;  // of the edges
    std::minstd_rand random;
    Long step = 0;
    int size = 0, best_size = 0;
    Ints reached;

    // Makes a vertex count as matched (direction 1) or as single (-1).
    void move(int v, int direction, Poll& poll) {
        direction > 0 ? matched.add(v) : matched.remove(v);
        for (std::size_t k = graph.start[v]; k < graph.start[v + 1]; ++k) {
            int u = graph.items[k], edge = edge_at[k];
            of[u].score -= direction * weights[edge];
            of[u].is_fresh = true;
            if (!matched.has(u)) direction > 0 ? open.remove(edge) : open.add(edge);
        }
        of[v].moved = step;
        of[v].is_fresh = false;
        poll.tick(50 + 8 * graph.degree(v));
    }

    void pair(int u, int v) {
        record.flip(index.place(u, v));
        of[u].mate = v;
        of[v].mate = u;
    }

    void unpair(int v) {
        int u = std::exchange(of[v].mate, -1);
        record.flip(index.place(u, v));
        of[u].mate = -1;
    }

    void add_edge(int u, int v, Poll& poll) {
        pair(u, v);
        move(u, 1, poll);
        move(v, 1, poll);
        ++size;
    }

    // Drops the edge, of a sample, whose ends open the least weight.
    void drop_edge(Poll& poll) {
        auto loss = [&](int v) { return of[v].score + of[of[v].mate].score; };
        int best = matched.pick(random);
        for (std::size_t i = 0; i < REACH; ++i)
            if (int v = matched.pick(random); loss(v) < loss(best)) best = v;
        int mate = of[best].mate;
        unpair(best);
        move(best, -1, poll);
        move(mate, -1, poll);
        --size;
        poll.tick(10 * REACH);
    }

    // Fills `reached` with ends of even alternating paths from a single vertex. No path meets
    // itself.
    void explore(int root, Poll& poll) {
        reached.assign(1, root);
        for (std::size_t i = 0; i < reached.size() && reached.size() <= REACH; ++i) {
            auto row = graph[reached[i]];
            std::size_t at = random() % row.size(),
                        count = std::min<std::size_t>(row.size(), REACH);
            for (poll.tick(20 + 8 * count); count--; at = at + 1 < row.size() ? at + 1 : 0) {
                Vertex& near = of[row[at]];
                if (near.mate < 0 || near.seen == step) continue;
                near.seen = of[near.mate].seen = step;
                of[near.mate].before = reached[i];
                reached.push_back(near.mate);
            }
        }
    }

    // Matches the root in place of the vertex at the other end of a path.
    void flip_path(int root, int last) {
        int odd = of[last].mate;
        unpair(last);
        for (int even = of[last].before; even != root; even = of[even].before) {
            int next = of[even].mate;
            unpair(even);
            pair(odd, even);
            odd = next;
        }
        pair(odd, root);
    }

    void cover(int edge, Poll& poll) {
        auto gain = [&](int v) { return std::tuple(of[v].is_fresh, of[v].score, -of[v].moved); };
        auto loss = [&](int v) {
            return std::tuple(of[v].moved + 2 > step, of[v].score, of[v].moved);
        };
        auto [root, other] = ends[edge];
        if (gain(root) < gain(other)) std::swap(root, other);
        explore(root, poll);
        if (reached.size() == 1 || random() % JUMP == 0) {
            drop_edge(poll);
            return add_edge(root, other, poll);
        }
        move(root, 1, poll);
        int last = std::ranges::min(std::span(reached).subspan(1), {}, loss);
        flip_path(root, last);
        move(last, -1, poll);
    }

public:
    // The start is a maximal matching, of a graph without isolated vertices.
    MatchingSearch(const Graph& graph, const Ints& start)
        : graph(graph),
          index(graph),
          edge_at(graph.items.size()),
          of(graph.order()),
          weights(ends.size(), FIRST_WEIGHT),
          matched(graph.order()),
          open(int(ends.size())),
          record(int(ends.size())) {
        std::vector<std::size_t> next = graph.start;
        for (int edge = 0; auto [u, v] : ends) {
            edge_at[next[u]++] = edge_at[next[v]++] = edge;
            open.add(edge++);
        }
        for (int v = 0; v < graph.order(); ++v) of[v].score = FIRST_WEIGHT * graph.degree(v);
        Poll unwatched;
        for (auto [u, v] : edge_ends(graph, extend_matching(graph, start)))
            add_edge(u, v, unwatched);
        record.save();
        best_size = size;
    }

    int least_size() const { return best_size; }
    Ints best() const { return record.members(); }

    // Goes on for `work`, or until a maximal matching has at most `goal` edges.
    void run(int goal, Long work, Poll& poll) {
        for (goal = std::max(goal, 1); best_size > goal && poll.work < work; ++step) {
            if (open.items.empty())
                drop_edge(poll);
            else
                cover(open.pick(random), poll);
            if (open.items.empty()) {
                record.save();
                best_size = size;
            } else {
                int edge = open.pick(random);
                ++weights[edge];
                ++of[ends[edge].first].score;
                ++of[ends[edge].second].score;
            }
        }
    }
};

}  // namespace clawds::matching
