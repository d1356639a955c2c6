// The bindings of the branching searches.
#include "base/python.hpp"
#include "search/clique.hpp"
#include "search/greedy.hpp"
#include "search/kernelization.hpp"
#include "search/root_search.hpp"
#include "search/survey.hpp"

namespace clawds::search {

static std::optional<Ints> listed(std::optional<Word> set) {
    return set ? std::optional(members(*set)) : std::nullopt;
}

// One rule at one vertex, for the tests.
static auto rule(bool (Kernelization::*apply)(int)) {
    return [apply](Kernelization& self, int v) { return (self.*apply)(self.checked(v)); };
}

static void bind_kernelization(nb::module_& m) {
    nb::class_<Kernelization>(m, "Kernelization")
        .def(nb::init<const Graph&, Longs>(), Unlocked())
        .def_ro("gain", &Kernelization::gain)
        .def_prop_ro("taken", &Kernelization::taken)
        .def("take_heavy", rule(&Kernelization::take_heavy))
        .def("transfer_simplicial", rule(&Kernelization::transfer_simplicial))
        .def("fold", rule(&Kernelization::fold))
        .def("drop_unconfined", rule(&Kernelization::drop_unconfined))
        .def("merge_twins", rule(&Kernelization::merge_twins))
        .def("take_crown", &Kernelization::take_crown, Unlocked())
        .def("reduce", &Kernelization::reduce, Unlocked())
        .def("kernel", &Kernelization::kernel, Unlocked())
        .def("lift", &Kernelization::lift, Unlocked());
}

static auto small_maximal_matching(const Graph& graph, Long steps) {
    return listed(small_dominating_set(small_line_graph(graph), true, steps));
}

void bind(nb::module_& m) {
    m.def("small_maximal_matching", &small_maximal_matching, Unlocked());
    bind_kernelization(m);
    m.def("root_search", &root_search, Unlocked());
    m.def("colour_bound", &colour_bound, Unlocked());
    m.def("independence_bounds", &independence_bounds, Unlocked());
    m.def("degeneracy_order", &degeneracy_order, Unlocked());
    nb::class_<CliqueSearch>(m, "CliqueSearch")
        .def(nb::init<const Graph&, Longs, Ints>(), nb::keep_alive<1, 2>())
        .def("run", &CliqueSearch::run, Unlocked())
        .def_prop_ro("finished", &CliqueSearch::finished)
        .def("bound", &CliqueSearch::bound, Unlocked());
    m.def(
        "small_dominating_set",
        [](const Graph& graph, bool independent, Long steps) {
            return listed(small_dominating_set(as_small(graph), independent, steps));
        },
        Unlocked());
    m.def(
        "small_independent_set",
        [](const Graph& graph, Long steps) {
            return listed(small_independent_set(as_small(graph), steps));
        },
        Unlocked());
    m.def(
        "survey_rows",
        [](const std::vector<std::string>& lines, Long steps, Poll& poll) {
            std::vector<std::optional<std::string>> rows;
            for (const auto& line : lines) rows.push_back(survey_row(line, steps, poll));
            return rows;
        },
        Unlocked());
}

}  // namespace clawds::search
