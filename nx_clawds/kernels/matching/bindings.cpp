// The bindings of the kernels for edge domination.
#include "base/python.hpp"
#include "matching/local_search.hpp"
#include "matching/program.hpp"
#include "matching/reduce.hpp"
#include "matching/total_graph.hpp"
#include "matching/weighted.hpp"

namespace clawds::matching {

static auto reduce_edge_domination(const Graph& graph, Poll& poll) {
    EdgeReducer reducer(graph, poll);
    return std::pair(std::move(reducer.fixed), std::move(reducer.parts));
}

static Ints inessential_vertices(const Graph& graph, const Ints& absent, Poll& poll) {
    Matcher matcher(graph);
    matcher.match(absent, poll);
    return matcher.inessential;
}

void bind(nb::module_& m) {
    nb::class_<MatchingSearch>(m, "MatchingSearch")
        .def(nb::init<const Graph&, const Ints&>(), nb::keep_alive<1, 2>(), Unlocked())
        .def_prop_ro("cost", &MatchingSearch::least_size)
        .def_prop_ro("best", &MatchingSearch::best)
        .def("run", &MatchingSearch::run, Unlocked());
    nb::class_<MatchingAnnealing>(m, "MatchingAnnealing")
        .def(nb::init<const Graph&, Longs>(), Unlocked())
        .def("run", &MatchingAnnealing::run, Unlocked());
    m.def("exact_matching_program", &exact_matching_program, Unlocked());
    m.def("matching_program", &matching_program, Unlocked());
    m.def("total_graph", &total_graph, Unlocked());
    m.def("edge_ends", &edge_ends, Unlocked());
    m.def("edge_places", &edge_places, Unlocked());
    m.def("extend_matching", &extend_matching, Unlocked());
    m.def("greedy_matching", &greedy_matching, Unlocked());
    m.def("matching_from_cover", &matching_from_cover, Unlocked());
    m.def("inessential_vertices", &inessential_vertices, Unlocked());
    m.def("reduce_edge_domination", &reduce_edge_domination, Unlocked());
}

}  // namespace clawds::matching
