// The reductions of a cover with conflicts. Each rule stands with the reason why it is safe.
//
// A *fallback* of an element is a coverer whose conflicts all cover the element too. Whenever the
// element is open, it can be added. Without conflicts every coverer is one, and in independent
// domination a vertex is its own.
//
// The rules that compare rows could take cubic time, so they stop once a linear allowance of work
// is spent. Equal rows are found by their hashes, and only coverers always.
#pragma once
#include "base/hash_table.hpp"
#include "cover/program.hpp"

namespace clawds::cover {

class Reducer {
    static constexpr Long WORK_PER_ENTRY = 200, LEAST_WORK = 50'000'000;
    // Substitutions may raise the total of the costs up to here, where doubles are still exact.
    static constexpr Long LARGEST_TOTAL = Long{1} << 53;
    static constexpr int NONE = -1;

    // The elements or the candidates.
    struct Side {
        struct Summary {
            int length = 0;  // of the live items of a row; NONE once the row itself is gone
            Word hash = 0;   // the sum of those items, scrambled
            Word mask = 0;   // a bit for each item that the row ever had, modulo 64
        };
        const Rows& rows;
        std::vector<Summary> of;
        std::vector<char> live, waiting;
        Ints queue;

        explicit Side(const Rows& rows)
            : rows(rows),
              of(rows.count()),
              live(rows.count(), true),
              waiting(live),
              queue(range(rows.count())) {
            for (int i : queue)
                for (int j : rows[i])
                    of[i] = {of[i].length + 1, of[i].hash + scrambled(j), of[i].mask | bit(j)};
        }
        int length(int i) const { return of[i].length; }
        bool holds(int i, int j) const { return std::ranges::binary_search(rows[i], j); }
        void wake(int i) {
            if (live[i] && !std::exchange(waiting[i], true)) queue.push_back(i);
        }
    };

    const Program& program;
    const Graph& conflicts;
    Poll& poll;
    const Long allowance = poll.work + LEAST_WORK + WORK_PER_ENTRY * program.entries();
    Side elements, candidates;
    Ints rivals;     // for each candidate, its live conflicts
    Ints fallback;   // for each element, the cheapest that was found last, or NONE
    Long total = 0;  // at least the total of the costs without their signs
    Ints items;      // scratch space

    bool has_allowance() const { return poll.work < allowance; }

    const Ints& live_items(std::span<const int> row, const Side& other) {
        items.clear();
        for (int j : row)
            if (other.live[j]) items.push_back(j);
        poll.tick(10 + 2 * row.size());
        return items;
    }

    void drop(Side& side, Side& other, int i) {
        side.live[i] = false;
        side.of[i].length = NONE;
        for (int j : side.rows[i]) {
            if (!other.live[j]) continue;
            --other.of[j].length;
            other.of[j].hash -= scrambled(i);
            other.wake(j);
        }
        poll.tick(20 + 5 * side.rows.length(i));
    }

    void drop_element(int e) { drop(elements, candidates, e); }

    void drop_candidate(int c) {
        drop(candidates, elements, c);
        for (int u : conflicts[c]) {
            --rivals[u];
            candidates.wake(u);
        }
    }

    // On the way back, c is added unless one of `unless` is chosen.
    void record(int c, const Ints& unless) {
        added.push_back(c);
        tested.items.insert(tested.items.end(), unless.begin(), unless.end());
        tested.end_row();
    }

    void force(int c) {
        record(c, {});
        offset += costs[c];
        for (int e : program.covered[c])
            if (elements.live[e]) drop_element(e);
        for (int u : conflicts[c])
            if (candidates.live[u]) drop_candidate(u);
        drop_candidate(c);
    }

    // Whether each live conflict of c is `spared`, or is in the sorted row.
    bool conflicts_lie_in(int c, std::span<const int> row, int spared = NONE) {
        return !rivals[c] || std::ranges::all_of(conflicts[c], [&](int u) {
            poll.tick(10);
            return !candidates.live[u] || u == spared || std::ranges::binary_search(row, u);
        });
    }

    bool is_fallback(int c, int e) {
        return rivals[c] < elements.length(e) && conflicts_lie_in(c, program.coverers[e]);
    }

    // A cheap fallback other than `barred`, or NONE. One stays a fallback while it is live.
    int fallback_of(int e, int barred) {
        int& best = fallback[e];
        if (best != NONE && best != barred && candidates.live[best]) return best;
        int found = NONE;
        for (int c : program.coverers[e])
            if (candidates.live[c] && c != barred && (found == NONE || costs[c] < costs[found]) &&
                is_fallback(c, e))
                found = c;
        poll.tick(3 * program.coverers.length(e));
        if (best != barred) best = found;
        return found;
    }

    // What it costs at most to cover the elements of c that `heir` does not, once c is taken out of
    // a solution. It stops counting above `most`.
    Long replacement_cost(int c, int heir, Long most) {
        Long sum = 0;
        Ints used;
        for (auto e = program.covered[c].begin(); e != program.covered[c].end(); ++e) {
            poll.tick(5);
            if (!elements.live[*e] || (heir != NONE && candidates.holds(heir, *e))) continue;
            int other = fallback_of(*e, c);
            if (other == NONE) return most + 1;
            if (std::ranges::find(used, other) != used.end()) continue;
            used.push_back(other);
            poll.tick(used.size());
            if ((sum += std::max<Long>(costs[other], 0)) > most) break;
        }
        return sum;
    }

    // Calls `visit` on the other rows that hold the live items of row i, until it returns false.
    void supersets(const Side& side, const Side& other, int i, auto visit) {
        Word mask = 0;
        for (int j : live_items(side.rows[i], other)) mask |= bit(j);
        int rarest = std::ranges::min(items, {}, [&](int j) { return other.length(j); });
        poll.tick(4 * other.rows.length(rarest));
        for (int rival : other.rows[rarest]) {
            const auto &own = side.of[i], &its = side.of[rival];
            if (rival == i || its.length < own.length || mask & ~its.mask) continue;
            if (its.length == own.length && its.hash != own.hash) continue;
            auto is_held = [&](int j) { return side.holds(rival, j); };
            auto missing = std::ranges::find_if_not(items, is_held);
            poll.tick(20 * (missing - items.begin() + 1));
            if (missing == items.end() && !visit(rival)) return;
            if (missing != items.end()) std::iter_swap(items.begin(), missing);  // may fail again
        }
    }

    // For a rival that covers all that c does: whether it can always take the place of c.
    bool can_replace(int rival, int c) {
        return costs[rival] <= costs[c] && (costs[c] >= 0 || conflicts.has_edge(c, rival)) &&
               conflicts_lie_in(rival, conflicts[c], c);
    }

    // Let some optimum hold c exactly when it holds none of `others`. If those are in conflict with
    // each other, then c is 1 less their sum, and its cost moves onto them.
    bool substitute(int c, Ints others) {
        std::erase(others, c);
        int count = int(others.size());
        if (count > 1 && std::abs(costs[c]) > (LARGEST_TOTAL - total) / (count - 1)) return false;
        if (std::ranges::any_of(others, [&](int u) { return rivals[u] < count - 1; })) return false;
        for (auto u = others.begin(); u != others.end(); ++u) {
            poll.tick(20 * (u - others.begin()));
            if (!std::all_of(others.begin(), u, [&](int w) { return conflicts.has_edge(*u, w); }))
                return false;
        }
        record(c, others);
        offset += costs[c];
        total += (count - 1) * std::abs(costs[c]);
        for (int u : others) {
            costs[u] -= costs[c];
            candidates.wake(u);
        }
        drop_candidate(c);
        return true;
    }

    // An only coverer is forced. An element that is covered whenever e is needs no care.
    void reduce_element(int e) {
        if (elements.length(e) == 0) is_feasible = false;
        if (elements.length(e) == 1) force(live_items(program.coverers[e], candidates)[0]);
        if (elements.length(e) <= 1 || !has_allowance()) return;
        supersets(elements, candidates, e, [&](int f) {
            drop_element(f);
            return true;
        });
        for (int c : items)
            if (candidates.length(c) == 1 || costs[c] <= 0) candidates.wake(c);
    }

    // An element with a fallback that costs nothing can be covered last. A fallback with no other
    // element is chosen only if it must be.
    void use_as_fallback(int c) {
        for (int e : program.covered[c]) {
            if (costs[c] > 0 && candidates.length(c) != 1) return;
            if (!elements.live[e] || !is_fallback(c, e)) continue;
            const Ints& row = live_items(program.coverers[e], candidates);
            if (costs[c] <= 0) record(c, row);
            if (costs[c] <= 0 || substitute(c, row)) drop_element(e);
        }
    }

    // Whether c gains as much as it can cost to take all its conflicts out of a solution.
    bool outweighs_its_conflicts(int c) {
        Long room = -costs[c];
        for (auto u = conflicts[c].begin(); room >= 0 && u != conflicts[c].end(); ++u)
            if (poll.tick(5); candidates.live[*u])
                room -= std::max<Long>(replacement_cost(*u, c, room + costs[*u]) - costs[*u], 0);
        return room >= 0;
    }

    void reduce_candidate(int c) {
        if (candidates.length(c) == 0 && costs[c] >= 0) return drop_candidate(c);
        if (!has_allowance()) return;
        if (costs[c] <= 0 && outweighs_its_conflicts(c)) return force(c);
        use_as_fallback(c);
        if (!candidates.live[c]) return;
        if (candidates.length(c) == 0) {  // if it gains, it is chosen unless a conflict is
            if (costs[c] < 0) substitute(c, live_items(conflicts[c], candidates));
            return;
        }
        if (costs[c] > 0 && replacement_cost(c, NONE, costs[c]) <= costs[c])
            return drop_candidate(c);
        supersets(candidates, elements, c, [&](int rival) {
            if (can_replace(rival, c)) drop_candidate(c);
            return bool(candidates.live[c]);
        });
    }

    // Passes pairs of equal rows in the queue to `drop_one`, which may drop either.
    void drop_twins(Side& side, Side& other, auto drop_one) {
        HashTable table(side.queue.size());
        Ints kept =
            side.queue;  // at the first place of each hash, a row with it that is still live
        for (int at = 0; at < int(kept.size()); ++at) {
            int i = kept[at];
            if (side.length(i) <= 0) continue;
            int& first = kept[table.emplace(side.of[i].hash, at)];
            auto is_held = [&](int j) { return side.holds(first, j); };
            poll.tick(30);
            if (first != i && side.length(first) == side.length(i) &&
                std::ranges::all_of(live_items(side.rows[i], other), is_held))
                drop_one(first, i);
            if (!side.live[first]) first = i;
        }
    }

    void drain(Side& side, void (Reducer::*rule)(int)) {
        for (int i : std::exchange(side.queue, {})) {
            side.waiting[i] = false;
            poll.tick(20);
            if (side.live[i] && is_feasible) (this->*rule)(i);
        }
    }

    // Only coverers go first, since each takes many rows away at no cost.
    void reduce() {
        for (int e : Ints(elements.queue))
            if (elements.length(e) == 1) reduce_element(e);
        drop_twins(elements, candidates, [&](int, int e) { drop_element(e); });
        drain(elements, &Reducer::reduce_element);
        drop_twins(candidates, elements, [&](int first, int c) {
            if (can_replace(first, c))
                drop_candidate(c);
            else if (can_replace(c, first))
                drop_candidate(first);
        });
        drain(candidates, &Reducer::reduce_candidate);
    }

public:
    Longs costs;
    bool is_feasible = true;
    Long offset = 0;  // what the optimum has lost
    // The way back, last step first: a candidate to add, unless one in its row is chosen.
    Ints added;
    Rows tested;

    Reducer(const Program& program, Poll& poll)
        : program(program),
          conflicts(program.conflicts),
          poll(poll),
          elements(program.coverers),
          candidates(program.covered),
          fallback(program.elements(), NONE),
          costs(program.costs) {
        for (int c = 0; c < program.candidates(); ++c) {
            rivals.push_back(conflicts.degree(c));
            total += std::abs(costs[c]);
        }
        while (is_feasible && !(elements.queue.empty() && candidates.queue.empty())) reduce();
    }

    const std::vector<char>& live_elements() const { return elements.live; }
    const std::vector<char>& live_candidates() const { return candidates.live; }
};

}  // namespace clawds::cover
