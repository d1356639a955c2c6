// Cuts from the conflicts of a program, found greedily. The conflicts are no rows until then.
//
// A clique of conflicts has at most one chosen member. If that one is chosen, an element needs one
// of its coverers that is not in conflict with the whole clique: an *implication*.
#pragma once
#include "cover/program.hpp"
#include "linear/inequalities.hpp"

namespace clawds::linear {

using cover::Program;

class ConflictCuts {
    static constexpr double VIOLATION = 0.02;
    const Program& program;
    const Graph& conflicts;
    const Reals& x;
    Poll& poll;
    Graph support;  // the conflicts between the candidates that have a value
    Ints common;    // the candidates in conflict with the whole clique so far

    void keep_conflicts_of(int v, const Graph& graph) {
        auto row = graph[v];
        auto at = row.begin();
        bool is_short = row.size() < 8 * common.size();
        poll.tick(20 + (is_short ? 2 * (row.size() + common.size()) : 20 * common.size()));
        std::erase_if(common, [&](int u) {
            if (is_short)
                while (at != row.end() && *at < u) ++at;
            else
                at = std::lower_bound(at, row.end(), u);
            return at == row.end() || *at != u;
        });
    }

    // Extends a clique within `common`, largest values first. Returns what they add.
    double extend(Ints& clique, const Graph& graph) {
        double sum = 0;
        while (!common.empty()) {
            auto key = [&](int u) { return x[u] + 1e-7 * conflicts.degree(u); };
            clique.push_back(std::ranges::max(common, {}, key));
            sum += x[clique.back()];
            keep_conflicts_of(clique.back(), graph);
        }
        return sum;
    }

    void start_at(int v) {
        common.assign(conflicts[v].begin(), conflicts[v].end());
        poll.tick(20 + 3 * common.size());
    }

    // For element e and a candidate w, which is in conflict with some of its coverers.
    std::optional<Inequality> implication(int e, int w) {
        Inequality cut{{}, {}, 0};
        double slack = -x[w];
        common.assign(support[w].begin(), support[w].end());
        for (int c : program.coverers[e]) {
            if (c == w) return {};
            if (x[c] <= VIOLATION) continue;
            if (support.has_edge(w, c))
                keep_conflicts_of(c, support);
            else
                slack += x[c];
        }
        std::erase_if(common,
                      [&](int u) { return std::ranges::binary_search(program.coverers[e], u); });
        Ints clique{w};
        if (slack - extend(clique, support) > -VIOLATION) return {};
        for (int c : program.coverers[e])
            if (!std::ranges::all_of(clique, [&](int u) { return conflicts.has_edge(u, c); }))
                cut.variables.push_back(c);
        poll.tick(40 * program.coverers.length(e));
        cut.factors.assign(cut.variables.size(), 1);
        cut.variables.insert(cut.variables.end(), clique.begin(), clique.end());
        cut.factors.resize(cut.variables.size(), -1);
        return cut;
    }

public:
    ConflictCuts(const Program& program, const Reals& x, Poll& poll)
        : program(program), conflicts(program.conflicts), x(x), poll(poll) {
        for (int v = 0; v < program.candidates(); ++v) {
            for (int u : conflicts[v].first(x[v] > VIOLATION ? conflicts.degree(v) : 0))
                if (x[u] > VIOLATION) support.items.push_back(u);
            support.end_row();
        }
        poll.tick(100 * program.candidates() + 2 * conflicts.size());
    }

    // Violated cliques, each grown from a candidate that is in none so far. If any conflict is
    // violated, there is one.
    void cliques(auto found) {
        std::vector<char> is_held(program.candidates());
        for (int v : sorted_by(program.candidates(), [&](int v) { return x[v]; })) {
            if (support.degree(v) == 0 || is_held[v]) continue;
            Ints clique{v};
            common.assign(support[v].begin(), support[v].end());
            if (x[v] + extend(clique, support) <= 1 + VIOLATION) continue;
            auto degree = [&](int u) { return conflicts.degree(u); };
            start_at(std::ranges::min(clique, {}, degree));
            for (int u : clique) {
                keep_conflicts_of(u, conflicts);
                is_held[u] = true;
            }
            extend(clique, conflicts);
            std::ranges::sort(clique);
            found(Inequality{clique, Ints(clique.size(), -1), -1});
        }
    }

    // For each element, an implication from the candidate that rules out most of what covers it.
    void implications(auto found) {
        Reals ruled_out(program.candidates());
        Ints touched;
        for (int e = 0; e < program.elements(); ++e) {
            double sum = 0;
            for (int c : program.coverers[e]) sum += x[c];
            for (int c : program.coverers[e]) {
                if (sum > 1.5) break;
                for (int w : support[c]) {
                    if (ruled_out[w] == 0) touched.push_back(w);
                    ruled_out[w] += x[c];
                }
                poll.tick(5 + 3 * support.degree(c));
            }
            for (int c : program.coverers[e]) ruled_out[c] = 0;
            auto violation = [&](int w) { return ruled_out[w] ? x[w] + ruled_out[w] - sum : -1; };
            int w = touched.empty() ? -1 : std::ranges::max(touched, {}, violation);
            if (w >= 0 && violation(w) > -0.25)
                if (auto cut = implication(e, w)) found(*cut);
            for (int u : std::exchange(touched, {})) ruled_out[u] = 0;
        }
    }
};

}  // namespace clawds::linear
