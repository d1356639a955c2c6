// The reductions of a connected cover. Only coverers are in every solution, so each connected set
// of them contracts to one vertex. The largest is the *anchor*.
//
// An edge between two neighbours of the anchor is needless. Without the anchor the rest then falls
// into parts that share no edge and no element, and each part with the anchor is a problem of its
// own. Where all its vertices are next to the anchor, any cover is connected.
#pragma once
#include "connected/joining.hpp"
#include "cover/small.hpp"

namespace clawds::connected {

class Contraction {
    const Graph& graph;
    const Cover& cover;
    const Long steps;
    Poll& poll;
    std::vector<char> is_forced, is_near;  // the second: whether it is in or next to the anchor
    Ints head;                             // the vertex that stands for each
    Rows members;                          // for each head, those that it stands for
    int anchor = -1;
    Ints place;                  // of a head in the part at hand, or -1 before it is reached
    std::vector<char> is_taken;  // for each element

    // The heads that `first` reaches through edges and elements, with the anchor first.
    void take_part(int first) {
        Ints names;
        Pairs edges;
        Rows rows;
        Longs costs;
        auto reach = [&](int v) {
            if (place[v] >= 0) return place[v];
            names.push_back(v);
            costs.push_back(is_forced[v] ? 0 : cover.costs[v]);
            if (is_forced[v]) add_row(rows, std::array{int(names.size()) - 1});
            return place[v] = int(names.size()) - 1;
        };
        if (anchor >= 0) {
            place[anchor] = -1;
            reach(anchor);
        }
        for (std::size_t i = reach(first); i < names.size(); ++i)
            for (int v : members[names[i]]) {
                for (int u : graph[v])
                    if (head[u] == anchor || !(is_near[u] && is_near[v]))
                        edges.emplace_back(int(i), reach(head[u]));
                for (int e : cover.covered[v])
                    if (!std::exchange(is_taken[e], true)) {
                        Ints row;
                        for (int u : cover.coverers[e]) row.push_back(reach(u));
                        add_row(rows, row);
                    }
            }
        if (rows.count() <= (anchor >= 0)) return;
        if (anchor >= 0 && std::ranges::all_of(names, [&](int v) { return is_near[v]; }))
            return add_to_plain(names, rows);
        Graph own = from_edges(int(names.size()), edges);
        Cover part(std::move(rows), std::move(costs));
        if (!solve(own, part, names)) parts.emplace_back(std::move(own), std::move(part), names);
    }

    // Whether the one-word search has dealt with it.
    bool solve(const Graph& own, const Cover& part, const Ints& names) {
        if (steps <= 0 || !cover::SmallSearch::fits(part)) return false;
        cover::SmallSearch search(part, steps, &own);
        poll.tick(300 * (steps - search.steps));
        if (search.steps < 0 || !search.best) return false;
        for (int v : clawds::members(*search.best))
            if (!is_forced[names[v]]) forced.push_back(names[v]);
        return true;
    }

    static void add_row(Rows& rows, const auto& row) {
        rows.items.insert(rows.items.end(), row.begin(), row.end());
        rows.end_row();
    }

    // Without the anchor, which is its first vertex and has its first row.
    void add_to_plain(const Ints& names, const Rows& rows) {
        int shift = int(plain_names.size()) - 1;
        for (int i = 1; i < rows.count(); ++i)
            add_row(plain_rows, rows[i] | std::views::transform([&](int c) { return c + shift; }));
        plain_names.insert(plain_names.end(), names.begin() + 1, names.end());
    }
    Rows plain_rows;

public:
    Ints forced;  // the only coverers, and the optima of the small parts
    // Each with the old number of each vertex. A contracted one costs nothing.
    std::vector<std::tuple<Graph, Cover, Ints>> parts;
    Ints plain_names;  // the same for the parts in which any cover is connected, all together

    // For a connected graph. A small part is solved at once if `steps` nodes of a search are
    // enough.
    Contraction(const Graph& graph, const Cover& cover, Long steps, Poll& poll)
        : graph(graph),
          cover(cover),
          steps(steps),
          poll(poll),
          is_forced(graph.order()),
          is_near(is_forced),
          head(range(graph.order())),
          place(graph.order(), -1),
          is_taken(cover.elements()),
          forced(only_coverers(graph, cover)) {
        Ints largest;
        for (const Ints& component : induced_components(graph, forced)) {
            if (component.size() > largest.size()) largest = component;
            for (int v : component) {
                head[v] = component[0];
                is_forced[v] = true;
                for (int e : cover.covered[v]) is_taken[e] = true;
            }
        }
        for (int v : largest) {
            anchor = head[v];
            is_near[v] = true;
            for (int u : graph[v]) is_near[u] = true;
        }
        Rows heads{std::vector<std::size_t>(head.size() + 1), head};
        std::iota(heads.start.begin(), heads.start.end(), 0);
        members = heads.transposed(graph.order());
        for (int v = 0; v < graph.order(); ++v) {
            poll.tick(50 + 10 * graph.degree(v));
            bool is_needed = is_forced[v] || cover.covered.length(v) > 0;
            if (is_needed && head[v] != anchor && place[head[v]] < 0) take_part(head[v]);
        }
    }

    Cover plain() const {
        Longs costs;
        for (int v : plain_names) costs.push_back(cover.costs[v]);
        return Cover(plain_rows, std::move(costs));
    }
};

}  // namespace clawds::connected
