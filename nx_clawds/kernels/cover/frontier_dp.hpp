// A dynamic program over a path decomposition, for a cover with conflicts that may also have to be
// connected. It decides one candidate after another, and keeps the cheapest way to each state.
//
// A state is all that the decided candidates mean for the others: which of the elements in between
// they cover, which candidates they rule out, and which chosen ones on the frontier are connected.
// It is two words, so the time is linear in the candidates, and exponential in the frontier.
#pragma once
#include <array>

#include "cover/orders.hpp"
#include "cover/program.hpp"

namespace clawds::cover {

class FrontierDp {
    static constexpr int FRONTIER = 14;            // its vertices each have a label of four bits
    static constexpr Word CLOSED = Word{1} << 63;  // in the labels: a component has been finished

    // The decision on one candidate. Bits of the flags, and places on the frontier, are reused.
    struct Step {
        int candidate;
        Word barred = 0;   // the flag that rules it out
        Word sets = 0;     // the flags of its elements, and of its conflicts ahead
        Word due = 0;      // the flags of the elements whose last coverer it is
        int place = 0;     // its own on the frontier
        Word linked = 0;   // a bit for the place of each neighbour behind
        Word leaving = 0;  // and for each place whose last neighbour it is
    };
    struct State {
        Word flags, labels;  // a label is 0 for a vertex that is not chosen
        Long cost;
    };
    const Program& program;
    const Graph* graph;
    std::vector<Step> steps;
    std::vector<State> states{{}};
    // For each step and state: twice the number of the state before, and 1 more if it chose.
    std::vector<Ints> trail;
    std::size_t stored = 0;

    Ints narrow_candidate_order(Poll& poll) const {
        Pairs links = (graph ? *graph : program.conflicts).edges();
        for (int e = 0; e < program.elements(); ++e)
            for (int c : program.coverers[e]) links.emplace_back(program.coverers[e][0], c);
        poll.tick(50 * links.size());
        Ints order =
            narrow_order(from_edges(program.candidates(), links), 100 * program.entries(), poll);
        if (!graph) return order;
        // The labels are on decided vertices, which are the frontier of the opposite order.
        MeasuredOrder forward(*graph, order), backward(*graph, {order.rbegin(), order.rend()});
        return (forward.crowding() < backward.crowding() ? backward : forward).vertices;
    }

    // False if the frontier does not fit.
    bool plan(const Ints& order) {
        Word free_flags = ~Word{0}, free_places = first_bits(FRONTIER);
        Words element_flag(program.elements()), bar_flag(order.size()), place(order.size());
        Ints coverers_left, ahead;
        std::vector<char> is_decided(order.size());
        for (int e = 0; e < program.elements(); ++e)
            coverers_left.push_back(program.coverers.length(e));
        for (int c = 0; graph && c < graph->order(); ++c) ahead.push_back(graph->degree(c));
        bool has_room = true;
        auto claim = [&](Word& own, Word& free) {
            if (!own) free ^= own = free & -free;
            has_room &= own != 0;
            return own;
        };
        for (int c : order) {
            Step step{c, bar_flag[c]};
            is_decided[c] = true;
            for (int e : program.covered[c]) {
                step.sets |= claim(element_flag[e], free_flags);
                if (--coverers_left[e] == 0) step.due |= element_flag[e];
            }
            for (int u : program.conflicts[c])
                if (!is_decided[u]) step.sets |= claim(bar_flag[u], free_flags);
            if (graph) {
                step.place = lowest(claim(place[c], free_places));
                for (int u : (*graph)[c]) {
                    if (!is_decided[u]) continue;
                    step.linked |= place[u];
                    --ahead[c];
                    if (--ahead[u] == 0) step.leaving |= place[u];
                }
                if (ahead[c] == 0) step.leaving |= place[c];
            }
            if (!has_room) return false;
            free_flags |= step.due | step.barred;
            free_places |= step.leaving;
            steps.push_back(step);
        }
        return true;
    }

    // The labels after a step, numbered as they first appear. Nothing, if a component is cut off.
    static std::optional<Word> relabelled(Word labels, const Step& step, bool is_chosen) {
        if (labels & CLOSED) return is_chosen ? std::nullopt : std::optional(labels);
        auto label_at = [&](int place) { return int(labels >> 4 * place & 15); };
        Word merged = 0;  // a bit for each label that joins the new vertex, whose label is 15
        for (Word w = is_chosen ? step.linked : 0; w; w &= w - 1)
            merged |= bit(label_at(lowest(w)));
        labels |= Word(is_chosen ? 15 : 0) << 4 * step.place;
        std::array<Word, 16> renamed{};
        Word result = 0, count = 0, seen = 0;
        for (int place = 0; labels >> 4 * place; ++place) {
            if (!label_at(place)) continue;
            int label = merged & bit(label_at(place)) ? 15 : label_at(place);
            seen |= bit(label);
            if (step.leaving & bit(place)) continue;
            if (!renamed[label]) renamed[label] = ++count;
            result |= renamed[label] << 4 * place;
        }
        if (Word(std::popcount(seen)) == count) return result;
        return std::has_single_bit(seen) ? std::optional(CLOSED) : std::nullopt;
    }

    void take(const Step& step, Poll& poll) {
        std::vector<State> next;
        Ints& ways = trail.emplace_back();
        Ints slots(std::bit_ceil(4 * states.size()), -1);
        auto reach = [&](State state, int way) {
            Word hash = (state.flags * 0x9e3779b97f4a7c15 ^ state.labels) * 0xbf58476d1ce4e5b9;
            for (std::size_t i = hash >> 32;; ++i) {
                int& at = slots[i & (slots.size() - 1)];
                if (at < 0) {
                    at = int(next.size());
                    next.push_back(state);
                    return ways.push_back(way);
                }
                if (next[at].flags != state.flags || next[at].labels != state.labels) continue;
                if (state.cost < next[at].cost)
                    std::tie(next[at], ways[at]) = std::pair(state, way);
                return;
            }
        };
        for (int way = 0; way < 2 * int(states.size()); ++way) {
            auto [flags, labels, cost] = states[way / 2];
            bool is_chosen = way % 2;
            poll.tick((graph ? 40 : 15) + (states.size() > 30'000 ? 60 : 0));  // cache misses
            if (is_chosen && flags & step.barred) continue;
            flags |= is_chosen ? step.sets : 0;
            if (step.due & ~flags) continue;
            if (auto after = graph ? relabelled(labels, step, is_chosen) : Word{0})
                reach({flags & ~(step.due | step.barred), *after,
                       cost + is_chosen * program.costs[step.candidate]},
                      way);
        }
        stored += ways.capacity();
        states = std::move(next);
        poll.tick(200);
    }

public:
    bool fits;  // false if the frontier is too wide, or the tables have become too large

    // A solution must be connected in the graph, if there is one.
    FrontierDp(const Program& program, const Graph* graph, Poll& poll)
        : program(program), graph(graph) {
        if (graph && graph->order() != program.candidates())
            throw std::invalid_argument("the graph must have a vertex for each candidate");
        fits = plan(narrow_candidate_order(poll));
    }

    // Goes on for `work`, within so many bytes. Returns an estimate of the work left, or 0.
    double advance(Long work, std::size_t bytes, Poll& poll) {
        while (fits && trail.size() < steps.size() && poll.work < work) {
            fits = 4 * stored + 150 * states.size() < bytes;
            if (fits) take(steps[trail.size()], poll);
        }
        return double(steps.size() - trail.size()) * (200 + 80 * double(states.size()));
    }

    // Once no work is left: an optimum, or nothing if there is no solution.
    std::optional<Ints> optimum() const {
        if (!fits || trail.size() < steps.size()) throw std::logic_error("it has not finished");
        if (states.empty()) return {};
        Ints chosen;
        auto state = std::ranges::min_element(states, {}, &State::cost) - states.begin();
        for (std::size_t i = steps.size(); i-- > 0; state = trail[i][state] / 2)
            if (trail[i][state] % 2) chosen.push_back(steps[i].candidate);
        return chosen;
    }
};

}  // namespace clawds::cover
