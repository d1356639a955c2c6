// The bindings of the covering problem and its kernels.
#include "base/python.hpp"
#include "base/tickets.hpp"
#include "cover/annealing.hpp"
#include "cover/balls.hpp"
#include "cover/beam_dp.hpp"
#include "cover/branching.hpp"
#include "cover/crossover.hpp"
#include "cover/frontier_dp.hpp"
#include "cover/greedy.hpp"
#include "cover/kernel.hpp"
#include "cover/local_search.hpp"

namespace clawds::cover {

static std::optional<Cover> restrict_cover(const Cover& cover, const Ints& elements,
                                           const Ints& candidates, const Ints& forced) {
    Longs costs;
    for (int c : candidates) costs.push_back(cover.costs[cover.checked(c)]);
    for (int c : forced) cover.checked(c);
    return restricted(cover.coverers, elements, candidates, forced, std::move(costs));
}

static std::optional<Cover> constrained_cover(const Adjacency& graph, int distance,
                                              bool with_center, const Ints& targets,
                                              const Ints& candidates, const Ints& forced,
                                              Longs costs, Poll& poll) {
    for (int v : candidates) graph.checked(v);
    for (int v : forced) graph.checked(v);
    return restricted(balls(graph, distance, with_center, poll), targets, candidates, forced,
                      std::move(costs));
}

static auto branch(const BitCover& problem, Tickets& tickets, Long limit, Long work, Poll& poll) {
    return with_branching(problem, limit, poll, [&](auto search) {
        tickets.work_on(int(problem.first_choices.size()), work, poll,
                        [&](int task) { return search.run(task, 2 * work); });
        return search.solution;
    });
}

static double estimate(const BitCover& problem, Long limit, Long work, Poll& poll) {
    return with_branching(problem, limit, poll, [&](auto search) { return search.estimate(work); });
}

static void bind_shapes(nb::module_& m) {
    nb::enum_<Shape>(m, "Shape")
        .value("ANY", Shape::ANY)
        .value("INDEPENDENT", Shape::INDEPENDENT)
        .value("CLIQUE", Shape::CLIQUE)
        .value("CONNECTED", Shape::CONNECTED);
    nb::class_<BitCover>(m, "BitCover")
        .def(nb::init<const Cover&, Shape, const Graph&>(), Unlocked())
        .def_prop_ro("tasks", [](const BitCover& problem) { return problem.first_choices.size(); })
        .def_ro("has_equal_costs", &BitCover::has_equal_costs)
        .def("branch", &branch, Unlocked())
        .def("estimate", &estimate, Unlocked());
    m.def("greedy_clique", &greedy_clique, Unlocked());
}

static Rows rows_of(const std::vector<Ints>& lists) {
    Rows rows;
    for (const Ints& row : lists) {
        rows.items.insert(rows.items.end(), row.begin(), row.end());
        rows.end_row();
    }
    return rows;
}

// The parts go to Python, each as a Cover if it is one.
static nb::list take_parts(Kernel& kernel) {
    nb::list parts;
    for (Program& part : std::exchange(kernel.parts, {})) {
        bool is_cover = part.conflicts.size() == 0 && std::ranges::min(part.costs) >= 0;
        parts.append(is_cover ? nb::cast(Cover(std::move(part))) : nb::cast(std::move(part)));
    }
    return parts;
}

static std::optional<Ints> greedy(const Program& program, const std::vector<double>& values,
                                  Poll& poll) {
    return Greedy(program, values, poll).solution();
}

static Ints anneal(const Program& program, const Ints& start, unsigned seed, Long work,
                   Poll& poll) {
    return Annealing(program, start, seed).run(work, poll);
}

static void bind_programs(nb::module_& m) {
    nb::class_<Program>(m, "Program")
        .def("__init__",
             [](Program* self, const std::vector<Ints>& rows, Longs costs, const Graph& graph) {
                 new (self) Program(rows_of(rows), std::move(costs), graph);
             })
        .def_prop_ro("elements", &Program::elements)
        .def_prop_ro("candidates", &Program::candidates)
        .def_prop_ro("entries", &Program::entries)
        .def_ro("costs", &Program::costs)
        .def_ro("conflicts", &Program::conflicts)
        .def("with_conflicts",
             [](const Program& self, const Graph& graph) {
                 return Program(self.coverers, self.costs, graph);
             })
        .def("coverers", [](const Program& self, int e) { return copied(self.coverers, e); })
        .def("covered", [](const Program& self, int c) { return copied(self.covered, c); });
    nb::class_<Kernel>(m, "Kernel")
        .def(nb::init<const Program&, Long, Poll&>(), Unlocked())
        .def_ro("is_feasible", &Kernel::is_feasible)
        .def_ro("offset", &Kernel::offset)
        .def_prop_ro("taken", &Kernel::taken)
        .def("take_parts", &take_parts)
        .def("lift", &Kernel::lift, Unlocked());
    nb::class_<FrontierDp>(m, "FrontierDp")
        .def(nb::init<const Program&, const Graph*, Poll&>(), nb::arg(), nb::arg().none(),
             nb::arg(), nb::keep_alive<1, 2>(), nb::keep_alive<1, 3>(), Unlocked())
        .def_ro("fits", &FrontierDp::fits)
        .def("advance", &FrontierDp::advance, Unlocked())
        .def("optimum", &FrontierDp::optimum);
    m.def("greedy", &greedy, Unlocked());
    m.def("anneal", &anneal, Unlocked());
    m.def("crossover", &crossover, Unlocked());
}

void bind(nb::module_& m) {
    bind_programs(m);
    bind_shapes(m);
    m.def("constrained_cover", &constrained_cover, Unlocked());
    m.def("undominated", &undominated, Unlocked());
    m.def("vertex_cover", &vertex_cover, Unlocked());
    m.def("greedy_centers", &greedy_centers, Unlocked());
    nb::class_<Cover, Program>(m, "Cover")
        .def("__init__",
             [](Cover* cover, const std::vector<Ints>& coverers, Longs costs) {
                 new (cover) Cover(rows_of(coverers), std::move(costs));
             })
        .def_prop_ro("widest", &Cover::widest)
        .def_prop_ro("overlaps", &Cover::overlaps)
        .def("as_graph", &as_graph, Unlocked())
        .def("restricted", &restrict_cover, Unlocked());
    m.def(
        "domination_cover",
        [](const Adjacency& graph, int distance, bool with_center, Longs costs, Poll& poll) {
            costs = one_each(std::move(costs), graph.order());
            return Cover(balls(graph, distance, with_center, poll), std::move(costs));
        },
        Unlocked());
    m.def("edge_domination_cover", &edge_domination_cover, Unlocked());
    nb::class_<LocalSearch>(m, "LocalSearch")
        .def(nb::init<const Cover&, const Ints&>(), nb::keep_alive<1, 2>(), Unlocked())
        .def_prop_ro("cost", &LocalSearch::least_cost)
        .def_prop_ro("best", &LocalSearch::best)
        .def("run", &LocalSearch::run, Unlocked());
    nb::class_<Metric>(m, "Metric")
        .def(nb::init<int, const std::vector<std::tuple<int, int, Long>>&, Long>(), Unlocked())
        .def("times_reached", &Metric::times_reached, Unlocked())
        .def("greedy_centers", &Metric::greedy_centers, Unlocked());
    nb::class_<Balls>(m, "Balls")
        .def(nb::init<const Adjacency&, const Adjacency&, int, bool, const Ints&, const Ints&,
                      const Ints&, Longs, bool, Poll&, const Metric*>(),
             nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg(), nb::arg(), nb::arg() = nb::none(), nb::keep_alive<1, 2>(),
             nb::keep_alive<1, 3>(), nb::keep_alive<1, 12>(), Unlocked())
        .def_prop_ro("is_complete", &Balls::is_complete)
        .def_prop_ro("entries", &Balls::entries)
        .def("as_cover", &Balls::as_cover, Unlocked())
        .def("list_for", &Balls::list_for, Unlocked());
    m.def("sharing_graph", &sharing_graph, Unlocked());
    m.def("narrow_order", &narrow_order, Unlocked());
    nb::class_<Forest>(m, "Forest")
        .def_ro("width", &Forest::width)
        .def_ro_static("WIDEST", &Forest::WIDEST);
    m.def(
        "elimination_forest",
        [](const Graph& graph, int peel, Long work, Poll& poll) {
            return elimination_forest(graph, Peeling(graph, peel, work, poll).order, poll);
        },
        Unlocked());
    nb::class_<DualPrices>(m, "DualPrices")
        .def(nb::init<const Cover&, const std::vector<double>&>())
        .def_ro("scale", &DualPrices::scale)
        .def_ro("total", &DualPrices::total)
        .def_prop_ro("bound", &DualPrices::bound);
    m.def(
        "beam_dp",
        [](const Cover& cover, const Forest& forest, const DualPrices& prices, Long target,
           std::size_t beam, std::size_t bytes, Poll& poll) {
            auto [chosen, bound] = beam_dp(cover, forest, prices, {target, beam, bytes}, poll);
            return std::tuple(chosen, bound, poll.work);
        },
        Unlocked());
}

}  // namespace clawds::cover
