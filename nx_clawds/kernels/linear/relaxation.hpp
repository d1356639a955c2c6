// The linear relaxation of a program. It starts with a row for each element; cuts join them, and
// rows that are idle leave. Every row holds for every solution, whatever is fixed, so a tree of
// branches can share them all.
#pragma once
#include <memory>
#include <unordered_set>

#include "cover/greedy.hpp"
#include "linear/conflict_cuts.hpp"
#include "linear/zero_half.hpp"

namespace clawds::linear {

using AddRow = std::function<void(const Inequality&)>;

// Why a cut holds: the names of the rows of a halved sum, and the variables whose upper bounds
// joined it. Without rows, the variables are a clique of conflicts.
using Reason = std::pair<Ints, Ints>;

class LinearRelaxation {
    static constexpr int LARGEST_FACTOR = 30;
    static constexpr int CUT = -1;
    std::minstd_rand random;
    Ints element_of;  // for each row, or CUT
    Ints left_out;    // the elements that have no row

    // Only for a proof: the reason of each cut that this or a copy ever had, and a name for each
    // row. The names count the elements, and then the reasons.
    std::shared_ptr<std::vector<Reason>> reasons;
    Ints names;

    void name_cut(Reason reason) {
        names.push_back(program.elements() + int(reasons->size()));
        reasons->push_back(std::move(reason));
    }

    void require_values(const Reals& x) const {
        if (int(x.size()) != program.candidates())
            throw std::invalid_argument("each candidate needs a value");
    }

    // Adds the cuts that `separate` finds, each once, and returns their number.
    int add_cuts(const Reals& x, auto separate) {
        require_values(x);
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
        element_of.resize(rows.count(), CUT);
        return int(seen.size());
    }

public:
    const Program& program;
    Inequalities rows;
    Long step = 0;  // every solution costs a multiple of this
    // A problem that asks more than its program replaces these two. The first offers its own rows.
    // The second makes a solution from values, and one that is no worse from a solution.
    std::function<void(const Reals&, const AddRow&, Poll&)> further_rows = [](auto&&...) {};
    std::function<std::optional<Ints>(const Reals&, Poll&)> rounded =
        [&program = program](const Reals& x, Poll& poll) {
            return cover::Greedy(program, x, poll).solution();
        };

    explicit LinearRelaxation(const Program& program)
        : element_of(range(program.elements())),
          program(program),
          rows{program.coverers, Ints(program.coverers.items.size(), 1),
               Ints(program.elements(), 1)} {
        for (Long cost : program.costs) step = std::gcd(step, cost);
        step = std::max<Long>(step, 1);
    }

    // From now on, keep the reasons. Implications and further rows have none.
    void record() {
        if (element_of != range(program.elements()) ||
            (program.elements() > 0 && program.conflicts.size() > 0))
            throw std::invalid_argument("a proof needs fresh rows, and not conflicts beside them");
        reasons = std::make_shared<std::vector<Reason>>();
        names = element_of;
    }

    const Reason& reason(int name) const {
        if (!reasons) throw std::invalid_argument("the reasons are not recorded");
        return reasons->at(name - program.elements());
    }

    // The integers that `bound`, or `refutes` for a ray, makes of multipliers: the scale of the
    // costs, the names of the rows, and their multipliers.
    std::tuple<Long, Ints, Longs> in_integers(const Reals& duals, bool is_ray) const {
        if (!reasons || int(duals.size()) != rows.count())
            throw std::invalid_argument("each row needs a name and a multiplier");
        Longs costs = is_ray ? Longs(program.candidates()) : program.costs, multipliers;
        double largest = DualBound::largest_scale(rows, costs, duals);
        Long scale = largest >= 1 ? Long(largest) : 1;
        Ints used;
        for (int i = 0; largest >= 1 && i < rows.count(); ++i)
            if (Long y = duals[i] > 0 ? std::llround(duals[i] * double(scale)) : 0) {
                used.push_back(names[i]);
                multipliers.push_back(y);
            }
        return {is_ray ? 0 : scale, used, multipliers};
    }

    // Adds what the program itself asks and the values violate: elements, cliques and implications.
    int add_violated(const Reals& x, Poll& poll) {
        int before = rows.count();
        if (program.conflicts.size() > 0)
            add_cuts(x, [&](auto add) {
                ConflictCuts cuts(program, x, poll);
                cuts.cliques(add);
                cuts.implications(add);
            });
        for (int i = before; reasons && i < rows.count(); ++i)
            name_cut({{}, {rows.variables[i].begin(), rows.variables[i].end()}});
        add_cuts(x, [&](auto add) { further_rows(x, add, poll); });
        std::erase_if(left_out, [&](int e) {
            auto row = program.coverers[e];
            double sum = 0;
            for (auto c = row.begin(); c != row.end() && sum < 1; ++c) sum += x.at(*c);
            poll.tick(10 + row.size());
            if (sum >= 1) return false;
            rows.add({{row.begin(), row.end()}, Ints(row.size(), 1), 1});
            element_of.push_back(e);
            if (reasons) names.push_back(e);
            return true;
        });
        return rows.count() - before;
    }

    // Cuts from the same rows are nearly the same, so a sum is passed over if its rows are worn.
    int add_halves(const Reals& x, int most, Poll& poll) {
        return add_cuts(x, [&](auto add) {
            int before = rows.count();
            Ints uses(before);
            for (const auto& [_, summands] : OddSums(rows, x, random, poll).found) {
                if (rows.count() >= before + most) break;
                int used = 0;
                for (int i : summands) used += uses[i];
                if (used > int(summands.size())) continue;
                for (int i : summands) ++uses[i];
                Reason why;
                Inequality cut = halved_sum(rows, summands, x, reasons ? &why.second : nullptr);
                poll.tick(200 * cut.variables.size());
                add(cut);
                if (!reasons || int(names.size()) == rows.count()) continue;
                for (int i : summands) why.first.push_back(names[i]);
                name_cut(std::move(why));
            }
        });
    }

    // Drops the rows that have no multiplier and are not tight, and returns their places. An
    // element must be covered twice, since it is the likelier to come back.
    Ints drop_idle(const Reals& x, const Reals& duals) {
        require_values(x);
        Ints kept, dropped, elements;
        for (int i = 0; i < rows.count(); ++i) {
            int e = element_of[i];
            bool is_idle = duals.at(i) <= 0 && rows.slack(i, x) > (e == CUT ? 0.01 : 0.99);
            (is_idle ? dropped : kept).push_back(i);
            if (!is_idle) elements.push_back(e);
            if (is_idle && e != CUT) left_out.push_back(e);
        }
        if (!dropped.empty()) rows = rows.selected(kept);
        element_of = std::move(elements);
        if (reasons) {
            for (int i : dropped) names[i] = -1;
            std::erase(names, -1);
        }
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
