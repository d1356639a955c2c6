// The bindings of the graph, its readers and matchings.
#include "base/census.hpp"
#include "base/matching.hpp"
#include "base/python.hpp"
#include "base/signals.hpp"
#include "base/tickets.hpp"

namespace clawds::inline base {

// Reads the neighbours of each vertex. `number` turns a label into a vertex.
static Rows read_rows(nb::handle rows, auto number) {
    Rows read;
    read.start.reserve(32);  // growing by doubling from one would be much of a small graph's time
    read.items.reserve(128);
    for (int v = 0; nb::handle row : rows) {
        auto add = [&](PyObject* label) { read.items.push_back(number(label)); };
        if (PyDict_CheckExact(row.ptr())) {
            PyObject* label;
            for (Py_ssize_t at = 0; PyDict_Next(row.ptr(), &at, &label, nullptr);) add(label);
        } else {
            for (nb::handle label : row) add(label.ptr());
        }
        read.end_row();
        if (++v % 64 == 0 && PyErr_CheckSignals()) throw nb::python_error();
    }
    return read;
}

[[noreturn]] static void refuse(nb::str cause) { throw nb::value_error(cause.c_str()); }

// Reads pairs of a label and its neighbours' labels. Labels 0..n-1 in order need no look-up.
template <class Result>
static std::pair<Result, nb::list> from_adjacency(nb::iterable adjacency) {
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
    bool is_indexed = false;  // on the stable ABI, asking the dict would be a call for each label
    auto number = [&](PyObject* label) {
        if (long v = plain ? as_index(label) : -1; v >= 0 && v < n) return int(v);
        if (!std::exchange(is_indexed, true))
            for (long v = 0; v < n; ++v) index[labels[v]] = v;
        if (PyObject* v = PyDict_GetItemWithError(index.ptr(), label)) return int(PyLong_AsLong(v));
        if (PyErr_Occurred()) throw nb::python_error();
        refuse(nb::str("the graph lists {!r} as a neighbour, but not as a node")
                   .format(nb::handle(label)));
    };
    try {
        return {Result(read_rows(rows, number)), labels};
    } catch (const OneWay& arc) {
        refuse(nb::str("the graph is undirected, but {0!r} has the neighbour {1!r} and {1!r} lacks "
                       "{0!r}; the edge filter of a view must treat both directions alike")
                   .format(labels[arc.tail], labels[arc.head]));
    }
}

// Needs no labels, so each row can be freed before the next is made.
template <class Result>
static Result from_rows(int order, nb::iterable rows) {
    Rows read = read_rows(rows, [](PyObject* label) { return nb::cast<int>(nb::handle(label)); });
    if (read.count() != order) throw std::invalid_argument("each vertex needs one row");
    return Result(std::move(read));
}

// A graph gets its own copy of these methods, since a call through the base class is slower.
template <class Self, class... Base>
static auto bind_rows(nb::module_& m, const char* name) {
    return nb::class_<Self, Base...>(m, name)
        .def_prop_ro("order", [](const Self& g) { return g.order(); })
        .def("degree", [](const Self& g, int v) { return g.degree(g.checked(v)); })
        .def("neighbors", [](const Self& g, int v) { return copied(g, v); });
}

void bind(nb::module_& m) {
    bind_rows<Adjacency>(m, "Adjacency").def("reversed", [](const Adjacency& arcs) {
        return Arcs(arcs.transposed(arcs.order()));
    });
    nb::class_<Arcs, Adjacency>(m, "Arcs").def("undirected", &undirected, Unlocked());
    bind_rows<Graph, Adjacency>(m, "Graph")
        .def("__init__", [](Graph* g, int order,
                            const Pairs& edges) { new (g) Graph(from_edges(order, edges)); })
        .def_prop_ro("size", &Graph::size)
        .def_prop_ro("max_degree", &Graph::max_degree)
        .def("busiest", [](const Graph& g) { return g.checked(g.busiest()); })
        .def("has_edge", [](const Graph& g, int u, int v) { return g.has_edge(g.checked(u), v); })
        .def("degrees",
             [](const Graph& g) {
                 Ints degrees = range(g.order());
                 for (int& v : degrees) v = g.degree(v);
                 return degrees;
             })
        .def("edges", &Graph::edges)
        .def("complement", &complement, Unlocked())
        .def("is_bipartite", [](const Graph& g) { return bipartition(g).has_value(); })
        .def("others", &others)
        .def("components", &components, Unlocked())
        .def("subgraphs", &subgraphs, Unlocked());
    m.def("from_adjacency", &from_adjacency<Graph>);
    m.def("from_rows", &from_rows<Graph>);
    m.def("arcs_from_adjacency", &from_adjacency<Arcs>);
    m.def("arcs_from_rows", &from_rows<Arcs>);
    m.def("unreached", &unreached);
    m.def("work_done", [] { return work_done; });
    m.def("add_work", [](Long work) { work_done += work; });
    m.def("census", &census);
    m.def("is_line_graph_of", &is_line_graph_of, Unlocked());
    nb::class_<Tickets>(m, "Tickets")
        .def(nb::init<int>())
        .def_prop_ro("finished", &Tickets::finished);
    nb::class_<SavedSigint>(m, "SavedSigint").def(nb::init()).def("restore", &SavedSigint::restore);
    m.def("greedy_independent_set", &greedy_independent_set);
    m.def(
        "maximum_matching",
        [](const Graph& graph, const Ints& absent, Poll& poll) {
            Matcher matcher(graph);
            matcher.match(absent, poll);
            return matcher.mate;
        },
        Unlocked());
}

}  // namespace clawds::inline base
