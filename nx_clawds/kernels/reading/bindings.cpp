// The bindings of the fast paths for files. Lists of ends leave as bytes, for an `array("i")`.
#include <nanobind/ndarray.h>
#include <nanobind/stl/string_view.h>

#include "base/python.hpp"
#include "reading/ends.hpp"
#include "reading/lines.hpp"

namespace clawds::reading {

using Buffer = nb::ndarray<const int, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

// Text beyond ASCII is never plain, and may have no UTF-8 form. A line that is refused stands in.
static std::string_view ascii(nb::str text) {
    return nb::cast<bool>(text.attr("isascii")()) ? nb::cast<std::string_view>(text) : "?\n";
}

static nb::object packed(const Ints& ends) {
    return nb::bytes(ends.data(), ends.size() * sizeof(int));
}

static nb::object packed(const std::optional<Ints>& ends) {
    return ends ? packed(*ends) : nb::none();
}

void bind(nb::module_& m) {
    m.def("from_ends", [](int order, Buffer ends) {
        return Graph(arc_rows(order, {ends.data(), ends.size()}, true));
    });
    m.def("from_arcs", [](int order, Buffer arcs) {
        return Arcs(arc_rows(order, {arcs.data(), arcs.size()}, false));
    });
    m.def("one_way", [](int order, Buffer arcs) {
        return packed(one_way(order, {arcs.data(), arcs.size()}));
    });
    m.def("number_pairs", [](nb::str text, std::string_view mark, int order) {
        return packed(number_pairs(ascii(text), mark, order));
    });
    m.def("neighbour_rows", [](nb::str text, Long tail, int order) {
        return packed(neighbour_rows(ascii(text), tail, order));
    });
    nb::class_<LabelPairs>(m, "LabelPairs")
        .def(nb::init<char, std::size_t, std::size_t, std::size_t>())
        .def_prop_ro("order", &LabelPairs::order)
        .def("add", [](LabelPairs& pairs, nb::str text) { return pairs.add(ascii(text)); })
        .def("ends", [](const LabelPairs& pairs) { return packed(pairs.ends); })
        .def("labels", [](const LabelPairs& pairs) {
            nb::list labels;
            for (int v = 0; v < pairs.order(); ++v) labels.append(pairs.label(v));
            return labels;
        });
}

}  // namespace clawds::reading
