// Dual prices: a feasible solution of the dual of a cover's linear relaxation, in integers. On each
// candidate the prices of its elements sum to at most `scale` times its cost. So by weak duality
// their total is at most `scale` times the cost of any cover. Floating point only proposes them.
#pragma once
#include "cover/cover.hpp"

namespace clawds::cover {

struct DualPrices {
    Longs of;        // the price of each element
    Long scale;      // prices are in units of 1 / scale
    Long total = 0;  // the sum of the prices

    Long bound() const { return (total + scale - 1) / scale; }

    // What an element pays if its best coverer's cost is split evenly.
    double even_part(const Cover& cover, int e) const {
        double least = 1e18;
        for (int c : cover.coverers[e])
            least = std::min(least, double(cover.costs[c] * scale) / cover.covered.length(c));
        return least;
    }

    // Rounds the fractional duals down to a feasible integer solution, then raises each by dual
    // ascent. Without fractional duals it starts from even parts.
    DualPrices(const Cover& cover, const std::vector<double>& duals) : of(cover.elements()) {
        Long all_costs = std::reduce(cover.costs.begin(), cover.costs.end(), Long{1});
        scale = std::min<Long>(720'720, (Long{1} << 60) / all_costs);  // 1 to 16 divide it
        Longs slack = cover.costs;
        for (Long& room : slack) room *= scale;
        auto raise = [&](int e, Long by) {
            for (int c : cover.coverers[e]) by = std::min(by, slack[c]);
            for (int c : cover.coverers[e]) slack[c] -= by;
            of[e] += by;
            total += by;
        };
        for (int e = 0; e < cover.elements(); ++e) {
            double price = duals.empty() ? even_part(cover, e) : duals.at(e) * double(scale);
            if (price > 0) raise(e, Long(std::min(price, 1e18)));
        }
        for (int e = 0; e < cover.elements(); ++e) raise(e, INT64_MAX);
    }
};

}  // namespace clawds::cover
