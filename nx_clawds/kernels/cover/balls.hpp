// The rows of domination at a distance, listed on demand and the smallest first.
//
// In an undirected graph at a distance above 1, let N(u) lie in N[v]. Then v is within the distance
// of all that u is. So v as a target is implied by u, and u as a candidate is no better than v.
#pragma once
#include "cover/cover.hpp"
#include "cover/metric.hpp"

namespace clawds::cover {

class Balls {
    const Adjacency& arcs;
    const Adjacency& reverse;  // the same object, unless the graph is directed
    const int distance;
    const Metric* metric;  // if there is one, it takes the place of `distance`
    const bool with_center;
    const Longs costs;
    Ints place;                 // for each vertex, its number as a candidate, or -1
    Ints waiting;               // the targets that have no row, by rising size of their balls
    std::vector<char> is_done;  // for each vertex: whether it has a row, or needs none
    Rows rows;
    Ints seen, ball;
    Longs left;  // for the metric

    bool has_inclusions() const {
        return !metric && &arcs == &reverse && distance > 1 && with_center;
    }

    bool lies_within(int u, int v, Poll& poll) const {
        return arcs.degree(u) <= arcs.degree(v) + 1 && std::ranges::all_of(arcs[u], [&](int w) {
                   poll.tick(15);
                   return w == v || std::ranges::binary_search(arcs[v], w);
               });
    }

    void search_breadth_first(int target, Poll& poll) {
        seen[target] = target;
        ball.assign(1, target);
        for (int step = 0, done = 0; step < distance && done < int(ball.size()); ++step)
            for (int end = int(ball.size()); done < end; ++done) {
                poll.tick(10 + 4 * reverse.degree(ball[done]));
                for (int u : reverse[ball[done]])
                    if (std::exchange(seen[u], target) != target) ball.push_back(u);
            }
    }

    void list(int target, Poll& poll) {
        if (metric)
            ball = metric->dominators(target, left, poll);
        else
            search_breadth_first(target, poll);
        for (int v : ball)
            if (place[v] >= 0 && (with_center || v != target)) rows.items.push_back(place[v]);
        rows.end_set();
        poll.tick(30 * rows.length(rows.count() - 1));
        is_done[target] = true;
        if (!has_inclusions() || arcs.degree(target) == 0) return;
        int rarest = std::ranges::min(arcs[target], {}, [&](int w) { return arcs.degree(w); });
        is_done[rarest] |= lies_within(target, rarest, poll);
        for (int v : arcs[rarest])
            if (!is_done[v]) is_done[v] = lies_within(target, v, poll);
    }

    void drop_needless_candidates(const Ints& forced, Poll& poll) {
        std::vector<char> is_forced(arcs.order());
        for (int v : forced) is_forced[v] = true;
        for (int u = 0; u < arcs.order(); ++u) {
            auto is_as_good = [&](int v) {
                return place[v] >= 0 && costs[place[v]] <= costs[place[u]] &&
                       lies_within(u, v, poll);
            };
            if (place[u] >= 0 && !is_forced[u] && std::ranges::any_of(arcs[u], is_as_good))
                place[u] = -1;
        }
    }

    // Lists the waiting targets that `is_wanted`, until so many more entries are listed.
    void list_some(Long entries, Poll& poll, auto is_wanted) {
        std::size_t most = rows.items.size() + entries;
        for (int target : waiting)
            if (!is_done[target] && rows.items.size() < most && is_wanted(target))
                list(target, poll);
        std::erase_if(waiting, [&](int target) { return is_done[target]; });
    }

public:
    // Each target must have a candidate in reach. Unless `any_shape`, no candidate is dropped.
    Balls(const Adjacency& arcs, const Adjacency& reverse, int distance, bool with_center,
          const Ints& targets, const Ints& candidates, const Ints& forced, Longs prices,
          bool any_shape, Poll& poll, const Metric* metric)
        : arcs(arcs),
          reverse(reverse),
          distance(distance),
          metric(metric),
          with_center(with_center),
          costs(one_each(std::move(prices), candidates.size())),
          place(arcs.order(), -1),
          is_done(arcs.order()),
          seen(arcs.order(), -1),
          left(metric ? arcs.order() : 0, -1) {
        if (reverse.order() != arcs.order() || (metric && metric->order() != arcs.order()))
            throw std::invalid_argument("the orders differ");
        for (int i = 0; int v : candidates) place[arcs.checked(v)] = i++;
        for (int v : forced) {
            rows.items.push_back(place[arcs.checked(v)]);
            rows.end_row();
        }
        if (any_shape && has_inclusions()) drop_needless_candidates(forced, poll);
        auto size = [&](int i) {
            Long sum = 0;
            for (int u : reverse[reverse.checked(targets[i])]) sum += reverse.degree(u) + 1;
            return sum;
        };
        for (int i : sorted_by(int(targets.size()), size)) waiting.push_back(targets[i]);
        poll.tick(100 * targets.size() + 3 * arcs.items.size());
    }

    bool is_complete() const { return waiting.empty(); }
    Long entries() const { return Long(rows.items.size()); }
    Cover as_cover() const { return Cover(rows, costs); }

    // Lists the targets that the chosen vertices miss, and then those that just one of them
    // reaches, each up to so many entries. Returns whether any was missed.
    bool list_for(const Ints& chosen, Long entries, Poll& poll) {
        Ints reached = metric ? metric->times_reached(chosen, with_center, poll)
                              : times_reached(arcs, chosen, distance, with_center, poll);
        auto is_missed = [&](int target) { return reached[target] == 0; };
        if (std::ranges::none_of(waiting, is_missed)) return false;
        list_some(entries, poll, is_missed);
        list_some(entries / 2, poll, [&](int target) { return reached[target] < 2; });
        return true;
    }
};

}  // namespace clawds::cover
