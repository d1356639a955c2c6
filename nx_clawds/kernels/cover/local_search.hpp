// Local search for a cheap cover, with element weighting. It holds a set just cheaper than the
// best cover, swaps candidates in and out, and makes the elements that stay uncovered weigh more.
#pragma once
#include <random>

#include "base/bag.hpp"
#include "cover/cover.hpp"

namespace clawds::cover {

class LocalSearch {
    struct Element {
        int hits = 0, owner = 0;  // its chosen coverers, and their xor
        Long weight = 1;
    };
    struct Candidate {
        Long score = 0;  // the weight that adding it would cover, or removing it uncover
        Long moved = 0;  // the step at which it last changed sides
        double per_cost;
        bool is_fresh = true;  // whether its score has changed since it was removed
    };
    // So many of the chosen are compared for a removal, beside those that the last move relieved.
    static constexpr int SAMPLE = 50;

    const Cover& cover;
    std::vector<Element> elements;
    std::vector<Candidate> candidates;
    Bag chosen, uncovered;
    Ints relieved;  // the chosen that have lost an element of their own in this step
    BestSet record;
    std::minstd_rand random;
    Long cost = 0, best_cost = 0, step = 0;

    // Adds a candidate (direction 1) or removes it (-1).
    void move(int c, int direction, Poll& poll) {
        bool adding = direction > 0;
        adding ? chosen.add(c) : chosen.remove(c);
        record.flip(c);
        cost += direction * cover.costs[c];
        Long own = candidates[c].score, work = 0;
        for (int e : cover.covered[c]) {
            Element& element = elements[e];
            int others = adding ? element.hits++ : --element.hits;
            int other = adding ? element.owner : element.owner ^ c;
            Long change = direction * element.weight;
            element.owner ^= c;
            if (others == 1) candidates[other].score -= change;
            if (others == 1 && adding) relieved.push_back(other);
            if (others > 0) continue;
            adding ? uncovered.remove(e) : uncovered.add(e);
            for (int rival : cover.coverers[e]) {
                candidates[rival].score -= change;
                candidates[rival].is_fresh = true;
            }
            work += 10 + 2 * cover.coverers.length(e);
        }
        candidates[c] = {own, step, candidates[c].per_cost, false};
        poll.tick(100 + work + 4 * cover.covered.length(c));
    }

    double worth(int c) const { return double(candidates[c].score) * candidates[c].per_cost; }

    int best_to_add() {
        auto key = [&](int c) {
            return std::tuple(candidates[c].is_fresh, worth(c), -candidates[c].moved);
        };
        return std::ranges::max(cover.coverers[uncovered.pick(random)], {}, key);
    }

    // The least useful of the chosen, or of a sample of them. It is `spared` only if it must be.
    int best_to_remove(int spared, Poll& poll) {
        int best = chosen.items[0];
        double least = 1e300;
        auto compare = [&](int c) {
            if (c == spared || worth(c) > least) return;
            if (worth(c) < least || candidates[c].moved < candidates[best].moved) best = c;
            least = worth(c);
        };
        int size = int(chosen.items.size());
        for (int i = 0; i < std::min(size, SAMPLE); ++i)
            compare(size <= SAMPLE ? chosen.items[i] : chosen.pick(random));
        for (int c : relieved)
            if (chosen.has(c)) compare(c);
        poll.tick(4 * (std::min(size, SAMPLE) + relieved.size()));
        return best;
    }

public:
    LocalSearch(const Cover& cover, const Ints& start)
        : cover(cover),
          elements(cover.elements()),
          chosen(cover.candidates()),
          uncovered(cover.elements()),
          record(cover.candidates()) {
        cover.hits(start);
        for (int e = 0; e < cover.elements(); ++e) uncovered.add(e);
        for (int c = 0; c < cover.candidates(); ++c)
            candidates.push_back({cover.covered.length(c), 0, 1 / (double(cover.costs[c]) + 1e-9)});
        Poll unwatched;
        for (int c : start) move(c, 1, unwatched);
        record.save();
        best_cost = cost;
    }

    Long least_cost() const { return best_cost; }
    Ints best() const { return record.members(); }

    // Goes on for `work`, or until a cover costs at most `goal`.
    void run(Long goal, Long work, Poll& poll) {
        for (goal = std::max<Long>(goal, 0); best_cost > goal && poll.work < work; ++step) {
            relieved.clear();
            int last = uncovered.items.empty() ? -1 : best_to_add();
            if (last >= 0) move(last, 1, poll);
            while (cost >= best_cost) move(best_to_remove(last, poll), -1, poll);
            if (uncovered.items.empty()) {
                record.save();
                best_cost = cost;
            }
            for (int e : uncovered.items) {
                ++elements[e].weight;
                for (int c : cover.coverers[e]) ++candidates[c].score;
                poll.tick(5 + cover.coverers.length(e));
            }
        }
    }
};

}  // namespace clawds::cover
