// Multipliers for a Lagrangian bound, by subgradient steps on them and on the variables in turn.
//
// Each row and variable takes a step that is inverse to its number of entries (Pock and Chambolle,
// 2011), and each point is drawn back towards the first of its run (Halpern, 1967). A step costs
// the entries, so this serves problems far too large for the simplex method. It proves nothing by
// itself: DualBound says what the multipliers are worth.
#pragma once
#include "linear/relaxation.hpp"

namespace clawds::linear {

class Lagrangian {
    LinearRelaxation& relaxation;
    double balance;  // how much longer the steps of the multipliers are than those of the variables

    // One side of the iteration.
    struct Point {
        Reals now, first, step;

        explicit Point(const Reals& start) : now(start), first(start), step(start.size()) {}

        // Takes a step of this slope within 0..most, and returns where that leads.
        double move(std::size_t i, double slope, double most, double pull) {
            double next = std::clamp(now[i] + step[i] * slope, 0.0, most);
            now[i] = (1 - pull) * (2 * next - now[i]) + pull * first[i];
            return next;
        }

        double distance_to(const Reals& end) const {
            double sum = 0;
            for (std::size_t i = 0; i < end.size(); ++i)
                sum += (end[i] - first[i]) * (end[i] - first[i]) / step[i];
            return std::sqrt(sum);
        }
    };

    void set_steps(Point& primal, Point& dual) const {
        const Inequalities& rows = relaxation.rows;
        for (int i = 0; i < rows.count(); ++i)
            rows.for_each_term(i, [&](int v, int factor) {
                primal.step[v] += std::abs(factor);
                dual.step[i] += std::abs(factor);
            });
        for (double& step : primal.step) step = 1 / (balance * std::max(step, 1.0));
        for (double& step : dual.step) step = balance / std::max(step, 1.0);
    }

public:
    Reals values, duals;  // for each variable and each row

    explicit Lagrangian(LinearRelaxation& relaxation)
        : relaxation(relaxation),
          balance(relaxation.program.typical_cost()),
          values(relaxation.program.candidates()),
          duals(relaxation.rows.count()) {}

    // One run of so many steps. New rows start without a multiplier.
    void ascend(int steps, Poll& poll) {
        const Inequalities& rows = relaxation.rows;
        const Longs& costs = relaxation.program.costs;
        duals.resize(rows.count());
        Point primal(values), dual(duals);
        set_steps(primal, dual);
        Reals paid(values.size()), ahead(values.size());
        auto pay = [&](int i) {
            double y = dual.now[i];
            if (y != 0) rows.for_each_term(i, [&](int v, int factor) { paid[v] += factor * y; });
        };
        for (int i = 0; i < rows.count(); ++i) pay(i);
        for (int k = 0; k < steps; ++k) {
            double pull = 1.0 / (k + 2);
            for (std::size_t v = 0; v < values.size(); ++v) {
                double before = primal.now[v];
                values[v] = primal.move(v, std::exchange(paid[v], 0) - double(costs[v]), 1, pull);
                ahead[v] = 2 * values[v] - before;
            }
            for (int i = 0; i < rows.count(); ++i) {
                duals[i] = dual.move(i, -rows.slack(i, ahead), 1e30, pull);
                pay(i);
            }
            poll.tick(4 * values.size() + 15 * rows.count() + 3 * rows.entries() / 2);
        }
        double moved = primal.distance_to(values), dual_moved = dual.distance_to(duals);
        if (moved > 0 && dual_moved > 0)
            balance *= std::clamp(std::sqrt(dual_moved / moved), .5, 2.);
    }

    // Exchanges the idle cuts for violated ones, and returns the number of those.
    int renew_cuts(bool with_halves, Poll& poll) {
        Ints dropped = relaxation.drop_idle(values, duals);
        for (int i : dropped) duals[i] = -1;
        std::erase(duals, -1.0);
        int added = relaxation.add_violated(values, poll);
        if (with_halves) added += relaxation.add_halves(values, int(values.size()) / 4 + 10, poll);
        duals.resize(relaxation.rows.count());
        return added;
    }

    // What the multipliers prove, and the same before it is rounded up.
    std::pair<Long, double> bound() const {
        DualBound dual(relaxation.rows, relaxation.program.costs, duals, Ints(values.size(), FREE));
        return {dual.rounded_up(relaxation.step), double(dual.value) / double(dual.scale)};
    }
};

}  // namespace clawds::linear
