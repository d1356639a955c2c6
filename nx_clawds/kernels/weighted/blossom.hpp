// A heaviest matching, by Edmonds' primal-dual blossom algorithm in the form of Galil, Micali and
// Gabow (1986). An alternating tree grows from every single vertex at once, and an augmentation
// dissolves only the two trees that it joins.
//
// The duals, doubled so that they stay whole, are linear functions of a clock. Those of even
// vertices fall and those of odd ones rise, until an edge gets tight or an odd blossom's dual is
// zero. A queue holds these events. The search ends when the single vertices' duals reach zero.
#pragma once
#include <deque>

#include "base/graph.hpp"
#include "base/heap.hpp"

namespace clawds::weighted {

// With 128 bits, floats of very different sizes fit as exact integers.
#ifdef __SIZEOF_INT128__
using Weight = __int128;
#else
using Weight = Long;
#endif
using Weights = std::vector<Weight>;

// Duals stay below twice the heaviest weight, so no sum here exceeds 16 times that.
constexpr Weight HEAVIEST_EDGE = Weight{1} << (8 * sizeof(Weight) - 6);

// The matched edges; each vertex's dual and its place in a row; and each blossom with a positive
// dual, as its first place, the place after its last, and that dual.
using Solution = std::tuple<Ints, Weights, Ints, std::vector<std::tuple<int, int, Weight>>>;

class BlossomSearch {
    static constexpr int NONE = -1;
    // A label is also the rate at which the duals of the vertices change.
    enum Label { EVEN = -1, OUTSIDE = 0, ODD = 1 };
    // A child of a blossom, and the arc to the next. Edge e has the arcs 2e and 2e + 1.
    struct Link {
        int child, arc;
    };
    // Blossom v is the vertex v alone. Labels and arcs are kept up only for outermost blossoms.
    struct Blossom {
        Weight shift = 0;  // each of its vertices has the dual `own + shift + label * now`
        Weight half = 0;   // its own dual is `2 * (half - label * now)`
        Label label = OUTSIDE;
        int tree = NONE;              // the single vertex at the root
        int mate = NONE;              // the matched arc that leaves it
        int up = NONE;                // the arc to its parent in the tree
        int leader = NONE, size = 0;  // it shares its leader with its largest child
        bool is_marked = false;
        std::vector<Link> cycle{};  // starts at the child that held the base when it was made
    };

    const int order, size;
    const Weights& weights;
    Poll& poll;
    Ints heads;  // of the arcs
    Rows edges_at;
    std::vector<Blossom> blossoms;
    Ints unused;              // numbers for new blossoms
    Ints leaders, led;        // vertex v lies in the outermost blossom `led[leaders[v]]`
    Weights own;              // each vertex's dual less its leader's
    std::vector<Ints> trees;  // for each root its blossoms, among some that have left

    Weight now = 0, end = 0;
    // Event e is edge e, and event `size + b` is blossom b. Each is queued for the time `due`, or
    // not at all if that is `end`. It may be queued too early, but never too late.
    Weights due;
    Heap<Weight> later;
    std::deque<int> present;  // those that are due now, in order: so trees grow breadth first

    int outermost(int v) const { return led[leaders[v]]; }
    int target(int arc) const { return outermost(heads[arc]); }
    int parent(int b) const { return blossoms[b].up == NONE ? NONE : target(blossoms[b].up); }

    void for_vertices(int b, auto visit) {
        if (b < order) return visit(b);
        poll.tick(10 * Long(blossoms[b].size));
        for (Ints stack{b}; !stack.empty();) {
            const Blossom& inner = blossoms[stack.back()];
            stack.pop_back();
            for (Link link : inner.cycle)
                link.child < order ? visit(link.child) : stack.push_back(link.child);
        }
    }

    // When the event will happen, if the labels stay as they are.
    Weight time_of(int event) const {
        if (event >= size) {
            const Blossom& b = blossoms[event - size];
            return b.label == ODD ? b.half : end;
        }
        int u = heads[2 * event], v = heads[2 * event + 1];
        const Blossom &a = blossoms[outermost(u)], &b = blossoms[outermost(v)];
        if (&a == &b || a.label + b.label >= 0) return end;
        // The duals in all trees have one parity, so the slack between two even vertices is even.
        Weight slack_at_zero = own[u] + a.shift + own[v] + b.shift - 2 * weights[event];
        return a.label == b.label ? slack_at_zero >> 1 : slack_at_zero;
    }

    void schedule(int event) {
        Weight time = time_of(event);
        if (time >= end || time >= due[event]) return;
        due[event] = time;
        if (time > now || later.has(event)) return later.set(event, time);
        present.push_back(event);
    }

    // For a blossom whose label has fallen, which brings the events of its edges forward.
    void scan(int b) {
        for_vertices(b, [&](int v) {
            for (int e : edges_at[v]) schedule(e);
            poll.tick(20 * Long(edges_at.length(v)));
        });
    }

    void relabel(int b, Label label) {
        Blossom& blossom = blossoms[b];
        Weight change = (std::exchange(blossom.label, label) - label) * now;
        blossom.shift += change;
        blossom.half -= change;
    }

    void attach(int b, Label label, int tree, int up) {
        relabel(b, label);
        blossoms[b].tree = tree, blossoms[b].up = up;
        trees[tree].push_back(b);
        if (label == ODD && b >= order) schedule(size + b);
    }

    // The tight arc leads from a matched blossom outside the trees to an even one.
    void grow(int arc) {
        int odd = target(arc ^ 1), tree = blossoms[target(arc)].tree, mate = blossoms[odd].mate;
        attach(odd, ODD, tree, arc);
        attach(target(mate), EVEN, tree, mate ^ 1);
        scan(target(mate));
    }

    // The tight arc joins two trees.
    void augment(int arc) {
        Ints were_odd;
        for (int out : {arc, arc ^ 1}) {
            int even = target(out ^ 1), tree = blossoms[even].tree;
            blossoms[even].mate = out;
            for (int odd; (odd = parent(even)) != NONE;) {
                even = parent(odd);
                blossoms[even].mate = (blossoms[odd].mate = blossoms[odd].up) ^ 1;
            }
            for (int b : std::exchange(trees[tree], {})) {
                if (blossoms[b].tree != tree) continue;
                if (blossoms[b].label == ODD) were_odd.push_back(b);
                relabel(b, OUTSIDE);
            }
        }
        for (int b : were_odd) scan(b);
    }

    // Both climb in turn, so the cost is that of the cycle, not of the tree's height.
    int common_ancestor(int a, int b) {
        Ints marked;
        for (; a == NONE || !blossoms[a].is_marked; std::swap(a, b)) {
            if (a == NONE) continue;
            blossoms[a].is_marked = true;
            marked.push_back(std::exchange(a, parent(a)));
        }
        for (int c : marked) blossoms[c].is_marked = false;
        return a;
    }

    // The tight arc closes an odd cycle in one tree.
    void shrink(int arc) {
        int from = target(arc ^ 1), base = common_ancestor(from, target(arc));
        std::vector<Link> cycle{{from, arc}};
        for (int c = from; c != base; c = parent(c))
            cycle.push_back({parent(c), blossoms[c].up ^ 1});
        std::ranges::reverse(cycle);
        for (int c = target(arc); c != base; c = parent(c)) cycle.push_back({c, blossoms[c].up});

        Ints were_odd;
        for (Link link : cycle) {
            if (blossoms[link.child].label == ODD) were_odd.push_back(link.child);
            relabel(link.child, OUTSIDE);
        }
        auto size_of = [&](Link link) { return blossoms[link.child].size; };
        const Blossom& largest = blossoms[std::ranges::max(cycle, {}, size_of).child];
        Blossom made{.shift = largest.shift, .leader = largest.leader};
        for (Link link : cycle) {
            made.size += size_of(link);
            if (&blossoms[link.child] == &largest) continue;
            for_vertices(link.child, [&](int v) {
                own[v] += blossoms[link.child].shift - made.shift;
                leaders[v] = made.leader;
            });
        }
        made.mate = blossoms[base].mate, made.cycle = std::move(cycle);
        int b = led[made.leader] = unused.back();
        unused.pop_back();
        blossoms[b] = std::move(made);
        attach(b, EVEN, blossoms[base].tree, blossoms[base].up);
        for (int child : were_odd) scan(child);
    }

    // Makes the children outermost and matches them. Returns their cycle, from the base on.
    std::vector<Link> open(int b) {
        relabel(b, OUTSIDE);
        Blossom& old = blossoms[b];
        std::vector<Link> cycle = std::exchange(old.cycle, {});
        for (auto [c, arc] : cycle) {
            int leader = blossoms[c].leader;
            Weight moved = own[leader];
            if (leader != old.leader)
                for_vertices(c, [&](int v) { leaders[v] = leader, own[v] -= moved; });
            led[leader] = c, blossoms[c].shift = old.shift + moved;
        }
        int base = old.mate == NONE ? cycle[0].child : target(old.mate ^ 1);
        std::ranges::rotate(cycle, std::ranges::find(cycle, base, &Link::child));
        blossoms[base].mate = old.mate;
        for (std::size_t i = 1; i < cycle.size(); i += 2)
            blossoms[cycle[i + 1].child].mate = (blossoms[cycle[i].child].mate = cycle[i].arc) ^ 1;
        unused.push_back(b);
        return cycle;
    }

    // An odd blossom's dual is zero. The even path from its entry to its base stays in the tree.
    void expand(int b) {
        int tree = blossoms[b].tree, up = blossoms[b].up;
        std::vector<Link> cycle = open(b);
        int length = int(cycle.size());
        int i = int(std::ranges::find(cycle, target(up ^ 1), &Link::child) - cycle.begin());
        bool is_forward = i % 2;
        for (Label label = ODD;; label = Label(-label)) {
            attach(cycle[i].child, label, tree, up);
            if (i == 0) break;
            up = is_forward ? cycle[i].arc ^ 1 : cycle[i - 1].arc;
            i = is_forward ? (i + 1) % length : i - 1;
        }
        for (Link link : cycle)
            if (blossoms[link.child].label != ODD) scan(link.child);
    }

    void handle(int event) {
        due[event] = end;
        if (time_of(event) > now) return schedule(event);
        if (event >= size) return expand(event - size);
        int arc = 2 * event + (blossoms[target(2 * event)].label != EVEN);
        const Blossom &from = blossoms[target(arc ^ 1)], &to = blossoms[target(arc)];
        if (from.label == OUTSIDE) return grow(arc);
        from.tree == to.tree ? shrink(arc) : augment(arc);
    }

    // Moves the clock to the next events, and says whether there are any.
    bool advance() {
        while (!later.empty()) {
            int event = later.pop();
            if (!present.empty() && due[event] > now) {
                later.set(event, due[event]);
                break;
            }
            now = due[event];
            present.push_back(event);
            poll.tick(200);
        }
        return !present.empty();
    }

    Solution solution() {
        Ints matched, places(2 * order), stack;
        Weights duals(order);
        std::vector<std::tuple<int, int, Weight>> odd_sets;
        for (int v = 0, next = 0; v < order; ++v) {
            if (leaders[v] != v) continue;
            stack.push_back(led[v]);
            places[led[v]] = std::exchange(next, next + blossoms[led[v]].size);
        }
        while (!stack.empty()) {
            int b = stack.back(), next = places[b];
            stack.pop_back();
            relabel(b, OUTSIDE);
            const Blossom& blossom = blossoms[b];
            if (b < order) {
                duals[b] = own[b] + blossom.shift;
                if (blossom.mate != NONE && blossom.mate % 2) matched.push_back(blossom.mate / 2);
                continue;
            }
            if (blossom.half) odd_sets.emplace_back(next, next + blossom.size, 2 * blossom.half);
            for (auto [c, arc] : open(b)) {
                stack.push_back(c);
                places[c] = std::exchange(next, next + blossoms[c].size);
            }
        }
        places.resize(order);
        return {std::move(matched), std::move(duals), std::move(places), std::move(odd_sets)};
    }

public:
    // Edges may be parallel. Loops, and edges that weigh 0 or less, are never matched.
    BlossomSearch(int order, const Pairs& edges, const Weights& weights, Poll& poll)
        : order(order),
          size(int(edges.size())),
          weights(weights),
          poll(poll),
          blossoms(2 * std::size_t(order)),
          leaders(range(order)),
          led(leaders),
          own(order),
          trees(order),
          later(size + 2 * order) {
        if (weights.size() != edges.size()) throw std::invalid_argument("each edge needs a weight");
        for (Weight weight : weights) {
            if (weight > HEAVIEST_EDGE || weight < -HEAVIEST_EDGE)
                throw std::overflow_error("a weight is too large");
            end = std::max(end, weight);
        }
        edges_at = incidence(order, edges);
        for (auto [u, v] : edges) heads.insert(heads.end(), {u, v});
        due.assign(size + 2 * order, end);
    }

    Solution solve() {
        for (int v = 0; v < order; ++v) {
            blossoms[v] = {.shift = end, .leader = v, .size = 1};
            attach(v, EVEN, v, NONE);
            unused.push_back(2 * order - 1 - v);
        }
        for (int e = 0; e < size; ++e) schedule(e), poll.tick(20);
        while (advance())
            for (; !present.empty(); present.pop_front()) {
                handle(present.front());
                poll.tick(50);
            }
        now = end;
        return solution();
    }
};

}  // namespace clawds::weighted
