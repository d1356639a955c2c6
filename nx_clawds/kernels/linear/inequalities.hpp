// The rows of a linear relaxation, in integers, and the bound that multipliers on them prove.
//
// Floating point only proposes the multipliers. For any y >= 0 and any solution x,
//     cost(x) >= y.b + (cost - y.A).x,
// and the last term is least where each free x is 1 if its reduced cost is negative, else 0.
#pragma once
#include <cmath>

#include "base/graph.hpp"

namespace clawds::linear {

using Reals = std::vector<double>;

// The sum of factors[k] times x[variables[k]] is at least `least`.
struct Inequality {
    Ints variables, factors;
    int least;

    void add(int variable, int factor) {
        variables.push_back(variable);
        factors.push_back(factor);
    }
};

struct Inequalities {
    Rows variables;
    Ints factors;  // beside variables.items
    Ints least;

    int count() const { return variables.count(); }
    Long entries() const { return Long(factors.size()); }

    void for_each_term(int i, auto visit) const {
        for (std::size_t k = variables.start[i], end = variables.start[i + 1]; k < end; ++k)
            visit(variables.items[k], factors[k]);
    }

    double slack(int i, const Reals& x) const {
        double sum = -least[i];
        for_each_term(i, [&](int v, int factor) { sum += factor * x[v]; });
        return sum;
    }

    void add(const Inequality& row) {
        variables.items.insert(variables.items.end(), row.variables.begin(), row.variables.end());
        variables.end_row();
        factors.insert(factors.end(), row.factors.begin(), row.factors.end());
        least.push_back(row.least);
    }

    Inequalities selected(const Ints& rows) const {
        Inequalities kept;
        for (int i : rows) {
            for_each_term(variables.checked(i), [&](int v, int factor) {
                kept.variables.items.push_back(v);
                kept.factors.push_back(factor);
            });
            kept.variables.end_row();
            kept.least.push_back(least[i]);
        }
        return kept;
    }
};

// A variable is 0, 1 or FREE.
constexpr int FREE = -1;

// What multipliers prove for the solutions with some variables fixed. All is in units of 1 / scale.
struct DualBound {
    Long scale;
    Long value = 0;
    Longs reduced_costs;

    // The largest scale at which no sum below can overflow. It is under 1 for absurd multipliers.
    static double largest_scale(const Inequalities& rows, const Longs& costs, const Reals& duals) {
        double size = 1;
        for (Long cost : costs) size += std::abs(double(cost));
        for (int i = 0; i < rows.count(); ++i) {
            if (!(duals[i] > 0)) continue;
            double terms = std::abs(rows.least[i]);
            rows.for_each_term(i, [&](int, int factor) { terms += std::abs(factor); });
            size += terms * (duals[i] + 1);
        }
        return std::min(0x1p61 / size, 0x1p30);
    }

    DualBound(const Inequalities& rows, const Longs& costs, const Reals& duals, const Ints& fixed)
        : reduced_costs(costs) {
        if (int(duals.size()) != rows.count() || fixed.size() != costs.size())
            throw std::invalid_argument("each row needs a multiplier, and each variable a state");
        double largest = largest_scale(rows, costs, duals);
        scale = largest >= 1 ? Long(largest) : 1;
        for (Long& cost : reduced_costs) cost *= scale;
        for (int i = 0; largest >= 1 && i < rows.count(); ++i) {
            if (!(duals[i] > 0)) continue;
            Long multiplier = std::llround(duals[i] * double(scale));
            value += multiplier * rows.least[i];
            rows.for_each_term(i, [&](int v, int by) { reduced_costs[v] -= multiplier * by; });
        }
        for (std::size_t v = 0; v < costs.size(); ++v)
            if (fixed[v] == FREE ? reduced_costs[v] < 0 : fixed[v]) value += reduced_costs[v];
    }

    // The least multiple of `step` that is at least the value, raised by `more`.
    Long rounded_up(Long step, Long more = 0) const {
        auto divided = [](Long a, Long b) { return a / b + (a % b > 0); };
        return divided(divided(value + more, scale), step) * step;
    }
};

}  // namespace clawds::linear
