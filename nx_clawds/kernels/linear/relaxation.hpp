// The linear relaxation of a program: a row for each element, and then the cuts. Every row holds for
// every solution, whatever is fixed, so a tree of branches can share them all.
#pragma once
#include <unordered_set>

#include "linear/conflict_cuts.hpp"
#include "linear/zero_half.hpp"

namespace clawds::linear {

class LinearRelaxation {
    static constexpr int LARGEST_FACTOR = 30;
    std::minstd_rand random;
    Long step = 0;  // every solution costs a multiple of this

    // Adds the cuts that `separate` finds, each once, and returns their number.
    int add_cuts(const Reals& x, auto separate) {
        if (int(x.size()) != program.candidates())
            throw std::invalid_argument("each candidate needs a value");
        std::unordered_set<Word> seen;
        separate([&](const Inequality& cut) {
            Word hash = Word(cut.least);
            double slack = -cut.least;
            for (std::size_t k = 0; k < cut.variables.size(); ++k) {
                if (std::abs(cut.factors[k]) > LARGEST_FACTOR) return;
                hash = (hash ^ hash >> 29) * 0x9e3779b97f4a7c15 + Word(cut.variables[k]);
                slack += cut.factors[k] * x[cut.variables[k]];
            }
            if (slack < -0.01 && seen.insert(hash).second) rows.add(cut);
        });
        return int(seen.size());
    }

public:
    const Program& program;
    Inequalities rows;

    explicit LinearRelaxation(const Program& program)
        : program(program),
          rows{program.coverers, Ints(program.coverers.items.size(), 1),
               Ints(program.elements(), 1)} {
        for (Long cost : program.costs) step = std::gcd(step, cost);
        step = std::max<Long>(step, 1);
    }

    int add_cliques(const Reals& x, Poll& poll) {
        if (program.conflicts.size() == 0) return 0;
        return add_cuts(x, [&](auto add) { ConflictCuts(program, x, poll).cliques(add); });
    }

    int add_implications(const Reals& x, Poll& poll) {
        if (program.conflicts.size() == 0) return 0;
        return add_cuts(x, [&](auto add) { ConflictCuts(program, x, poll).implications(add); });
    }

    int add_halves(const Reals& x, int most, Poll& poll) {
        return add_cuts(x, [&](auto add) {
            int before = rows.count();
            for (const auto& [_, summands] : OddSums(rows, x, random, poll).found) {
                if (rows.count() >= before + most) break;
                Inequality cut = halved_sum(rows, summands, x);
                poll.tick(200 * cut.variables.size());
                add(cut);
            }
        });
    }

    // Drops the cuts that have no multiplier and are not tight, and returns their places.
    Ints drop_idle_cuts(const Reals& x, const Reals& duals) {
        Ints kept, dropped;
        for (int i = 0; i < rows.count(); ++i) {
            bool is_idle = i >= program.elements() && duals.at(i) <= 0 && rows.slack(i, x) > 0.01;
            (is_idle ? dropped : kept).push_back(i);
        }
        if (!dropped.empty()) rows = rows.selected(kept);
        return dropped;
    }

    // No solution with these variables fixed costs less than the first result. Nor is one within
    // `target` unless it also has the values that the second gives to further variables.
    std::pair<Long, Pairs> bound(const Reals& duals, const Ints& fixed, Long target) const {
        DualBound dual(rows, program.costs, duals, fixed);
        Pairs implied;
        for (int v = 0; v < program.candidates() && dual.rounded_up(step) <= target; ++v)
            if (Long cost = dual.reduced_costs[v];
                fixed[v] == FREE && dual.rounded_up(step, std::abs(cost)) > target)
                implied.emplace_back(v, cost < 0);
        return {dual.rounded_up(step), implied};
    }

    // Whether these multipliers show that no solution has these variables fixed (Farkas' lemma).
    bool refutes(const Reals& duals, const Ints& fixed) const {
        return DualBound(rows, Longs(program.candidates()), duals, fixed).value > 0;
    }
};

}  // namespace clawds::linear
