// The only file that knows Python. native.pyi documents each name.
#include <nanobind/nanobind.h>
#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "census.hpp"
#include "claws.hpp"
#include "clique.hpp"
#include "easy.hpp"
#include "exchange.hpp"
#include "local_search.hpp"
#include "reduce.hpp"
#include "root_search.hpp"
#include "survey.hpp"
#include "sweep.hpp"
#include "twins.hpp"

namespace nb = nanobind;
using Unlocked = nb::call_guard<nb::gil_scoped_release>;

// A Python callable arrives as a Poll that takes the GIL to call it.
template <>
struct nb::detail::type_caster<Poll> {
    NB_TYPE_CASTER(Poll, const_name("Callable[[], None]"))
    bool from_python(handle check, uint32_t, cleanup_list*) noexcept {
        value = Poll([check] {
            gil_scoped_acquire locked;
            check();
        });
        return PyCallable_Check(check.ptr());
    }
};

// Reads the neighbours of each vertex. `number` turns a label into a vertex.
static Graph read_rows(nb::handle rows, auto number) {
    Graph graph;
    for (int v = 0; nb::handle row : rows) {
        auto add = [&](PyObject* label) {
            if (int u = number(label); u != v) graph.items.push_back(u);
        };
        if (PyDict_CheckExact(row.ptr())) {
            PyObject* label;
            for (Py_ssize_t at = 0; PyDict_Next(row.ptr(), &at, &label, nullptr);) add(label);
        } else {
            for (nb::handle label : row) add(label.ptr());
        }
        graph.end_set();
        if (++v % 64 == 0 && PyErr_CheckSignals()) throw nb::python_error();
    }
    return graph;
}

// Reads pairs of a label and its neighbours' labels. Labels 0..n-1 in order need no look-up.
static std::pair<Graph, nb::list> from_adjacency(nb::iterable adjacency) {
    nb::list labels, rows;
    long n = 0;
    bool plain = true;
    auto as_index = [](PyObject* label) {
        int overflow;
        return PyLong_CheckExact(label) ? PyLong_AsLongAndOverflow(label, &overflow) : -1;
    };
    for (nb::handle pair : adjacency) {
        nb::object label = pair[0];
        plain &= as_index(label.ptr()) == n++;
        labels.append(label);
        rows.append(pair[1]);
    }
    nb::dict index;
    auto number = [&](PyObject* label) {
        if (long v = plain ? as_index(label) : -1; v >= 0 && v < n) return int(v);
        if (index.size() == 0)
            for (long v = 0; v < n; ++v) index[labels[v]] = v;
        return nb::cast<int>(index[nb::borrow(label)]);
    };
    return {read_rows(rows, number), labels};
}

// Needs no labels, so each row can be freed before the next is made.
static Graph from_rows(int order, nb::iterable rows) {
    Graph graph = read_rows(rows, [order](PyObject* label) {
        int v = nb::cast<int>(nb::handle(label));
        if (v < 0 || v >= order) throw std::out_of_range("no such vertex");
        return v;
    });
    if (graph.order() != order) throw std::invalid_argument("each vertex needs one row");
    return graph;
}

static std::optional<Ints> listed(std::optional<Word> set) {
    return set ? std::optional(members(*set)) : std::nullopt;
}

static Ints copied(const Rows& rows, int i) {
    auto row = rows[rows.checked(i)];
    return {row.begin(), row.end()};
}

static void bind_graph(nb::module_& m) {
    nb::class_<Graph>(m, "Graph")
        .def("__init__", [](Graph* g, int order, const Pairs& edges) {
            new (g) Graph(from_edges(order, edges));
        })
        .def_prop_ro("order", &Graph::order)
        .def_prop_ro("size", &Graph::size)
        .def_prop_ro("max_degree", &Graph::max_degree)
        .def("busiest", [](const Graph& g) { return g.checked(g.busiest()); })
        .def("degree", [](const Graph& g, int v) { return g.degree(g.checked(v)); })
        .def("neighbors", [](const Graph& g, int v) { return copied(g, v); })
        .def("has_edge", [](const Graph& g, int u, int v) { return g.has_edge(g.checked(u), v); })
        .def("edges", &Graph::edges)
        .def("components", &components, Unlocked())
        .def("subgraphs", &subgraphs, Unlocked());
    m.def("from_adjacency", &from_adjacency);
    m.def("from_rows", &from_rows);
    m.def("census", &census);
}

static void bind_structure(nb::module_& m) {
    m.def("find_claw", &find_claw, Unlocked());
    m.def("greedy_independent_set", &greedy_independent_set);
    m.def("make_independent", &make_independent);
    m.def("without_twins", &without_twins);
    m.def("dominate_easy_components", &dominate_easy_components, Unlocked());
    m.def("root_search", &root_search, Unlocked());
    m.def("colour_bound", &colour_bound, Unlocked());
    m.def("clique_search", &clique_search, Unlocked());
    m.def("independent_search", &independent_search, Unlocked());
    m.def("maximum_matching", [](const Graph& graph, const Ints& absent, Poll& poll) {
        Matcher matcher(graph);
        matcher.match(absent, poll);
        return matcher.mate;
    }, Unlocked());
}

static void bind_small(nb::module_& m) {
    m.def("small_dominating_set", [](const Graph& graph, bool independent, Long steps) {
        return listed(small_dominating_set(as_small(graph), independent, steps));
    }, Unlocked());
    m.def("small_independent_set", [](const Graph& graph, Long steps) {
        return listed(small_independent_set(as_small(graph), steps));
    }, Unlocked());
    m.def("survey_rows", [](const std::vector<std::string>& lines, Long steps, Poll& poll) {
        std::vector<std::optional<std::string>> rows;
        for (const auto& line : lines) rows.push_back(survey_row(line, steps, poll));
        return rows;
    }, Unlocked());
}

static void bind_cover(nb::module_& m) {
    nb::class_<Cover>(m, "Cover")
        .def("__init__", [](Cover* cover, const std::vector<Ints>& coverers, Longs costs) {
            Rows rows;
            for (const Ints& row : coverers) {
                rows.items.insert(rows.items.end(), row.begin(), row.end());
                rows.end_set();
            }
            new (cover) Cover(std::move(rows), std::move(costs));
        })
        .def_prop_ro("elements", &Cover::elements)
        .def_prop_ro("candidates", &Cover::candidates)
        .def_prop_ro("entries", [](const Cover& c) { return c.coverers.items.size(); })
        .def_prop_ro("overlaps", &Cover::overlaps)
        .def_ro("costs", &Cover::costs)
        .def("coverers", [](const Cover& c, int e) { return copied(c.coverers, e); })
        .def("covered", [](const Cover& c, int v) { return copied(c.covered, v); });
    m.def("domination_cover", [](const Graph& graph, int distance, bool with_center, Longs costs,
                                 Poll& poll) {
        return Cover(balls(graph, distance, with_center, poll), std::move(costs));
    }, Unlocked());
    m.def("edge_domination_cover", &edge_domination_cover, Unlocked());
    m.def("reduce_cover", [](const Cover& cover, Poll& poll) {
        Reducer reducer(cover, poll);
        return std::pair(std::move(reducer.forced), std::move(reducer.parts));
    }, Unlocked());
    nb::class_<LocalSearch>(m, "LocalSearch")
        .def(nb::init<const Cover&>(), nb::keep_alive<1, 2>())
        .def_ro("best", &LocalSearch::best)
        .def("run", &LocalSearch::run, Unlocked());
    m.def("sharing_graph", &sharing_graph, Unlocked());
    m.def("narrow_order", &narrow_order, Unlocked());
    nb::class_<Forest>(m, "Forest").def_ro("width", &Forest::width);
    m.def("elimination_forest", [](const Graph& graph, int peel, Long work, Poll& poll) {
        return elimination_forest(graph, Peeling(graph, peel, work, poll).order, poll);
    }, Unlocked());
    nb::class_<Shares>(m, "Shares")
        .def(nb::init<const Cover&, const std::vector<double>&>())
        .def_ro("scale", &Shares::scale)
        .def_ro("total", &Shares::total);
    m.def("sweep", [](const Cover& cover, const Forest& forest, const Shares& shares, Long target,
                      std::size_t beam, std::size_t bytes, Poll& poll) {
        auto [chosen, bound] = sweep(cover, forest, shares, {target, beam, bytes}, poll);
        return std::tuple(chosen, bound, poll.work);
    }, Unlocked());
}

NB_MODULE(native, m) {
    nb::set_leak_warnings(false);
    bind_graph(m);
    bind_structure(m);
    bind_small(m);
    bind_cover(m);
}
