// Local search for a cheap cover, with element weighting. It holds a set just cheaper than the
// best cover. A step removes the least useful member, covers open elements as far as the cost
// allows, and makes one element that is still open weigh more.
#pragma once
#include <random>

#include "base/bag.hpp"
#include "base/heap.hpp"
#include "cover/cover.hpp"

namespace clawds::cover {

class LocalSearch {
    static constexpr Long FIRST_WEIGHT = 100;  // a weight rises by 1, so the weights change slowly
    static constexpr Long TABU = 2;            // the steps for which a removed candidate stays out

    struct Element {
        int hits = 0, owner = 0;  // its chosen coverers, and their xor
        Long weight = FIRST_WEIGHT;
    };
    struct Candidate {
        Long score = 0;  // the weight that adding it would cover, or removing it uncover
        Long moved = 0;  // the step at which it last changed sides
        double per_cost;
        bool is_stale = false;
    };
    const Cover& cover;
    std::vector<Element> elements;
    std::vector<Candidate> candidates;
    Bag uncovered;
    Heap<std::pair<float, Long>> chosen;  // by worth and age, without the newest
    int newest = -1;                      // it may not leave before another has come
    Ints stale;                           // the chosen whose worth has changed since it was filed
    BestSet record;
    std::minstd_rand random;
    Long cost = 0, best_cost = 0, step = 0;

    // Adds a candidate (direction 1) or removes it (-1).
    void move(int c, int direction, Poll& poll) {
        bool adding = direction > 0;
        record.flip(c);
        cost += direction * cover.costs[c];
        Long own = candidates[c].score, work = 0;
        for (int e : cover.covered[c]) {
            Element& element = elements[e];
            int others = adding ? element.hits++ : --element.hits;
            int other = adding ? element.owner : element.owner ^ c;
            Long change = direction * element.weight;
            element.owner ^= c;
            if (others == 1) {
                candidates[other].score -= change;
                if (!std::exchange(candidates[other].is_stale, true)) stale.push_back(other);
            }
            if (others > 0) continue;
            adding ? uncovered.remove(e) : uncovered.add(e);
            for (int rival : cover.coverers[e]) candidates[rival].score -= change;
            work += 10 + 2 * cover.coverers.length(e);
        }
        candidates[c].score = own;
        candidates[c].moved = step;
        poll.tick(100 + work + 4 * cover.covered.length(c));
    }

    double worth(int c) const { return double(candidates[c].score) * candidates[c].per_cost; }

    int best_to_add() {
        auto key = [&](int c) {
            return std::tuple(candidates[c].moved + TABU < step, worth(c), -candidates[c].moved);
        };
        return std::ranges::max(cover.coverers[uncovered.pick(random)], {}, key);
    }

    void file(int c) { chosen.set(c, {float(worth(c)), candidates[c].moved}); }

    void add(int c, Poll& poll) {
        move(c, 1, poll);
        if (newest >= 0) file(newest);
        newest = c;
    }

    void remove_least_useful(Poll& poll) {
        if (chosen.empty() && newest < 0) return;
        poll.tick(100 + 20 * stale.size());
        for (int c : stale) {
            candidates[c].is_stale = false;
            if (chosen.has(c)) file(c);
        }
        stale.clear();
        move(chosen.empty() ? std::exchange(newest, -1) : chosen.pop(), -1, poll);
    }

public:
    LocalSearch(const Cover& cover, const Ints& start)
        : cover(cover),
          elements(cover.elements()),
          uncovered(cover.elements()),
          chosen(cover.candidates()),
          record(cover.candidates()) {
        cover.hits(start);
        for (int e = 0; e < cover.elements(); ++e) uncovered.add(e);
        for (int c = 0; c < cover.candidates(); ++c)
            candidates.push_back({cover.covered.length(c) * FIRST_WEIGHT, -TABU - 1,
                                  1 / (double(cover.costs[c]) + 1e-9)});
        Poll unwatched;
        for (int c : start) add(c, unwatched);
        record.save();
        best_cost = cost;
    }

    Long least_cost() const { return best_cost; }
    Ints best() const { return record.members(); }

    // Goes on for `work`, or until a cover costs at most `goal`.
    void run(Long goal, Long work, Poll& poll) {
        for (goal = std::max<Long>(goal, 0); best_cost > goal && poll.work < work; ++step) {
            remove_least_useful(poll);
            if (!uncovered.items.empty()) add(best_to_add(), poll);
            while (cost >= best_cost) remove_least_useful(poll);
            while (!uncovered.items.empty()) {
                int c = best_to_add();
                if (cost + cover.costs[c] >= best_cost) break;
                add(c, poll);
            }
            if (uncovered.items.empty()) {
                record.save();
                best_cost = cost;
            } else {
                int e = uncovered.pick(random);
                ++elements[e].weight;
                for (int c : cover.coverers[e]) ++candidates[c].score;
            }
        }
    }
};

}  // namespace clawds::cover
