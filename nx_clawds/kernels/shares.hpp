// Shares: a whole number for each element, which sum to at most `scale` times the cost on each
// candidate. Their total is at most `scale` times the cost of any cover. Floating point only
// proposes them; the limits are enforced in integers.
#pragma once
#include "cover.hpp"

struct Shares {
    Longs of;
    Long scale, total = 0;

    // What an element pays if its best coverer's cost is split evenly.
    double even_part(const Cover& cover, int e) const {
        double least = 1e18;
        for (int c : cover.coverers[e])
            least = std::min(least, double(cover.costs[c] * scale) / cover.covered.length(c));
        return least;
    }

    // Each element gets its wish as far as there is room, and then all the room that is left.
    Shares(const Cover& cover, const std::vector<double>& wishes) : of(cover.elements()) {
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
            double wish = wishes.empty() ? even_part(cover, e) : wishes.at(e) * double(scale);
            if (wish > 0) raise(e, Long(std::min(wish, 1e18)));
        }
        for (int e = 0; e < cover.elements(); ++e) raise(e, INT64_MAX);
    }
};
