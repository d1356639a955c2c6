// A cover with conflicts: choose candidates of least total cost, so that each element has a chosen
// coverer and no two chosen ones are in conflict. A cost may be negative.
//
// Without conflicts it is domination, and without elements a heaviest independent set. Independent
// domination and maximal matchings need both.
#pragma once
#include "base/graph.hpp"

namespace clawds::cover {

struct Program {
    // The costs total less than this without their signs, so a sum of a few totals fits a Long.
    static constexpr Long COST_LIMIT = Long{1} << 60;

    Rows coverers;  // for each element, its candidates: at least one, in rising order, each once
    Rows covered;   // for each candidate, its elements, likewise
    Longs costs;
    Graph conflicts;  // on the candidates

    // A graph without vertices stands for no conflicts.
    Program(Rows rows, Longs prices, Graph graph = {})
        : coverers(std::move(rows)), costs(std::move(prices)), conflicts(std::move(graph)) {
        for (Long room = COST_LIMIT; Long cost : costs)
            if (cost <= -room || cost >= room)
                throw std::overflow_error("the costs total 2^60 or more");
            else
                room -= std::abs(cost);
        if (conflicts.order() == 0) conflicts.start.assign(costs.size() + 1, 0);
        if (conflicts.order() != candidates())
            throw std::invalid_argument("the graph must have a vertex for each candidate");
        coverers.make_sets([&](int, int c) { return checked(c) >= 0; });
        for (int e = 0; e < elements(); ++e)
            if (coverers[e].empty()) throw std::invalid_argument("an element has no coverer");
        covered = coverers.transposed(candidates());
    }
    int elements() const { return coverers.count(); }
    int candidates() const { return int(costs.size()); }
    Long entries() const { return Long(coverers.items.size()) + conflicts.size(); }

    int checked(int c) const {
        if (c < 0 || c >= candidates()) throw std::out_of_range("no such candidate");
        return c;
    }

    // The size of a middling cost that is not zero, or 1. Heuristics take it as their unit.
    double typical_cost() const {
        Longs sizes;
        for (Long cost : costs)
            if (cost) sizes.push_back(std::abs(cost));
        if (sizes.empty()) return 1;
        std::ranges::nth_element(sizes, sizes.begin() + sizes.size() / 2);
        return double(sizes[sizes.size() / 2]);
    }

    // For each element, the number of its coverers in a solution. Anything else is refused.
    Ints hits(const Ints& solution) const {
        Ints count(elements());
        std::vector<char> is_barred(candidates());
        for (int c : solution) {
            if (std::exchange(is_barred[checked(c)], true))
                throw std::invalid_argument("a candidate is listed twice, or is in conflict");
            for (int u : conflicts[c]) is_barred[u] = true;
            for (int e : covered[c]) ++count[e];
        }
        if (std::ranges::count(count, 0)) throw std::invalid_argument("an element is not covered");
        return count;
    }
};

}  // namespace clawds::cover
