// The bindings of linear relaxations.
#include "base/python.hpp"
#include "linear/lagrangian.hpp"

namespace clawds::linear {

// The rows from `first` on, as a solver takes them: right sides, starts, variables and factors.
static auto rows_from(const LinearRelaxation& relaxation, int first) {
    Ints wanted = range(relaxation.rows.count());
    std::erase_if(wanted, [&](int i) { return i < first; });
    Inequalities rows = relaxation.rows.selected(wanted);
    rows.variables.start.pop_back();
    return std::tuple(rows.least, rows.variables.start, rows.variables.items, rows.factors);
}

void bind(nb::module_& m) {
    nb::class_<LinearRelaxation>(m, "LinearRelaxation")
        .def(nb::init<const Program&>(), nb::keep_alive<1, 2>(), Unlocked())
        .def_prop_ro("rows", [](const LinearRelaxation& self) { return self.rows.count(); })
        .def_prop_ro("entries", [](const LinearRelaxation& self) { return self.rows.entries(); })
        .def_prop_ro(
            "program", [](const LinearRelaxation& self) { return &self.program; },
            nb::rv_policy::reference_internal)
        .def(
            "copy", [](const LinearRelaxation& self) { return self; }, nb::keep_alive<0, 1>())
        .def("rows_from", &rows_from)
        .def("add_violated", &LinearRelaxation::add_violated, Unlocked())
        .def("add_halves", &LinearRelaxation::add_halves, Unlocked())
        .def(
            "rounded",
            [](const LinearRelaxation& self, const Reals& x, Poll& poll) {
                return self.rounded(x, poll);
            },
            Unlocked())
        .def("record", &LinearRelaxation::record)
        .def("reason", &LinearRelaxation::reason)
        .def("in_integers", &LinearRelaxation::in_integers)
        .def("drop_idle", &LinearRelaxation::drop_idle)
        .def("bound", &LinearRelaxation::bound)
        .def("refutes", &LinearRelaxation::refutes);
    nb::class_<Lagrangian>(m, "Lagrangian")
        .def(nb::init<LinearRelaxation&>(), nb::keep_alive<1, 2>(), Unlocked())
        .def_ro("values", &Lagrangian::values)
        .def_ro("duals", &Lagrangian::duals)
        .def("ascend", &Lagrangian::ascend, Unlocked())
        .def("renew_cuts", &Lagrangian::renew_cuts, Unlocked())
        .def("bound", &Lagrangian::bound, Unlocked());
}

}  // namespace clawds::linear
