// The immutable graph: simple, undirected, on the vertices 0..n-1, as sorted adjacency rows.
#pragma once
#include "base/bits.hpp"

namespace clawds::inline base {

using Pairs = std::vector<std::pair<int, int>>;

// Lists of integers stored end to end: row i is items[start[i]..start[i+1]).
struct Rows {
    std::vector<std::size_t> start{0};
    Ints items;

    int count() const { return int(start.size()) - 1; }
    int length(int i) const { return int(start[i + 1] - start[i]); }
    void end_row() { start.push_back(items.size()); }

    ALWAYS_INLINE void prefetch(int i) const { prefetch_at(items.data() + start[i]); }

    // For a loop over `rows` that is at place i. In a large graph most of its time is cache misses.
    ALWAYS_INLINE void prefetch(const Ints& rows, std::size_t i) const {
        if (i + 16 < rows.size()) prefetch_at(&start[rows[i + 16]]);
        if (i + 8 < rows.size()) prefetch(rows[i + 8]);
    }

    std::span<const int> operator[](int i) const {
        return {items.data() + start[i], start[i + 1] - start[i]};
    }

    int checked(int i) const {
        if (i < 0 || i >= count()) throw std::out_of_range("no such index");
        return i;
    }

    // Ends the row as a set: sorted, with no item twice.
    void end_set() {
        auto first = items.begin() + start.back();
        if (!std::is_sorted(first, items.end())) std::sort(first, items.end());
        items.erase(std::unique(first, items.end()), items.end());
        end_row();
    }

    // Makes every row such a set, of the items j of row i for which `keep(i, j)` holds.
    void make_sets(auto keep) {
        std::size_t kept = 0;
        for (int i = 0; i < count(); ++i) {
            std::span row(items.data() + start[i], items.data() + start[i + 1]);
            if (!std::ranges::is_sorted(row)) std::ranges::sort(row);
            start[i] = kept;
            for (int j : row)
                if (keep(i, j) && (kept == start[i] || items[kept - 1] != j)) items[kept++] = j;
        }
        items.resize(start.back() = kept);
    }

    // Row j of the result lists, in order, the rows that hold j.
    Rows transposed(int columns) const {
        Rows result{std::vector<std::size_t>(columns + 2), Ints(items.size())};
        // Shifted by one place: start[j + 1] is row j's cursor, and ends as the start of row j + 1.
        for (int j : items) ++result.start[j + 2];
        std::partial_sum(result.start.begin(), result.start.end(), result.start.begin());
        for (int i = 0; i < count(); ++i)
            for (int j : (*this)[i]) result.items[result.start[j + 1]++] = i;
        result.start.pop_back();
        return result;
    }
};

// What a graph and a directed graph share. Row v lists other vertices, in rising order, each once.
// All rows from outside pass through the constructor. A kernel may instead fill an empty one.
struct Adjacency : Rows {
    Adjacency() = default;
    explicit Adjacency(Rows rows) : Rows(std::move(rows)) {
        make_sets([&](int v, int u) { return checked(u) != v; });
    }

    int order() const { return count(); }
    int degree(int v) const { return length(v); }
};

// Row v lists the successors of v.
struct Arcs : Adjacency {
    using Adjacency::Adjacency;
};

// Rows that were meant as a graph have an arc without its reverse.
struct OneWay : std::invalid_argument {
    int tail, head;
    OneWay(int tail, int head)
        : std::invalid_argument("the rows are not symmetric"), tail(tail), head(head) {}
};

// Row v lists the neighbours of v, so the rows are symmetric.
struct Graph : Adjacency {
    Graph() = default;

    // The vertices come in rising order, so each must be the next one in its later neighbours'
    // rows.
    explicit Graph(Rows rows) : Adjacency(std::move(rows)) {
        std::vector<std::size_t> next = start;
        for (int v = 0; v < order(); ++v)
            for (std::size_t i = next[v]; i < start[v + 1]; ++i) {
                int u = items[i];
                if (u < v || next[u] == start[u + 1] || items[next[u]] > v) throw OneWay(v, u);
                if (int w = items[next[u]++]; w < v) throw OneWay(u, w);
            }
    }

    Long size() const { return Long(items.size() / 2); }
    bool has_edge(int u, int v) const { return std::ranges::binary_search((*this)[u], v); }
    int max_degree() const { return order() ? degree(busiest()) : 0; }

    // A vertex of highest degree, in a graph that is not empty.
    int busiest() const {
        int best = 0;
        for (int v = 1; v < order(); ++v)
            if (degree(v) > degree(best)) best = v;
        return best;
    }

    Pairs edges() const {
        Pairs all;
        for (int u = 0; u < order(); ++u)
            for (int v : (*this)[u])
                if (u < v) all.emplace_back(u, v);
        return all;
    }
};

// The edges at each vertex, by their place in `edges`.
inline Rows incidence(int order, const Pairs& edges) {
    Rows ends;
    for (auto [u, v] : edges) {
        if (std::min(u, v) < 0 || std::max(u, v) >= order)
            throw std::out_of_range("no such vertex");
        ends.items.insert(ends.items.end(), {u, v});
        ends.end_row();
    }
    return ends.transposed(order);
}

inline Graph from_edges(int order, const Pairs& edges) {
    if (order < 0) throw std::invalid_argument("a negative order");
    Rows at = incidence(order, edges);
    Graph graph;
    for (int v = 0; v < order; ++v) {
        for (int e : at[v])
            if (auto [a, b] = edges[e]; a != b) graph.items.push_back(a ^ b ^ v);
        graph.end_set();
    }
    return graph;
}

// The graphs induced on lists of distinct vertices. Vertex i of each is item i of its list.
inline std::vector<Graph> subgraphs(const Graph& graph, const std::vector<Ints>& lists) {
    std::vector<Graph> result(lists.size());
    Ints place(graph.order(), -1);
    for (auto part = result.begin(); const Ints& list : lists) {
        for (int i = 0; int v : list)
            if (std::exchange(place[graph.checked(v)], i++) >= 0)
                throw std::invalid_argument("a vertex is listed twice");
        for (int v : list) {
            for (int u : graph[v])
                if (place[u] >= 0) part->items.push_back(place[u]);
            part->end_set();
        }
        for (int v : list) place[v] = -1;
        ++part;
    }
    return result;
}

// The vertices that `source` reaches through unseen ones, nearest first. Marks them as seen.
inline Ints breadth_first(const Graph& graph, int source, std::vector<char>& seen) {
    Ints queue{source};
    seen[source] = true;
    for (std::size_t i = 0; i < queue.size(); ++i)
        for (int u : graph[queue[i]])
            if (!seen[u]) {
                seen[u] = true;
                queue.push_back(u);
                graph.prefetch(u);
            }
    return queue;
}

inline std::vector<Ints> components(const Graph& graph) {
    std::vector<Ints> found;
    std::vector<char> seen(graph.order());
    for (int v = 0; v < graph.order(); ++v)
        if (!seen[v]) found.push_back(breadth_first(graph, v, seen));
    return found;
}

// For each vertex its side, 0 or 1, or nothing if the graph has an odd cycle.
inline std::optional<Ints> bipartition(const Graph& graph) {
    Ints side(graph.order(), -1);
    for (const Ints& component : components(graph))
        for (int v : component) {
            side[v] = std::max(side[v], 0);
            for (int u : graph[v])
                if (std::exchange(side[u], 1 - side[v]) == side[v]) return {};
        }
    return side;
}

// The graph with an edge for each arc.
inline Graph undirected(const Arcs& arcs) {
    Rows reverse = arcs.transposed(arcs.order());
    Graph graph;
    for (int v = 0; v < arcs.order(); ++v) {
        std::ranges::set_union(arcs[v], reverse[v], std::back_inserter(graph.items));
        graph.end_row();
    }
    return graph;
}

inline Graph complement(const Graph& graph) {
    Graph other;
    for (int v = 0; v < graph.order(); ++v) {
        auto next = graph[v].begin();
        for (int u = 0; u < graph.order(); ++u) {
            if (next != graph[v].end() && *next == u)
                ++next;
            else if (u != v)
                other.items.push_back(u);
        }
        other.end_row();
    }
    return other;
}

// The numbers below `count` in rising order of `key`. Ties keep their order.
inline Ints sorted_by(int count, auto key) {
    std::vector<std::pair<decltype(key(0)), int>> keyed(count);
    for (int i = 0; i < count; ++i) keyed[i] = {key(i), i};
    std::ranges::sort(keyed);
    Ints order(count);
    for (int i = 0; i < count; ++i) order[i] = keyed[i].second;
    return order;
}

// The vertices outside a set, in rising order.
inline Ints others(const Graph& graph, const Ints& set) {
    std::vector<char> inside(graph.order());
    for (int v : set) inside[graph.checked(v)] = true;
    Ints rest = range(graph.order());
    std::erase_if(rest, [&](int v) { return inside[v]; });
    return rest;
}

// A maximal independent set, taken greedily from `preferred` and then from all vertices.
inline Ints greedy_independent_set(const Graph& graph, const Ints& preferred) {
    Ints chosen;
    std::vector<char> blocked(graph.order());
    auto take = [&](int v) {
        if (blocked[v]) return;
        chosen.push_back(v);
        blocked[v] = true;
        for (int u : graph[v]) blocked[u] = true;
    };
    for (int v : preferred) take(graph.checked(v));
    for (int v = 0; v < graph.order(); ++v) take(v);
    return chosen;
}

}  // namespace clawds::inline base
