// Edges as one flat list of vertices: the two ends of the first edge, then those of the second.
#pragma once
#include "base/graph.hpp"

namespace clawds::reading {

using Ends = std::span<const int>;

// The heads for each tail, by a counting sort. `both_ways` adds the reverse of each arc.
inline Rows arc_rows(int order, Ends ends, bool both_ways) {
    if (order < 0 || ends.size() % 2) throw std::invalid_argument("no order, or half an edge");
    if (std::ranges::any_of(ends, [&](int v) { return v < 0 || v >= order; }))
        throw std::out_of_range("no such vertex");
    std::size_t step = both_ways ? 1 : 2;
    Rows rows{std::vector<std::size_t>(std::size_t(order) + 2), Ints(ends.size() / step)};
    // Shifted by one place, as in `Rows::transposed`.
    for (std::size_t i = 0; i < ends.size(); i += step) ++rows.start[std::size_t(ends[i]) + 2];
    std::partial_sum(rows.start.begin(), rows.start.end(), rows.start.begin());
    for (std::size_t i = 0; i < ends.size(); i += step)
        rows.items[rows.start[ends[i] + 1]++] = ends[i ^ 1];
    rows.start.pop_back();
    return rows;
}

// Each edge once, if each arc has its reverse.
inline std::optional<Ints> one_way(int order, Ends arcs) {
    Rows out = arc_rows(order, arcs, false);
    out.make_sets([](int, int) { return true; });
    if (Rows in = out.transposed(order); in.start != out.start || in.items != out.items) return {};
    Ints ends;
    ends.reserve(out.items.size());
    for (int u = 0; u < order; ++u)
        for (int v : out[u])
            if (u <= v) ends.insert(ends.end(), {u, v});
    return ends;
}

}  // namespace clawds::reading
