// Chvatal's greedy cover: take the candidate with the largest gain for its cost, until all elements
// are covered. Then drop those that have become needless, the dearest first.
#pragma once
#include <queue>

#include "cover/cover.hpp"

namespace clawds::cover {

class Greedy {
    const Program& program;
    const std::vector<double>& values;
    Poll& poll;
    Ints gain;  // for each candidate, its open elements; negative once it is chosen or in conflict
    Ints hits, chosen;
    int open = program.elements();

    double value(int c) const { return values.empty() ? 0 : values[c]; }

    void take(int c) {
        chosen.push_back(c);
        open -= std::exchange(gain[c], -1);
        for (int rival : program.conflicts[c]) gain[rival] = -1;
        for (int e : program.covered[c])
            if (hits[e]++ == 0)
                for (int rival : program.coverers[e]) --gain[rival];
    }

    // Those with a high value, and those that gain without covering anything.
    void take_clear_cases() {
        std::vector<std::tuple<double, double, int>> clear;
        for (int c = 0; c < program.candidates(); ++c)
            if (value(c) > 0.5 || program.costs[c] < 0)
                clear.emplace_back(-value(c),
                                   double(program.costs[c]) / (program.conflicts.degree(c) + 1), c);
        std::ranges::sort(clear);
        for (auto [_, __, c] : clear)
            if (gain[c] >= (program.costs[c] >= 0)) take(c);
        poll.tick(80 * clear.size() + 4 * program.entries());
    }

    void cover_the_rest() {
        auto worth = [&](int c) {
            return float((value(c) + 0.02) * gain[c] / (double(program.costs[c]) + 1e-9));
        };
        std::vector<std::pair<float, int>> rated;
        for (int c = 0; c < program.candidates(); ++c)
            if (gain[c] > 0) rated.emplace_back(worth(c), c);
        // A worth in the queue may be stale, but only too high.
        std::priority_queue queue(std::less<>{}, std::move(rated));
        for (; open > 0 && !queue.empty(); poll.tick(100)) {
            auto [old, c] = queue.top();
            queue.pop();
            if (gain[c] > 0 && worth(c) < old)
                queue.emplace(worth(c), c);
            else if (gain[c] > 0)
                take(c);
        }
    }

    void drop_needless() {
        std::ranges::reverse(chosen);
        std::ranges::stable_sort(chosen, {}, [&](int c) { return -program.costs[c]; });
        std::erase_if(chosen, [&](int c) {
            auto is_private = [&](int e) { return hits[e] == 1; };
            if (program.costs[c] < 0 || std::ranges::any_of(program.covered[c], is_private))
                return false;
            for (int e : program.covered[c]) --hits[e];
            return true;
        });
    }

public:
    // It follows the `values` of a linear relaxation, unless they are empty.
    Greedy(const Program& program, const std::vector<double>& values, Poll& poll)
        : program(program), values(values), poll(poll), hits(program.elements()) {
        if (!values.empty() && int(values.size()) != program.candidates())
            throw std::invalid_argument("each candidate needs a value");
        for (int c = 0; c < program.candidates(); ++c) gain.push_back(program.covered.length(c));
    }

    // Nothing, if conflicts leave no candidate for some element.
    std::optional<Ints> solution() {
        take_clear_cases();
        cover_the_rest();
        if (open > 0) return {};
        drop_needless();
        return chosen;
    }
};

// A clique of the graph that covers, if taking the most useful vertex each time leads to one.
inline std::optional<Ints> greedy_clique(const Graph& graph, const Cover& cover, Poll& poll) {
    Ints clique, allowed = range(graph.order()), gain;
    std::vector<char> is_covered(cover.elements());
    for (int c : allowed) gain.push_back(cover.covered.length(cover.checked(c)));
    for (int open = cover.elements(); open > 0;) {
        auto best = std::ranges::max_element(allowed, {}, [&](int c) { return gain[c]; });
        if (best == allowed.end() || gain[*best] == 0) return {};
        int c = clique.emplace_back(*best);
        open -= gain[c];
        for (int e : cover.covered[c])
            if (!std::exchange(is_covered[e], true))
                for (int rival : cover.coverers[e]) --gain.at(rival);
        poll.tick(20 * allowed.size());
        std::erase_if(allowed, [&](int u) { return !graph.has_edge(c, u); });
    }
    return clique;
}

// Candidates within `distance` of all targets, found without listing the balls. It holds `chosen`.
// Each target that is still open takes the candidate that reaches it with the most neighbours for
// its cost, and the targets with the worst such candidate go first.
inline Ints greedy_centers(const Adjacency& arcs, int distance, Ints candidates, const Longs& costs,
                           Ints targets, Ints chosen, Poll& poll) {
    auto price = [&](int i) {
        return double(costs.at(i)) / (arcs.degree(arcs.checked(candidates[i])) + 1);
    };
    Ints order = sorted_by(int(candidates.size()), price);
    for (int& i : order) i = candidates[i];
    candidates = std::move(order);
    Ints left(arcs.order(), -1);  // the most steps that were left on reaching each vertex
    Ints first(arcs.order(), -1), queue;
    auto spread = [&](int source, auto on_first_reach) {
        auto reach = [&](int v, int steps) {
            if (left[v] >= steps) return;
            if (std::exchange(left[v], steps) < 0) on_first_reach(v);
            if (steps > 0) queue.push_back(v);
        };
        queue.clear();
        reach(arcs.checked(source), distance);
        for (std::size_t i = 0; i < queue.size(); ++i) {
            int v = queue[i];
            poll.tick(10 + 4 * arcs.degree(v));
            for (int u : arcs[v]) reach(u, left[v] - 1);
        }
    };
    for (int i = 0; i < int(candidates.size()); ++i)
        spread(candidates[i], [&](int v) { first[v] = i; });
    std::ranges::fill(left, -1);
    for (int v : chosen) spread(v, [](int) {});
    std::ranges::stable_sort(targets, {}, [&](int v) { return -first.at(v); });
    for (int v : targets)
        if (left.at(v) < 0) spread(chosen.emplace_back(candidates.at(first[v])), [](int) {});
    return chosen;
}

}  // namespace clawds::cover
