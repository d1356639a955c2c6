// Wong's dual ascent (1984), on the separators between each element and a root element.
//
// An element's moat is its coverers, and the neighbours of the paid vertices that those reach. If
// no such paid vertex covers the root, the moat is a separator, and it can take a price off all its
// vertices. The smallest moat goes first. With two elements the prices total a shortest path.
#pragma once
#include <queue>

#include "connected/joining.hpp"

namespace clawds::connected {

// A lower bound on the connected covers, and whether `work` was enough to raise it no further.
inline std::pair<Long, bool> dual_ascent(const Graph& graph, const Cover& cover, Long work,
                                         Poll& poll) {
    require_fit(graph, cover);
    if (cover.elements() == 0) return {0, true};
    auto length = [&](int e) { return cover.coverers.length(e); };
    int root = std::ranges::min(range(cover.elements()), {}, length);
    Longs left = cover.costs, seen(graph.order(), -1);
    Long total = 0, now = 0;
    Ints paid, moat;
    // False if the element has reached the root. The root itself has just its coverers.
    auto dig = [&](int e) {
        auto reach = [&](int v) {
            if (std::exchange(seen[v], now) != now) (left[v] ? moat : paid).push_back(v);
        };
        ++now;
        paid.clear();
        moat.clear();
        std::ranges::for_each(cover.coverers[e], reach);
        for (std::size_t i = 0; i < paid.size(); ++i) {
            if (std::ranges::binary_search(cover.covered[paid[i]], root)) return false;
            std::ranges::for_each(graph[paid[i]], reach);
            poll.tick(20 + 4 * graph.degree(paid[i]));
        }
        return !moat.empty();
    };
    std::priority_queue<std::pair<int, int>> queue;
    for (int e = 0; e < cover.elements(); ++e) queue.emplace(-length(e), e);
    for (; !queue.empty() && poll.work < work; poll.tick(100 + 4 * moat.size())) {
        auto [key, e] = queue.top();
        queue.pop();
        if (!dig(e)) continue;
        queue.emplace(-int(moat.size()), e);
        if (int(moat.size()) > -key) continue;
        Long price = left[std::ranges::min(moat, {}, [&](int v) { return left[v]; })];
        for (int v : moat) left[v] -= price;
        total += price;
    }
    return {total, queue.empty()};
}

}  // namespace clawds::connected
