// A cover with conflicts of at most 64 candidates and 64 elements, where a set is one machine word.
// The reductions of a large network leave thousands of these. A solution may also have to be
// connected in a graph on the candidates.
#pragma once
#include <array>

#include "cover/program.hpp"

namespace clawds::cover {

class SmallSearch {
    const Longs& costs;
    std::array<Word, 64> coverers{}, covered{}, conflicts{}, neighbours{};
    bool must_connect;
    Word gainful = 0;  // the candidates of negative cost
    Long best_cost = INT64_MAX;

    static void fill(std::array<Word, 64>& words, const Rows& rows) {
        for (int i = 0; i < rows.count(); ++i)
            for (int j : rows[i]) words[i] |= bit(j);
    }

    // A lower bound on what is still to pay. Each open element pays what its coverers have left, as
    // in dual ascent, and a clique of conflicts gains at most what its best member does.
    Long least_cost(Word open, Word allowed) const {
        std::array<Long, 64> left;
        for (Word w = allowed; w; w &= w - 1) left[lowest(w)] = costs[lowest(w)];
        Long total = 0;
        for (; open; open &= open - 1) {
            Word row = coverers[lowest(open)] & allowed;
            if (row & gainful) continue;
            Long price = INT64_MAX;
            for (Word w = row; w; w &= w - 1) price = std::min(price, left[lowest(w)]);
            for (Word w = row; w; w &= w - 1) left[lowest(w)] -= price;
            total += price;
        }
        for (Word rest = allowed & gainful; rest;) {
            Long gain = 0;
            for (Word clique = rest; clique; clique &= conflicts[lowest(clique)]) {
                gain = std::min(gain, costs[lowest(clique)]);
                rest &= ~bit(lowest(clique));
            }
            total += gain;
        }
        return total;
    }

    // The neighbours of one component of a set, or nothing if it has no other.
    std::optional<Word> border(Word set) const {
        Word reached = set & -set, near = 0;
        for (Word fresh = reached; fresh; reached |= fresh) {
            for (; fresh; fresh &= fresh - 1) near |= neighbours[lowest(fresh)];
            fresh = near & set & ~reached;
        }
        return reached == set ? std::nullopt : std::optional(near);
    }

    // Branches on the coverers of the rarest open element or the neighbours of a component, and
    // then on the gainful candidates.
    void search(Word chosen, Long cost, Word open, Word allowed) {
        auto near = must_connect ? border(chosen) : std::nullopt;
        if (!open && !near && cost < best_cost) std::tie(best, best_cost) = std::pair(chosen, cost);
        Word options = allowed & near.value_or(open ? allowed : gainful);
        for (Word w = open; w; w &= w - 1)
            if (Word row = coverers[lowest(w)] & allowed;
                std::popcount(row) < std::popcount(options))
                options = row;
        for (; options && --steps >= 0; options &= options - 1) {
            int c = lowest(options);
            for (Word w = open; w; w &= w - 1)
                if (!(coverers[lowest(w)] & allowed)) return;
            if (cost + least_cost(open, allowed) >= best_cost) return;
            allowed &= ~bit(c);
            search(chosen | bit(c), cost + costs[c], open & ~covered[c], allowed & ~conflicts[c]);
        }
    }

public:
    Long steps;                // negative if the search gave up
    std::optional<Word> best;  // nothing, if no solution was found

    static bool fits(const Program& program) {
        return std::max(program.candidates(), program.elements()) <= 64;
    }

    SmallSearch(const Program& program, Long steps, const Graph* graph = nullptr)
        : costs(program.costs), must_connect(graph), steps(steps) {
        if (graph) fill(neighbours, *graph);
        fill(coverers, program.coverers);
        fill(covered, program.covered);
        fill(conflicts, program.conflicts);
        for (int c = 0; c < program.candidates(); ++c) gainful |= costs[c] < 0 ? bit(c) : 0;
        search(0, 0, first_bits(program.elements()), first_bits(program.candidates()));
    }
};

}  // namespace clawds::cover
