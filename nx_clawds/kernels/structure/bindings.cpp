// The bindings of the kernels that find structure in a graph.
#include "base/python.hpp"
#include "structure/claws.hpp"
#include "structure/easy.hpp"
#include "structure/exchange.hpp"
#include "structure/line_graph.hpp"
#include "structure/twins.hpp"

namespace clawds::structure {

static auto line_graph_roots(const Graph& graph, const std::vector<Ints>& lists, Poll& poll) {
    RootFinder finder(graph, poll);
    std::vector<std::optional<Root>> roots;
    for (const Ints& vertices : lists) roots.push_back(finder.find(vertices));
    return roots;
}

static auto root_edges(const Graph& graph, bool multigraph, Poll& poll) {
    return RootFinder(graph, poll).find_all(multigraph);
}

static std::optional<std::pair<Ints, Ints>> round_order(const Graph& graph, Poll& poll) {
    std::vector<Ints> parts = components(graph);
    RoundOrder round(graph);
    if (parts.size() != 1 || !round.find(parts[0], poll)) return {};
    return round.order();
}

void bind(nb::module_& m) {
    m.def("round_order", &round_order, Unlocked());
    m.def("line_graph_roots", &line_graph_roots, Unlocked());
    m.def("root_edges", &root_edges, Unlocked());
    m.def("find_claw", &find_claw, Unlocked());
    m.def("make_independent", &make_independent);
    m.def("false_twin_quotient", &false_twin_quotient, Unlocked());
    m.def("without_twins", &without_twins);
    m.def("dominate_easy_components", &dominate_easy_components, Unlocked());
}

}  // namespace clawds::structure
