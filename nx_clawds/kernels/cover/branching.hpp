// Branch and bound on bitsets for a cover with few members, which may have to form a given shape
// in a graph on the candidates.
//
// The gain of a candidate is the number of open elements that it covers. If k more members fit the
// limit, the k largest gains must add up to the open elements. Gains only fall along a branch, so a
// node rates the candidates in the order of its parent's gains, and stops as soon as it can.
//
// A node branches on the shortest of these lists: the coverers of one open element; the candidates
// that can be the member with the largest gain; for a connected cover, the neighbours of a
// component.
#pragma once
#include <random>

#include "base/block.hpp"
#include "cover/bit_cover.hpp"

namespace clawds::cover {

// WORDS is the length of a set, so that loops over it unroll; 0 stands for any length.
template <int WORDS>
class Branching {
    static constexpr int FEW = 16;   // the most members for which the largest gains are summed
    static constexpr int SHORT = 8;  // near the leaves, a list this short is not worth improving
    struct Rated {
        int gain, candidate;
    };
    struct Node {
        Words open;                // the elements that are not covered
        Words allowed;             // the candidates that may be chosen
        Long room;                 // the cost that may still be spent
        std::vector<Rated> rated;  // the first `count` hold the useful candidates, by falling gain
        int count;
        Ints branches;  // the first `width` are to be tried in turn
        int width;
    };
    const BitCover& problem;
    Poll& poll;
    std::vector<Node> nodes;  // one for each depth
    Ints chosen;
    // Scratch space: candidates in no order, counts by gain, candidates, prices, and sets.
    std::vector<Rated> fresh;
    Ints starts, starters;
    std::vector<std::pair<Long, int>> priced;
    Words scratch, component, border;
    Long work = 0;  // not yet passed on to the poll

    int words() const { return WORDS ? WORDS : problem.words; }
    const Word* covered(int c) const { return &problem.covered[c * words()]; }
    const Word* coverers(int e) const { return &problem.coverers[e * words()]; }
    const Word* neighbours(int c) const { return &problem.neighbours[c * words()]; }

    int common(const Word* a, const Word* b) const {
        int count = 0;
        for (int i = 0; i < words(); ++i) count += std::popcount(a[i] & b[i]);
        return count;
    }

    int most_members(Long room) const {
        const Longs& cheapest = problem.cheapest;
        int k = 0;
        while (k <= FEW && k + 1 < int(cheapest.size()) && cheapest[k + 1] <= room) ++k;
        return k;
    }

    // Rates the parent's candidates into `fresh`, from place `count` on, while their old gain is at
    // least `least`. Returns the largest gain. One that is not allowed gets -1.
    int rate(const Node& parent, const Node& node, int least, int& count) {
        const Word *open = node.open.data(), *allowed = node.allowed.data();
        const Rated *from = parent.rated.data() + count, *end = parent.rated.data() + parent.count;
        Rated* to = fresh.data() + count;
        int most = 0;
        for (; from != end && from->gain >= least; ++from, ++to) {
            int c = from->candidate, gain = common(covered(c), open) | -!has_bit(allowed, c);
            *to = {gain, c};
            most = std::max(most, gain);
        }
        work += 20 + (to - fresh.data() - count) * (2 + words() / 3);
        count = int(to - fresh.data());
        return most;
    }

    // A counting sort into the node, of the fresh candidates with gains from `least` to `most`.
    void sort_into(Node& node, int count, int least, int most) {
        int kept = 0;
        for (Rated each : std::span(fresh.data(), count)) {
            fresh[kept] = each;
            kept += each.gain >= least;
        }
        std::fill_n(starts.data(), most - least + 2, 0);
        for (Rated each : std::span(fresh.data(), kept)) ++starts[most - each.gain + 1];
        std::partial_sum(starts.data(), starts.data() + most - least + 1, starts.data());
        for (Rated each : std::span(fresh.data(), kept))
            node.rated[starts[most - each.gain]++] = each;
        node.count = kept;
        work += 40 + count + 4 * kept;
    }

    // Whether an allowed candidate, which may be c, covers all open elements that c does not.
    bool has_partner(const Node& node, int c) {
        work += 12 + 2 * words();
        // The candidates are tried a block at a time, so that the block stays in registers.
        constexpr int BLOCK = WORDS ? WORDS : 2;
        for (int first = 0; first < words(); first += BLOCK) {
            Block<BLOCK> left(&node.allowed[first]);
            int i = 0;
            for (; i < words() && left.any(); ++i)
                for (Word w = node.open[i] & ~covered(c)[i]; w; w &= w - 1)
                    left.keep(coverers(64 * i + lowest(w)) + first);
            if (i == words() && left.any()) return true;
        }
        return false;
    }

    // Of two members one gains at least `half`. Most nodes end here, before anything is sorted.
    bool has_pair(const Node& node, int count, int half) {
        int leading = 0;
        for (Rated each : std::span(fresh.data(), count)) {
            starters[leading] = each.candidate;
            leading += each.gain >= half;
        }
        return std::any_of(starters.data(), starters.data() + leading,
                           [&](int c) { return has_partner(node, c); });
    }

    // Keeps the candidates that k members can use to cover `need` elements. False if they cannot.
    bool keep_useful(const Node& parent, Node& node, int need, int k) {
        int least = problem.shape != Shape::CONNECTED, count = 0;
        int average = k > FEW ? least : (need + k - 1) / k,
            most = rate(parent, node, average, count);
        if (most < average || (k == 2 && !has_pair(node, count, average))) return false;
        if (k <= FEW) {
            least = std::max(least, need - (k - 1) * most);
            rate(parent, node, least, count);
        }
        sort_into(node, count, least, most);
        if (k <= FEW) {  // a candidate is useless if it falls short even beside the k - 1 best
            for (int i = 0; i < std::min(k - 1, node.count); ++i) need -= node.rated[i].gain;
            if (need > (node.count >= k ? node.rated[k - 1].gain : 0)) return false;
            while (node.count > 0 && node.rated[node.count - 1].gain < need) --node.count;
        }
        std::fill_n(node.allowed.data(), words(), 0);
        for (Rated each : std::span(node.rated.data(), node.count))
            add_bit(node.allowed.data(), each.candidate);
        return true;
    }

    // Each open element pays at least the least cost per gain of its coverers, rounded down.
    bool is_too_dear(const Node& node) {
        constexpr Long SCALE = 256;
        int count = 0;
        for (auto [gain, c] : std::span(node.rated.data(), node.count))
            if (gain > 0) priced[count++] = {SCALE * problem.costs[c] / gain, c};
        if (!problem.has_equal_costs) std::sort(priced.data(), priced.data() + count);
        std::ranges::copy(node.open, scratch.begin());
        Long total = 0;
        for (auto [price, c] : std::span(priced.data(), count)) {
            total += price * common(covered(c), scratch.data());
            for (int i = 0; i < words(); ++i) scratch[i] &= ~covered(c)[i];
        }
        work += count * (25 + words());
        return total > SCALE * node.room;
    }

    // Leaves the neighbours of the last member's component in `border`. True if it holds them all.
    bool is_connected() {
        std::fill_n(component.data(), words(), 0);
        std::fill_n(border.data(), words(), 0);
        add_bit(border.data(), chosen.back());
        std::size_t size = 0;
        for (bool grew = true; std::exchange(grew, false); work += 3 * chosen.size())
            for (int c : chosen) {
                if (!has_bit(border.data(), c) || has_bit(component.data(), c)) continue;
                add_bit(component.data(), c);
                for (int i = 0; i < words(); ++i) border[i] |= neighbours(c)[i];
                ++size;
                grew = true;
            }
        work += size * (2 + words());
        return size == chosen.size();
    }

    // How many candidates gain enough, with the k - 1 after them, to be the largest member.
    static int leaders(const Node& node, int need, int k) {
        auto gain = [&](int i) { return i < node.count ? node.rated[i].gain : 0; };
        int sum = 0, count = 0;
        for (int i = 0; i < k; ++i) sum += gain(i);
        for (; count < node.count && sum >= need; ++count) sum += gain(count + k) - gain(count);
        return count;
    }

    void choose_branches(Node& node, int need, int k) {
        int width = k <= FEW ? leaders(node, need, k) : node.count;
        const Word *allowed = node.allowed.data(), *only = allowed;
        auto consider = [&](const Word* list) {
            if (int count = common(list, allowed); count < width)
                std::tie(width, only) = std::pair(count, list);
        };
        if (problem.shape == Shape::CONNECTED) {
            is_connected();
            consider(border.data());
        }
        for (int i = 0; i < words() && width > (k > 3 ? 0 : SHORT); ++i)
            for (Word w = node.open[i]; w; w &= w - 1, work += 2 + words() / 4)
                consider(coverers(64 * i + lowest(w)));
        for (int i = 0; width > 0; ++i) {
            int c = node.rated[i].candidate;
            if (!has_bit(only, c)) continue;
            --width;
            if (problem.costs[c] <= node.room) node.branches[node.width++] = c;
        }
    }

    // Fills the node that follows the choice of c. Returns whether `chosen` is a solution.
    HOT bool expand(const Node& parent, int c, Node& node) {
        for (int i = 0; i < words(); ++i) {
            node.open[i] = parent.open[i] & ~covered(c)[i];
            node.allowed[i] = parent.allowed[i];
            if (problem.shape == Shape::INDEPENDENT) node.allowed[i] &= ~neighbours(c)[i];
            if (problem.shape == Shape::CLIQUE) node.allowed[i] &= neighbours(c)[i];
        }
        node.room = parent.room - problem.costs[c];
        node.width = 0;
        if (node.room < 0) return false;
        int need = common(node.open.data(), node.open.data()), k = most_members(node.room);
        if (need == 0 && (problem.shape != Shape::CONNECTED || is_connected())) return true;
        if (k == 0 || !keep_useful(parent, node, need, k)) return false;
        if ((k <= FEW && problem.has_equal_costs) || !is_too_dear(node))
            choose_branches(node, need, k);
        return false;
    }

    Node blank() const {
        std::size_t candidates = problem.costs.size();
        poll.work += 10 * candidates;
        return {Words(words()),
                Words(words()),
                0,
                std::vector<Rated>(candidates),
                0,
                Ints(candidates),
                0};
    }

    // Chooses branch i of the deepest node, and bans it for the branches after it.
    bool descend(int i) {
        std::size_t depth = chosen.size();
        if (nodes.size() == depth + 1) nodes.push_back(blank());
        int c = nodes[depth].branches[i];
        drop_bit(nodes[depth].allowed.data(), c);
        chosen.push_back(c);
        bool is_solution = expand(nodes[depth], c, nodes[depth + 1]);
        poll.tick(std::exchange(work, 30));
        return is_solution;
    }

    // The same without trying the branches before it.
    bool jump_to(int i) {
        Node& node = nodes[chosen.size()];
        for (int j = 0; j < i; ++j) drop_bit(node.allowed.data(), node.branches[j]);
        return descend(i);
    }

    void restart() {
        chosen.clear();
        for (int c : problem.first_choices) add_bit(nodes[0].allowed.data(), c);
    }

public:
    Branching(const BitCover& problem, Long limit, Poll& poll)
        : problem(problem),
          poll(poll),
          nodes{blank()},
          fresh(problem.costs.size()),
          starts(problem.elements + 2),
          starters(fresh.size()),
          priced(fresh.size()),
          scratch(words()),
          component(scratch),
          border(scratch) {
        Node& root = nodes[0];
        root.room = std::min(limit, problem.cheapest.back());
        for (int e = 0; e < problem.elements; ++e) add_bit(root.open.data(), e);
        for (int c = 0; c < int(fresh.size()); ++c) {
            fresh[c] = {common(covered(c), root.open.data()), c};
            add_bit(root.allowed.data(), c);
        }
        sort_into(root, int(fresh.size()), 0, problem.elements);
        root.branches = problem.first_choices;
        root.width = int(root.branches.size());
    }

    std::optional<Ints> solution;

    // Whether the task was finished. It is not if it led to a `solution`, or passed `most_work`.
    bool run(int task, Long most_work) {
        restart();
        Ints next{0};  // for each depth from 1 on, the branch to try
        for (bool is_solution = jump_to(task); !is_solution;) {
            while (next.back() == nodes[chosen.size()].width) {
                next.pop_back();
                chosen.pop_back();
                if (next.empty()) return true;
            }
            if (poll.work > most_work) return false;
            is_solution = descend(next.back()++);
            next.push_back(0);
        }
        solution = chosen;
        return false;
    }

    // Knuth's estimate of the work of all tasks, from random paths that take about `most_work`.
    double estimate(Long most_work) {
        std::minstd_rand random;
        double total = 0, paths = 0;
        for (; paths == 0 || poll.work < most_work; ++paths) {
            restart();
            for (double like = 1; int width = nodes[chosen.size()].width;) {
                Long before = poll.work;
                if (paths == 0 && before > 16 * most_work) return 1e30;  // too deep to try
                like *= width;
                jump_to(int(random() % width));
                total += like * double(poll.work - before);
            }
        }
        return total / paths;
    }
};

// Calls `use` with a search whose sets have the problem's length.
auto with_branching(const BitCover& problem, Long limit, Poll& poll, auto use) {
    switch (problem.words) {
        case 2:
            return use(Branching<2>(problem, limit, poll));
        case 4:
            return use(Branching<4>(problem, limit, poll));
        case 6:
            return use(Branching<6>(problem, limit, poll));
        case 8:
            return use(Branching<8>(problem, limit, poll));
        default:
            return use(Branching<0>(problem, limit, poll));
    }
}

}  // namespace clawds::cover
