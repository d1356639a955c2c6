// The schedule of a simulated annealing: sweeps over the candidates, while the temperature falls.
#pragma once
#include <array>
#include <cmath>
#include <random>

#include "base/bits.hpp"

namespace clawds::inline base {

class Cooling {
    // The temperatures at the start and near the end of a run, in typical costs. It ends at zero.
    static constexpr double HOT_END = 0.25, COLD_END = 0.04, QUENCH = 0.95;
    static constexpr int STAGES = 100;

    const int candidates;
    const double unit;
    std::array<float, 256> rises;  // the quantiles of how much worse a move may be

    void set_temperature(double done) {
        double heat = done < QUENCH ? unit * HOT_END * std::pow(COLD_END / HOT_END, done) : 0;
        for (double chance = 1; float& rise : rises) {
            rise = float(-heat * std::log(chance));
            chance *= &rise < &rises[240] ? 1 - 1 / (256 * chance) : 0.65;
        }
    }

public:
    std::minstd_rand random;

    Cooling(int candidates, double unit, unsigned seed)
        : candidates(candidates), unit(unit), random(seed + 1) {}

    // How much worse the next move may be, at so many times the temperature.
    Long rise(float heat = 1) { return Long(std::min(heat * rises[random() >> 8 & 255], 1e18f)); }

    // Calls `try_move` on one candidate after another, which changes `cost`. Returns what `listed`
    // gave at the least cost, as far as that was cheap to keep.
    Ints run(Long work, Poll& poll, const Long& cost, auto listed, auto try_move) {
        if (candidates == 0) return {};
        Ints best;
        Long least = INT64_MAX, start = poll.work, next_copy = start + work / 2;
        for (int stage = 0, c = int(random() % candidates); stage < STAGES; ++stage) {
            if (poll.work >= start + work * (stage + 1) / STAGES) continue;
            set_temperature(double(stage) / STAGES);
            for (poll.tick(3000); poll.work < start + work * (stage + 1) / STAGES; poll.tick(5)) {
                try_move(c = c + 1 < candidates ? c + 1 : 0);
                if (cost >= least || poll.work < next_copy) continue;
                std::tie(best, least) = std::pair(listed(), cost);
                next_copy = poll.work + 20 * candidates;
            }
        }
        return cost <= least ? listed() : best;
    }
};

}  // namespace clawds::inline base
