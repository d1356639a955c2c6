// Separators: sets that every connected cover meets.
//
// A connected cover holds a path from a coverer of one element to a coverer of any other. Take a
// set W without a coverer of the second element. The path must leave W and the first element's
// coverers for good, and the vertices at which it can do so are a separator.
#pragma once
#include <unordered_set>

#include "connected/joining.hpp"

namespace clawds::connected {

class Separators {
    static constexpr int NONE = -1;
    const Graph& graph;
    const Cover& cover;
    Rows rows;
    std::unordered_set<Word> hashes;  // of the rows
    std::vector<char> is_forced;      // by a row of one
    Longs mark;                       // for each vertex, the last set that held it
    Long now = 0;

    void add(const Ints& row) {
        Word hash = 0;
        for (int v : row) hash += scrambled(v);
        if (std::ranges::any_of(row, [&](int v) { return is_forced[v]; })) return;
        if (!hashes.insert(hash).second) return;
        if (row.size() == 1) is_forced[row[0]] = true;
        rows.items.insert(rows.items.end(), row.begin(), row.end());
        rows.end_row();
    }

    // The separator between two elements that lies next to `inside`. With NONE for the second it
    // is one too, if no component of `inside` is a cover.
    Ints border(const Ints& inside, int from, int to, Poll& poll) {
        Ints near;
        auto reach = [&](int v) {
            if (std::exchange(mark[v], now) != now) near.push_back(v);
        };
        ++now;
        for (int v : inside) mark[v] = now;
        for (int v : inside) std::ranges::for_each(graph[v], reach);
        std::ranges::for_each(cover.coverers[from], reach);
        poll.tick(50 + 30 * near.size());
        std::erase_if(near, [&](int v) {
            return to != NONE &&
                   std::ranges::all_of(graph[v], [&](int u) { return mark[u] == now; }) &&
                   !std::ranges::binary_search(cover.covered[v], to);
        });
        return near;
    }

    // Without the neighbours of a connected set the rest falls into pieces. A connected set that
    // avoids the border of a piece lies inside the piece or outside. So the border is a separator
    // if neither the inside nor the outside covers all elements. These are small, but take linear
    // time to find.
    void add_borders_of_pieces(const Ints& connected, Poll& poll) {
        std::vector<char> is_near(graph.order());
        for (int v : connected) {
            is_near[v] = true;
            for (int u : graph[v]) is_near[u] = true;
        }
        std::vector<char> seen = is_near;
        Ints home(graph.order(), -1), met(cover.elements(), -1);  // the last piece to reach each
        poll.tick(5 * graph.order());
        for (int first = 0; first < graph.order(); ++first) {
            if (seen[first]) continue;
            Ints border, touched;
            for (int v : breadth_first(graph, first, seen)) {
                home[v] = first;
                for (int u : graph[v])
                    if (is_near[u] && std::exchange(home[u], first) != first) border.push_back(u);
                for (int e : cover.covered[v])
                    if (std::exchange(met[e], first) != first) touched.push_back(e);
                poll.tick(20 + 6 * graph.degree(v) + 3 * cover.covered.length(v));
            }
            auto is_home = [&](int v) { return home[v] == first; };
            auto is_enclosed = [&](int e) {
                return std::ranges::all_of(cover.coverers[e], is_home);
            };
            if (int(touched.size()) < cover.elements() && std::ranges::any_of(touched, is_enclosed))
                add(border);
        }
    }

    // An element that no vertex of the set covers, or NONE. The search starts at `first`.
    int missed_by(const Ints& set, int first, Poll& poll) {
        ++now;
        for (int v : set) mark[v] = now;
        for (int i = 0; i < cover.elements(); ++i) {
            auto row = cover.coverers[(first + i) % cover.elements()];
            poll.tick(5 + row.size());
            if (std::ranges::none_of(row, [&](int v) { return mark[v] == now; }))
                return (first + i) % cover.elements();
        }
        return NONE;
    }

    // The element with the fewest coverers, of those that only this part of a cover covers.
    int private_element(const Ints& part, Ints& hits) const {
        int best = NONE;
        for (int v : part)
            for (int e : cover.covered[v])
                if (--hits[e] == 0 &&
                    (best == NONE || cover.coverers.length(e) < cover.coverers.length(best)))
                    best = e;
        for (int v : part)
            for (int e : cover.covered[v]) ++hits[e];
        return best;
    }

public:
    // It starts with each element's coverers, without those that lead nowhere.
    Separators(const Graph& graph, const Cover& cover, Poll& poll)
        : graph(graph), cover(cover), is_forced(graph.order()), mark(graph.order()) {
        require_fit(graph, cover);
        for (int e = 0; e < cover.elements(); ++e)
            if (cover.coverers.length(e) == 1) add({cover.coverers[e][0]});
        for (int e = 0; e < cover.elements(); ++e) {
            Ints row;
            if (std::ranges::any_of(cover.coverers[e], [&](int v) { return is_forced[v]; }))
                continue;
            for (++now; int v : cover.coverers[e]) mark[v] = now;
            // A vertex whose neighbours all stay in the row has one of them in a connected cover,
            // unless it is the whole cover.
            for (int v : cover.coverers[e])
                if (cover.covered.length(v) < cover.elements() &&
                    std::ranges::all_of(graph[v], [&](int u) { return mark[u] == now; }))
                    mark[v] = 0;
                else
                    row.push_back(v);
            add(row);
            poll.tick(50 + 20 * cover.coverers.length(e));
        }
    }

    Long entries() const { return Long(rows.items.size()); }
    Cover as_cover() const { return Cover(rows, cover.costs); }

    // Adds separators that a cover misses, and seeks the slow kind for at most `work`. If one of
    // its components is a cover, that is returned instead.
    std::optional<Ints> separate(const Ints& chosen, Long work, Poll& poll) {
        Ints hits = cover.hits(chosen);
        std::vector<Ints> components = induced_components(graph, chosen);
        std::ranges::stable_sort(components, std::greater(), &Ints::size);
        int before = rows.count(), to = 0;
        for (const Ints& component : components) {
            if ((to = missed_by(component, to, poll)) == NONE) return component;
            int had = rows.count();
            if (poll.work < work) add_borders_of_pieces(component, poll);
            if (int from = private_element(component, hits); from != NONE && rows.count() == had)
                add(border(component, from, to, poll));
        }
        if (rows.count() == before && !chosen.empty()) add(border(chosen, 0, NONE, poll));
        return {};
    }
};

}  // namespace clawds::connected
