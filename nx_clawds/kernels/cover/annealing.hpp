// Simulated annealing on the solutions of a cover with conflicts.
//
// A move adds a candidate and evicts its conflicts. It then covers the elements that this opens,
// and adds what has become free and gains. With no elements that is the (ω,1)-swap of Andrade,
// Resende and Werneck (2012), and most moves are rejected in constant time.
//
// A hub is too costly for one move to pay off. So half the work goes into kicks, as in an iterated
// local search: a move at any cost and then the good moves around it, all judged together.
#pragma once
#include "base/cooling.hpp"
#include "cover/program.hpp"

namespace clawds::cover {

class Annealing {
    static constexpr int KICK_LENGTH = 50;  // in moves as costly as its first

    struct Candidate {
        Long cost;
        Long blocking_cost = 0;  // of its chosen conflicts
        int blockers = 0;        // their number
        int blocker = 0;         // their xor
        int privates = 0;        // if it is chosen, the elements that it alone covers
        bool is_chosen = false;
        float heat = 1;  // a move that covers more may lose more
    };
    const Program& program;
    const double unit = program.typical_cost();
    std::vector<Candidate> of;
    Ints hits, owner;  // for each element: its chosen coverers, and their xor
    Long cost = 0;
    Cooling cooling;
    std::minstd_rand& random = cooling.random;
    // Of the move at hand: who changed sides, and whom that opened, freed and made needless.
    Ints flipped, opened, freed, needless;
    // Of the kick at hand: who changed sides, and the moves that are to be tried.
    Ints journal, queue;
    std::vector<char> is_queued;
    Long work = 0;  // not yet passed on to the poll

    void flip(int c) {
        int sign = (of[c].is_chosen ^= true) ? 1 : -1;
        Long change = sign * of[c].cost;
        cost += change;
        for (int u : program.conflicts[c]) {
            Candidate& other = of[u];
            other.blocking_cost += change;
            other.blocker ^= c;
            if ((other.blockers += sign) == 0 && other.cost < 0) freed.push_back(u);
        }
        for (int e : program.covered[c]) {
            int others = sign > 0 ? hits[e]++ : --hits[e];
            int other = sign > 0 ? owner[e] : owner[e] ^ c;
            owner[e] ^= c;
            if (others == 0) of[c].privates += sign;
            if (others == 0 && sign < 0) opened.push_back(e);
            if (others == 1 && (of[other].privates -= sign) == 0) needless.push_back(other);
        }
        flipped.push_back(c);
        work += 20 + 3 * program.conflicts.degree(c) + 4 * program.covered.length(c);
    }

    bool is_free(int c) const { return !of[c].is_chosen && !of[c].blockers; }

    // The free coverer that does most for its cost, or -1.
    int best_coverer(int e) {
        int best = -1;
        double most = -1e300;
        for (int c : program.coverers[e]) {
            if (!is_free(c)) continue;
            double worth = double(random() % 64) / 64 - double(of[c].cost) / unit;
            for (int f : program.covered[c]) worth += !hits[f];
            work += 10 + program.covered.length(c);
            if (worth > most) std::tie(best, most) = std::pair(c, worth);
        }
        work += 10 + 2 * program.coverers.length(e);
        return best;
    }

    // Whether it ends in a solution that costs at most `limit`.
    bool move(int c, Long limit) {
        if (of[c].blockers == 1) flip(of[c].blocker);
        for (auto u = program.conflicts[c].begin(); of[c].blockers; ++u, ++work)
            if (of[*u].is_chosen) flip(*u);
        flip(c);
        for (int u : freed)
            if (is_free(u)) flip(u);
        std::ranges::shuffle(opened, random);
        for (int e : opened) {
            if (hits[e]) continue;
            int coverer = cost > limit && needless.empty() ? -1 : best_coverer(e);
            if (coverer < 0) return false;
            flip(coverer);
        }
        for (std::size_t i = 0; i < needless.size(); ++i)
            if (const Candidate& each = of[needless[i]];
                each.is_chosen && !each.privates && each.cost > 0)
                flip(needless[i]);
        return cost <= limit;
    }

    void forget_move() {
        for (Ints* list : {&flipped, &opened, &freed, &needless}) list->clear();
    }

    // Evicting a hub costs its degree, and seldom pays. So it is tried that much less often.
    bool is_worth_trying(int c) {
        if (program.elements() == 0 || !of[c].blockers) return true;
        int own = 8 + 2 * program.covered.length(c), others = 0;
        if (of[c].blockers == 1)
            others = of[of[c].blocker].privates;
        else
            for (int u : program.conflicts[c]) others += of[u].is_chosen ? of[u].privates : 0;
        work += of[c].blockers == 1 ? 0 : 2 * program.conflicts.degree(c);
        return others <= own || int(random() % (others * Long(others))) < own * own;
    }

    void undo(const Ints& flips) {
        for (int i = int(flips.size()) - 1; i >= 0; --i) flip(flips[i]);
    }

    // Makes the move if it raises the cost by at most `rise`. Then `flipped` tells what it did.
    bool try_move(int c, Long rise) {
        if (of[c].is_chosen || of[c].cost - of[c].blocking_cost > rise) return false;
        if (rise < Program::COST_LIMIT && !is_worth_trying(c)) return false;
        forget_move();
        if (move(c, cost + rise)) return true;
        undo(flipped);
        return false;
    }

    void try_within_kick(int c, Long rise) {
        Long before = cost;
        work += 20;
        if (!try_move(c, rise)) return;
        journal.insert(journal.end(), flipped.begin(), flipped.end());
        for (int v : flipped) {
            if (cost == before || (of[v].is_chosen && program.elements() == 0)) continue;
            work += 3 * program.conflicts.degree(v);
            for (int u : program.conflicts[v])
                if (of[u].cost <= of[u].blocking_cost && !std::exchange(is_queued[u], true))
                    queue.push_back(u);
        }
    }

    // At an end of a random conflict. It is undone if it raises the cost by more than `rise`.
    void kick(Long rise) {
        const Ints& ends = program.conflicts.items;
        work += 30;
        if (ends.empty()) return;
        int c = ends[random() % ends.size()];
        Long limit = cost + rise, start = work;
        try_within_kick(c, Program::COST_LIMIT);
        Long end = work + KICK_LENGTH * (work - start);
        for (std::size_t i = 0; i < queue.size(); ++i) {
            is_queued[queue[i]] = false;
            if (work < end && !program.conflicts.has_edge(c, queue[i]))
                try_within_kick(queue[i], 0);
        }
        if (cost > limit) undo(journal);
        journal.clear();
        queue.clear();
    }

    Ints chosen() const {
        Ints set = range(program.candidates());
        std::erase_if(set, [&](int c) { return !of[c].is_chosen; });
        return set;
    }

public:
    Annealing(const Program& program, const Ints& start, unsigned seed)
        : program(program),
          hits(program.elements()),
          owner(hits),
          cooling(program.candidates(), unit, seed),
          is_queued(program.candidates()) {
        program.hits(start);
        for (Long cost : program.costs) of.push_back({cost});
        for (int c = 0; c < program.candidates() && program.elements() > 0; ++c) {
            double size = program.covered.length(c) / 2.0 + std::abs(double(of[c].cost)) / unit;
            of[c].heat = float(std::cbrt(size));
        }
        for (int c : start) flip(c);
    }

    // Kicks once whatever the cost, and cools down in so much work. Returns the best that it saw.
    Ints run(Long length, Poll& poll) {
        kick(Program::COST_LIMIT);
        Long lead = 0;  // of the work on moves over that on kicks
        auto step = [&](int c) {
            try_move(c, cooling.rise(of[c].heat));
            lead += 5 + work;
            poll.work += std::exchange(work, 0);
            if (lead > 0) kick(cooling.rise());
            lead -= work;
            poll.work += std::exchange(work, 0);
        };
        return cooling.run(length, poll, cost, [&] { return chosen(); }, step);
    }
};

}  // namespace clawds::cover
