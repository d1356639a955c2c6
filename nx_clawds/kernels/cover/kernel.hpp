// What the reductions leave of a cover with conflicts, in connected parts, and the way back.
#pragma once
#include "cover/reduce.hpp"
#include "cover/small.hpp"

namespace clawds::cover {

class Kernel {
    int candidates;
    Ints names;   // the old number of each candidate of the parts, one part after another
    Ints solved;  // the old numbers of the optima of the small parts
    Ints added;   // as in Reducer
    Rows tested;

    // The part that holds the candidate `first`. Its elements are taken out of `is_left`.
    static Program part_of(int first, const Program& program, const Reducer& reducer,
                           std::vector<char>& is_left, Ints& place, Ints& old) {
        auto number = [&](std::span<const int> row, Rows& rows) {
            for (int c : row) {
                if (!reducer.live_candidates()[c]) continue;
                if (place[c] < 0) {
                    place[c] = int(old.size());
                    old.push_back(c);
                }
                rows.items.push_back(place[c]);
            }
            rows.end_row();
        };
        Rows coverers, conflicts;
        Longs costs;
        old = {first};
        place[first] = 0;
        for (std::size_t i = 0; i < old.size(); ++i) {
            costs.push_back(reducer.costs[old[i]]);
            number(program.conflicts[old[i]], conflicts);
            for (int e : program.covered[old[i]])
                if (std::exchange(is_left[e], false)) number(program.coverers[e], coverers);
        }
        return Program(std::move(coverers), std::move(costs), Graph(std::move(conflicts)));
    }

    // Whether the one-word search has dealt with it.
    bool solve(const Program& part, const Ints& old, Long steps, Poll& poll) {
        if (steps <= 0 || !SmallSearch::fits(part)) return false;
        SmallSearch search(part, steps);
        poll.tick(300 * (steps - search.steps));
        if (search.steps < 0) return false;
        is_feasible &= search.best.has_value();
        for (int c : members(search.best.value_or(0))) {
            solved.push_back(old[c]);
            offset += part.costs[c];
        }
        return true;
    }

public:
    bool is_feasible;  // false if the reductions have shown that there is no solution
    Long offset;       // the optimum is this and the optima of the parts
    std::vector<Program> parts;

    // A small part is solved at once if `steps` nodes of the search are enough.
    Kernel(const Program& program, Long steps, Poll& poll) : candidates(program.candidates()) {
        Reducer reducer(program, poll);
        is_feasible = reducer.is_feasible;
        offset = reducer.offset;
        added = std::move(reducer.added);
        tested = std::move(reducer.tested);
        std::vector<char> is_left = reducer.live_elements();
        Ints place(candidates, -1), old;
        for (int c = 0; c < candidates && is_feasible; ++c) {
            if (!reducer.live_candidates()[c] || place[c] >= 0) continue;
            Program part = part_of(c, program, reducer, is_left, place, old);
            poll.tick(500 + 20 * part.entries());
            if (solve(part, old, steps, poll)) continue;
            names.insert(names.end(), old.begin(), old.end());
            parts.push_back(std::move(part));
        }
    }

    int taken() const { return int(added.size() + solved.size()); }

    // A solution that costs at most `offset` more than one of all the parts.
    Ints lift(const Ints& solution) const {
        std::vector<char> chosen(candidates);
        for (int c : solution) chosen[names.at(c)] = true;
        for (int c : solved) chosen[c] = true;
        for (int i = int(added.size()) - 1; i >= 0; --i)
            if (std::ranges::none_of(tested[i], [&](int c) { return chosen[c]; }))
                chosen[added[i]] = true;
        Ints set = range(candidates);
        std::erase_if(set, [&](int c) { return !chosen[c]; });
        return set;
    }
};

}  // namespace clawds::cover
