// The bindings of the kernels for connected covers.
#include "base/python.hpp"
#include "connected/annealing.hpp"
#include "connected/contraction.hpp"
#include "connected/cut_vertices.hpp"
#include "connected/dual_ascent.hpp"
#include "connected/separators.hpp"
#include "connected/spanning_tree.hpp"

namespace clawds::connected {

static Ints anneal(const Graph& graph, const Cover& cover, const Ints& start, unsigned seed,
                   Long work, Poll& poll) {
    return Annealing(graph, cover, start, poll).run(seed, work, poll);
}

static auto contract(const Graph& graph, const Cover& cover, Long steps, Poll& poll) {
    Contraction done(graph, cover, steps, poll);
    return std::tuple(done.forced, done.plain(), done.plain_names, std::move(done.parts));
}

void bind(nb::module_& m) {
    m.def("connected_cover", &connected_cover, Unlocked());
    m.def("induced_components", &induced_components, Unlocked());
    m.def("contract", &contract, Unlocked());
    m.def("spanning_tree_relaxation", &spanning_tree_relaxation, Unlocked());
    m.def("cut_vertices", &cut_vertices, Unlocked());
    m.def("dual_ascent", &dual_ascent, Unlocked());
    m.def("anneal_connected", &anneal, Unlocked());
    nb::class_<Separators>(m, "Separators")
        .def(nb::init<const Graph&, const Cover&, Poll&>(), nb::keep_alive<1, 2>(),
             nb::keep_alive<1, 3>(), Unlocked())
        .def_prop_ro("entries", &Separators::entries)
        .def("as_cover", &Separators::as_cover, Unlocked())
        .def("separate", &Separators::separate, Unlocked());
}

}  // namespace clawds::connected
