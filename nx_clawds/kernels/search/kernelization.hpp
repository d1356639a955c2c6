// Kernelization for a heaviest independent set. Each rule removes vertices and lowers the optimum
// by a known amount. On sparse networks the rules leave little or nothing. Those that
// could take cubic time on large cliques stop once a linear allowance of work is spent.
#pragma once
#include "base/graph.hpp"
#include "base/matching.hpp"

namespace clawds::search {

class Kernelization {
    // The most vertices that the search for a contradiction in `drop_unconfined` grows to.
    static constexpr int LARGEST_REGION = 100;
    static constexpr Long WORK_PER_EDGE = 300, LEAST_WORK = 20'000'000;
    static constexpr int NONE = -1;
    // To undo a step: if the set holds a tested vertex, add `instead`; otherwise `vertex`. Either
    // may be NONE.
    struct Step {
        int vertex, instead;
    };
    enum Mark : char { OUTSIDE, BORDER, HELD };

    std::vector<Ints> rows;  // sorted; at most half of a row are vertices that are gone
    Ints degree;             // -1 for a vertex that is gone
    Longs weights;
    int left;  // the number of vertices that are not gone
    std::vector<Step> steps;
    Rows tested;  // a row for each step
    Ints queue;   // the vertices whose surroundings changed since the rules were tried
    std::vector<char> waiting;  // whether a vertex is in the queue
    std::vector<Mark> marks;    // OUTSIDE, except within `drop_unconfined`
    Long work = 0;              // not yet passed on to a poll

    Long allowance;  // the count of the poll at which the costly rules stop

    auto near(int v) {
        work += 5 + 2 * std::min(degree[v], 50);
        return rows[v] | std::views::filter([this](int u) { return degree[u] >= 0; });
    }

    Ints listed(int v) {
        Ints list;
        std::ranges::copy(near(v), std::back_inserter(list));
        return list;
    }

    bool has_edge(int u, int v) {
        work += 20;
        return std::ranges::binary_search(rows[u], v);
    }

    void wake(int v) {
        if (!std::exchange(waiting[v], true)) queue.push_back(v);
    }

    void remove(int v) {
        Ints around = listed(v);
        work += 10 * around.size();
        degree[v] = -1;
        --left;
        rows[v] = Ints();
        for (int u : around) {
            if (2 * --degree[u] < int(rows[u].size()))
                std::erase_if(rows[u], [&](int w) { return degree[w] < 0; });
            wake(u);
        }
    }

    void join(int u, int v) {
        rows[u].insert(std::ranges::lower_bound(rows[u], v), v);
        ++degree[u];
        work += 20 + degree[u] / 8;
    }

    void record(int v, const Ints& vertices = {}, int instead = NONE) {
        if (v != NONE) gain += weights[v];
        steps.push_back({v, instead});
        tested.items.insert(tested.items.end(), vertices.begin(), vertices.end());
        tested.end_row();
    }

    void take(int v) {
        record(v);
        for (int u : listed(v)) remove(u);
        remove(v);
    }

    void drain(Poll& poll) {
        while (!queue.empty())
            for (int v : std::exchange(queue, {})) {
                waiting[v] = false;
                if (degree[v] >= 0 && !take_heavy(v) && !fold(v) &&
                    (degree[v] <= 2 || poll.work < allowance))
                    transfer_simplicial(v);
                poll.tick(std::exchange(work, 0));
            }
    }

    // For u on the border: if it is next to one held vertex, which is no heavier, and to at most
    // one vertex outside, then that vertex, or u itself for none. Otherwise -1.
    int way_out(int u) {
        int inner = -1, outer = u;
        for (int w : near(u)) {
            work += 2;
            if (marks[w] == HELD && std::exchange(inner, w) >= 0) return -1;
            if (marks[w] == OUTSIDE && std::exchange(outer, w) != u) return -1;
        }
        return weights[u] >= weights[inner] ? outer : -1;
    }

public:
    Long gain = 0;  // what the optimum has lost so far

    Kernelization(const Graph& graph, Longs of_vertices)
        : weights(std::move(of_vertices)),
          left(graph.order()),
          queue(range(left)),
          waiting(left, true),
          marks(left, OUTSIDE),
          allowance(LEAST_WORK + WORK_PER_EDGE * graph.size()) {
        if (int(weights.size()) != left) throw std::invalid_argument("each vertex needs a weight");
        for (int v : queue) {
            rows.emplace_back(graph[v].begin(), graph[v].end());
            degree.push_back(graph.degree(v));
        }
    }

    int taken() const {
        return int(std::ranges::count_if(steps, [](Step s) { return s.vertex != NONE; }));
    }

    int checked(int v) const {
        if (degree.at(v) < 0) throw std::out_of_range("the vertex is gone");
        return v;
    }

    // A vertex that outweighs its neighbours together is in some optimum.
    bool take_heavy(int v) {
        Long room = weights[v];
        for (int u : near(v))
            if ((room -= weights[u]) < 0) return false;
        take(v);
        return true;
    }

    // If its neighbours are a clique, v is taken unless one of them is, which pays for it.
    bool transfer_simplicial(int v) {
        for (int u : near(v))
            if (degree[u] < degree[v]) return false;
        Ints around = listed(v), heavier;
        for (auto u = around.begin(); u != around.end(); ++u)
            if (!std::all_of(u + 1, around.end(), [&](int w) { return has_edge(*u, w); }))
                return false;
        for (int u : around) {
            if (weights[u] > weights[v])
                heavier.push_back(u);
            else
                remove(u);
        }
        record(v, heavier);
        for (int u : heavier) {
            weights[u] -= weights[v];
            for (int w : near(u)) wake(w);
        }
        remove(v);
        return true;
    }

    // With two lighter neighbours that are apart, some optimum holds v or both of them.
    bool fold(int v) {
        if (degree[v] != 2) return false;
        Ints around = listed(v);
        int a = around[0], b = around[1];
        if (degree[a] > degree[b]) std::swap(a, b);
        bool is_between =
            std::max(weights[a], weights[b]) <= weights[v] && weights[v] < weights[a] + weights[b];
        if (!is_between || has_edge(a, b)) return false;
        record(v, {b}, a);  // from now on b stands for the pair
        remove(v);
        weights[b] += weights[a] - weights[v];
        for (int u : listed(a))
            if (!has_edge(u, b)) {
                join(u, b);
                join(b, u);
            }
        remove(a);
        return true;
    }

    // Xiao and Nagamochi's rule: suppose that every optimum holds v, and seek a contradiction. Let
    // u be next to only one of the vertices so held, and weigh no less. Every optimum must hold
    // another neighbour of u, or u could be swapped in. If just one can be, it is held too.
    bool drop_unconfined(int v) {
        Ints region;
        bool is_refuted = false;
        for (int fresh = v; fresh >= 0 && !is_refuted;) {
            if (fresh != v && int(region.size()) + degree[fresh] > LARGEST_REGION) break;
            marks[fresh] = HELD;
            region.push_back(fresh);
            for (int u : near(fresh))
                if (std::exchange(marks[u], BORDER) == OUTSIDE) region.push_back(u);
            fresh = -1;
            for (auto u = region.begin(); u != region.end() && !is_refuted; ++u) {
                if (marks[*u] == HELD || degree[*u] > int(region.size()) + 1) continue;
                int out = way_out(*u);
                is_refuted = out == *u;
                if (out >= 0) fresh = out;
            }
        }
        for (int u : region) marks[u] = OUTSIDE;
        if (is_refuted) remove(v);
        return is_refuted;
    }

    // Two vertices with the same neighbours are in a maximal set together or not at all.
    bool merge_twins(int v) {
        if (degree[v] == 0) return false;
        int rarest = std::ranges::min(listed(v), {}, [&](int u) { return degree[u]; });
        for (int twin : near(rarest)) {
            work += 2;
            if (twin == v || degree[twin] != degree[v] || !std::ranges::equal(near(v), near(twin)))
                continue;
            weights[twin] += std::exchange(weights[v], 0);
            record(NONE, {twin}, v);
            remove(v);
            wake(twin);
            return true;
        }
        return false;
    }

    // Nemhauser and Trotter: some optimum holds what the linear relaxation takes in full. With
    // equal weights, those are the vertices that a maximum matching of the bipartite double can
    // miss.
    void take_crown(Poll& poll) {
        auto [graph, kept, names] = kernel();
        if (std::ranges::adjacent_find(kept, std::not_equal_to()) != kept.end()) return;
        Graph doubled;
        for (int shift : {left, 0})
            for (int v = 0; v < left; ++v) {
                for (int u : graph[v]) doubled.items.push_back(u + shift);
                doubled.end_row();
            }
        Matcher matcher(doubled);
        matcher.match({}, poll);
        for (int v : matcher.inessential)
            if (v < graph.order()) take(names[v]);
    }

    // Applies the rules until none is left: the cheap ones at once, the others in passes.
    void reduce(Poll& poll) {
        for (int before = left + 1; left < before;) {
            before = left;
            drain(poll);
            for (int v = 0; v < int(rows.size()) && poll.work < allowance; ++v) {
                if (degree[v] >= 0 && (drop_unconfined(v) || merge_twins(v))) drain(poll);
                poll.tick(std::exchange(work, 0));
            }
            if (left == before) take_crown(poll);
        }
    }

    // The graph that is left, its weights, and the old number of each of its vertices.
    std::tuple<Graph, Longs, Ints> kernel() {
        Graph graph;
        Longs kept;
        Ints names = range(int(rows.size())), place(rows.size());
        std::erase_if(names, [&](int v) { return degree[v] < 0; });
        for (int i = 0; int v : names) place[v] = i++;
        for (int v : names) {
            for (int u : near(v)) graph.items.push_back(place[u]);
            graph.end_row();
            kept.push_back(weights[v]);
        }
        return {std::move(graph), std::move(kept), std::move(names)};
    }

    // An independent set that weighs at least `gain` more than one of the vertices that are left.
    Ints lift(const Ints& independent) const {
        std::vector<char> chosen(rows.size());
        for (int v : independent) chosen[checked(v)] = true;
        for (int i = int(steps.size()) - 1; i >= 0; --i) {
            bool is_blocked = std::ranges::any_of(tested[i], [&](int u) { return chosen[u]; });
            if (int v = is_blocked ? steps[i].instead : steps[i].vertex; v >= 0) chosen[v] = true;
        }
        Ints set = range(int(rows.size()));
        std::erase_if(set, [&](int v) { return !chosen[v]; });
        return set;
    }
};

}  // namespace clawds::search
