// The bindings of the covering problem and its kernels.
#include "base/python.hpp"
#include "base/tickets.hpp"
#include "cover/beam_dp.hpp"
#include "cover/branching.hpp"
#include "cover/connected.hpp"
#include "cover/greedy.hpp"
#include "cover/local_search.hpp"
#include "cover/reduce.hpp"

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
    m.def("greedy_independent_cover", &greedy_independent_cover, Unlocked());
    m.def("connected_cover", &connected_cover, Unlocked());
    m.def("connected_rows", &connected_rows, Unlocked());
    m.def("separators_around", &separators_around, Unlocked());
}

void bind(nb::module_& m) {
    bind_shapes(m);
    m.def("constrained_cover", &constrained_cover, Unlocked());
    m.def("undominated", &undominated, Unlocked());
    m.def("vertex_cover", &vertex_cover, Unlocked());
    m.def("multiplicative_duals", &multiplicative_duals, Unlocked());
    m.def("greedy_centers", &greedy_centers, Unlocked());
    m.def("greedy_cover", &greedy_cover, Unlocked());
    nb::class_<Cover>(m, "Cover")
        .def("__init__",
             [](Cover* cover, const std::vector<Ints>& coverers, Longs costs) {
                 Rows rows;
                 for (const Ints& row : coverers) {
                     rows.items.insert(rows.items.end(), row.begin(), row.end());
                     rows.end_row();
                 }
                 new (cover) Cover(std::move(rows), std::move(costs));
             })
        .def_prop_ro("elements", &Cover::elements)
        .def_prop_ro("candidates", &Cover::candidates)
        .def_prop_ro("entries", [](const Cover& c) { return c.coverers.items.size(); })
        .def_prop_ro("widest", &Cover::widest)
        .def_prop_ro("overlaps", &Cover::overlaps)
        .def("as_graph", &as_graph, Unlocked())
        .def("restricted", &restrict_cover, Unlocked())
        .def_ro("costs", &Cover::costs)
        .def("coverers", [](const Cover& c, int e) { return copied(c.coverers, e); })
        .def("covered", [](const Cover& c, int v) { return copied(c.covered, v); });
    m.def(
        "domination_cover",
        [](const Adjacency& graph, int distance, bool with_center, Longs costs, Poll& poll) {
            costs = one_each(std::move(costs), graph.order());
            return Cover(balls(graph, distance, with_center, poll), std::move(costs));
        },
        Unlocked());
    m.def("edge_domination_cover", &edge_domination_cover, Unlocked());
    m.def(
        "reduce_cover",
        [](const Cover& cover, Poll& poll) {
            Reducer reducer(cover, poll);
            return std::pair(std::move(reducer.forced), std::move(reducer.parts));
        },
        Unlocked());
    nb::class_<LocalSearch>(m, "LocalSearch")
        .def(nb::init<const Cover&>(), nb::keep_alive<1, 2>())
        .def_ro("best", &LocalSearch::best)
        .def_prop_ro("has_cover", &LocalSearch::has_cover)
        .def("run", &LocalSearch::run, Unlocked());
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
