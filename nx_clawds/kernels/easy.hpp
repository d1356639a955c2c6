// Minimum dominating sets of the components that need no solver. Each rule proves its own answer,
// so none needs the graph to be claw-free.
#pragma once
#include "round.hpp"
#include "small.hpp"

// From the far end of a breadth-first order, each undominated vertex takes its parent. If those
// vertices have disjoint closed neighbourhoods, each needs a dominator of its own, and the set is
// minimum. That holds for trees and for all block graphs, so for the line graphs of forests.
class TreeRule {
    const Graph& graph;
    std::vector<char> dominated, claimed;

    bool claim(int v) { return !std::exchange(claimed[v], true); }

public:
    explicit TreeRule(const Graph& graph)
        : graph(graph), dominated(graph.order()), claimed(dominated) {}

    std::optional<Ints> dominate(const Ints& component, const Ints& place) {
        Ints chosen;
        for (int i = int(component.size()) - 1; i >= 0; --i) {
            int v = component[i];
            if (i >= 16) prefetch_at(&graph.start[component[i - 16]]);
            if (i >= 8) graph.prefetch(component[i - 8]);
            if (dominated[v]) continue;
            if (!claim(v)) return {};
            int parent = v;
            for (int u : graph[v]) {
                if (!claim(u)) return {};
                if (place[u] < place[parent]) parent = u;
            }
            chosen.push_back(parent);
            dominated[parent] = true;
            for (int u : graph[parent]) dominated[u] = true;
        }
        return chosen;
    }
};

inline std::optional<Ints> dominate_small(const Graph& graph, const Ints& component,
                                          const Ints& place, Long steps) {
    SmallGraph small = as_small(graph, component, [&](int v) { return place[v]; });
    auto word = small_dominating_set(small, false, steps);
    if (!word) return {};
    Ints chosen = members(*word);
    for (int& v : chosen) v = component[v];
    return chosen;
}

inline std::pair<Ints, std::vector<Ints>> dominate_easy_components(const Graph& graph, Long steps,
                                                                   Poll& poll) {
    Ints chosen, place(graph.order());
    std::vector<Ints> hard;
    TreeRule tree(graph);
    RoundOrder round(graph);
    for (Ints& component : components(graph)) {
        for (int i = 0; int v : component) place[v] = i++;
        std::optional<Ints> set = tree.dominate(component, place);
        if (!set && round.find(component, poll)) set = round.dominate();
        if (!set && component.size() <= 64) {
            poll.tick(steps);
            set = dominate_small(graph, component, place, steps);
        }
        if (set) chosen.insert(chosen.end(), set->begin(), set->end());
        else hard.push_back(std::move(component));
    }
    return {chosen, hard};
}
