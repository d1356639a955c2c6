// The root of a line graph, in linear time, from its Krausz partition: cliques that hold each edge
// once and each vertex twice. One clique decides all the others, since the rest of a member's
// neighbourhood is its second clique. The cliques are the vertices of the root.
#pragma once
#include <array>

#include "structure/twins.hpp"

namespace clawds::structure {

// A root, and for each of its edges, in the order of `edges()`, the vertex of the line graph.
using Root = std::pair<Graph, Ints>;

class RootFinder {
    static constexpr int NONE = -1;
    const Graph& graph;
    Poll& poll;
    std::vector<char> visible;             // the vertices of the subgraph at hand
    std::vector<std::array<int, 2>> ends;  // for each vertex its cliques so far, or NONE
    Ints sizes;                            // of the cliques
    Ints queue;                            // the vertices that have a clique
    Ints rest;                             // room for a new clique

    Ints neighbours(int v) const {
        Ints near;
        near.reserve(graph.degree(v));
        std::ranges::copy_if(graph[v], std::back_inserter(near), [&](int u) { return visible[u]; });
        return near;
    }

    bool is_in(int v, int clique) const { return ends[v][0] == clique || ends[v][1] == clique; }

    // False if a member is in two cliques already.
    bool add_clique(const Ints& members) {
        for (int v : members) {
            if (ends[v][1] != NONE) return false;
            if (ends[v][0] == NONE) queue.push_back(v);
            ends[v][ends[v][0] != NONE] = int(sizes.size());
        }
        sizes.push_back(int(members.size()));
        return true;
    }

    // Gives v its second clique, and checks that the two hold each of its neighbours once.
    bool complete(int v) {
        Ints near = neighbours(v);
        poll.tick(20 + 4 * near.size());
        if (ends[v][1] == NONE) {
            rest.assign(1, v);
            for (int u : near)
                if (!is_in(u, ends[v][0])) rest.push_back(u);
            if (!add_clique(rest)) return false;
        }
        auto [a, b] = ends[v];
        return int(near.size()) == sizes[a] + sizes[b] - 2 &&
               std::ranges::all_of(near, [&](int u) { return is_in(u, a) != is_in(u, b); });
    }

    bool spread(const Ints& first) {
        for (int v : std::exchange(queue, {})) ends[v] = {NONE, NONE};
        sizes.clear();
        add_clique(first);
        for (std::size_t i = 0; i < queue.size(); ++i) {
            graph.prefetch(queue, i);
            if (!complete(queue[i])) return false;
        }
        return true;
    }

    // The clique of an edge at v holds its common neighbours, but for one that closes a triangle of
    // the root. That one has no neighbour among the others.
    std::vector<Ints> first_cliques(int v) const {
        Ints near = neighbours(v), common;
        if (near.empty()) return {{v}};
        std::ranges::set_intersection(near, graph[near[0]], std::back_inserter(common));
        std::vector<Ints> options{common};
        for (int odd : common) {
            auto is_next_to = [&](int u) { return graph.has_edge(odd, u); };
            if (options.size() == 3 || std::ranges::any_of(common, is_next_to)) continue;
            options.push_back(common);
            std::erase(options.back(), odd);
        }
        for (Ints& clique : options) clique.insert(clique.end(), {v, near[0]});
        return options;
    }

    Root root() const {
        Pairs edges;
        for (int v : queue) edges.emplace_back(ends[v][0], ends[v][1]);
        Ints names = sorted_by(int(edges.size()), [&](int i) { return edges[i]; });
        for (int& name : names) name = queue[name];
        return {from_edges(int(sizes.size()), edges), names};
    }

    // Whether `vertices` induce the line graph of a connected simple graph.
    bool partition(const Ints& vertices) {
        for (int v : vertices) visible[graph.checked(v)] = true;
        bool found = std::ranges::any_of(first_cliques(vertices.at(0)), [&](const Ints& first) {
            return spread(first) && queue.size() == vertices.size();
        });
        for (int v : vertices) visible[v] = false;
        return found;
    }

public:
    RootFinder(const Graph& graph, Poll& poll)
        : graph(graph), poll(poll), visible(graph.order()), ends(graph.order(), {NONE, NONE}) {}

    // The root of the subgraph on `vertices`, if it is connected and has a simple one.
    std::optional<Root> find(const Ints& vertices) {
        return partition(vertices) ? std::optional(root()) : std::nullopt;
    }

    // The order of a root of the whole graph, and its edge for each vertex. Parallel edges are
    // twins, so a graph has a multigraph as a root just if it has a simple one without its twins.
    std::optional<std::pair<int, Pairs>> find_all(bool multigraph) {
        Ints first = range(graph.order());
        if (multigraph) first = first_twins(graph, first);
        Pairs edges(graph.order());
        int order = 0;
        for (Ints& part : components(graph)) {
            std::erase_if(part, [&](int v) { return first[v] != v; });
            if (!partition(part)) return {};
            for (int v : part) edges[v] = {order + ends[v][0], order + ends[v][1]};
            order += int(sizes.size());
        }
        for (int v = 0; v < graph.order(); ++v) edges[v] = edges[first[v]];
        return {{order, std::move(edges)}};
    }
};

}  // namespace clawds::structure
