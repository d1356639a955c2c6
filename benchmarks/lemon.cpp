// Reads "n m" and m lines "u v weight". Prints a heaviest matching's weight, and LEMON's seconds.
#define LEMON_ONLY_TEMPLATES
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <iostream>

int main() {
    lemon::SmartGraph graph;
    lemon::SmartGraph::EdgeMap<long> weights(graph);
    int order, size;
    std::cin >> order >> size;
    while (order--) graph.addNode();
    for (int u, v; size-- && std::cin >> u >> v;)
        std::cin >> weights[graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v))];

    auto start = std::chrono::steady_clock::now();
    lemon::MaxWeightedMatching<lemon::SmartGraph, decltype(weights)> matching(graph, weights);
    matching.run();
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    std::cout << matching.matchingWeight() << ' ' << seconds.count() << '\n';
}
