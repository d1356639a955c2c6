// {0,1/2} cuts (Caprara and Fischetti, 1996): add some rows and some bounds -x >= -1, halve, and
// round everything up. That is valid for any choice, so the search below can only propose.
//
// The cut is violated if the sum has an odd right side, and if the slacks of its rows and the
// distances from 0 or 1 of its odd variables total under 1. Gaussian elimination modulo 2 seeks
// such sums, as in Koster, Zymolka and Kutschka (2009). They include odd cycles and odd sets.
#pragma once
#include <map>
#include <random>

#include "linear/inequalities.hpp"

namespace clawds::linear {

// Half the sum of some rows. An odd variable above 1/2 is made even by its upper bound, and
// joins `bounded` if that is given.
inline Inequality halved_sum(const Inequalities& rows, const Ints& summands, const Reals& x,
                             Ints* bounded = nullptr) {
    std::map<int, int> sum;
    int least = 0;
    for (int i : summands) {
        rows.for_each_term(i, [&](int v, int factor) { sum[v] += factor; });
        least += rows.least[i];
    }
    auto halved = [](int a) { return (a + 1) >> 1; };
    Inequality cut;
    for (auto [v, factor] : sum) {
        int bound = factor % 2 && x[v] > 0.5;
        least -= bound;
        if (bound && bounded) bounded->push_back(v);
        if (halved(factor - bound) == 0) continue;
        cut.variables.push_back(v);
        cut.factors.push_back(halved(factor - bound));
    }
    cut.least = halved(least);
    return cut;
}

class OddSums {
    static constexpr double MOST_LOSS = 0.9;          // a sum that loses more is hardly violated
    static constexpr std::size_t MOST_SUMMANDS = 30;  // longer sums make dense cuts

    struct Sum {
        Ints summands;  // sorted
        Ints odd;       // the places in `distance` of its odd variables, sorted
        bool has_odd_side;
        double slack;
        bool is_retired = false;
    };
    Poll& poll;
    Reals slacks;    // for each row
    Reals distance;  // from 0 or 1 of each fractional variable, in the order of elimination
    std::vector<Sum> sums;
    std::vector<Ints> holders;  // for each such variable, at least the sums in which it is odd
    Ints scratch;

    void add_modulo_2(Ints& to, const Ints& from) {
        scratch.clear();
        std::ranges::set_symmetric_difference(to, from, std::back_inserter(scratch));
        poll.tick(30 + 3 * (to.size() + from.size()));
        to.swap(scratch);
    }

    void look_at(Sum& sum) {
        double loss = sum.slack;
        for (auto v = sum.odd.begin(); v != sum.odd.end() && loss < MOST_LOSS; ++v)
            loss += distance[*v];
        if (!sum.has_odd_side || loss >= MOST_LOSS) return;
        found.emplace_back((loss - 1) / (2 + std::sqrt(double(sum.summands.size()))), sum.summands);
    }

    void eliminate(int v) {
        Ints at = std::move(holders[v]);
        std::ranges::sort(at);
        at.erase(std::ranges::unique(at).begin(), at.end());
        std::erase_if(at, [&](int i) {
            return sums[i].is_retired || !std::ranges::binary_search(sums[i].odd, v);
        });
        if (at.size() < 2) return;
        Sum& pivot = sums[std::ranges::min(at, {}, [&](int i) {
            return sums[i].slack + 0.003 * double(sums[i].odd.size() + sums[i].summands.size());
        })];
        if (pivot.slack > distance[v]) return;  // leaving v odd loses less
        pivot.is_retired = true;
        for (int i : at) {
            Sum& sum = sums[i];
            if (&sum == &pivot) continue;
            add_modulo_2(sum.summands, pivot.summands);
            sum.slack = 0;
            for (int row : sum.summands) sum.slack += slacks[row];
            sum.is_retired = sum.slack >= MOST_LOSS || sum.summands.size() > MOST_SUMMANDS;
            if (sum.is_retired) continue;
            add_modulo_2(sum.odd, pivot.odd);
            sum.has_odd_side ^= pivot.has_odd_side;
            for (int u : pivot.odd)
                if (u > v) holders[u].push_back(i);
            look_at(sum);
        }
    }

public:
    std::vector<std::pair<double, Ints>> found;  // the rows of each violated sum, the best first

    OddSums(const Inequalities& rows, const Reals& x, std::minstd_rand& random, Poll& poll)
        : poll(poll) {
        auto distance_of = [&](int v) { return std::min(x[v], 1 - x[v]); };
        Ints place(x.size(), -1);
        auto key = [&](int v) { return -distance_of(v) * (1 + 1e-3 * double(random() % 100)); };
        for (int v : sorted_by(int(x.size()), key)) {
            if (distance_of(v) < 0.01) break;
            place[v] = int(distance.size());
            distance.push_back(distance_of(v));
        }
        holders.resize(distance.size());
        for (int i = 0; i < rows.count(); ++i) {
            slacks.push_back(std::max(rows.slack(i, x), 0.0));
            if (slacks[i] >= MOST_LOSS) continue;
            Sum sum{{i}, {}, rows.least[i] % 2 != 0, slacks[i]};
            rows.for_each_term(i, [&](int v, int factor) {
                sum.has_odd_side ^= factor % 2 && x[v] > 0.5;
                if (factor % 2 && place[v] >= 0) sum.odd.push_back(place[v]);
            });
            if (sum.odd.empty()) continue;
            std::ranges::sort(sum.odd);
            for (int v : sum.odd) holders[v].push_back(int(sums.size()));
            look_at(sums.emplace_back(std::move(sum)));
        }
        poll.tick(100 * x.size() + 100 * rows.count() + 5 * rows.entries());
        Long end = poll.work + 1'000'000 + 100 * rows.entries();
        for (int v = 0; v < int(distance.size()) && poll.work < end; ++v) eliminate(v);
        std::ranges::sort(found);
    }
};

}  // namespace clawds::linear
