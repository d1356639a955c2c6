// The bindings of the kernels for heaviest matchings and independent sets.
#include "base/python.hpp"
#include "weighted/blossom.hpp"
#include "weighted/strips.hpp"

#ifdef __SIZEOF_INT128__
template <>
struct nb::detail::type_caster<__int128> {
    NB_TYPE_CASTER(__int128, const_name("int"))
    bool from_python(handle number, uint32_t, cleanup_list*) noexcept {
        if (!PyLong_Check(number.ptr())) return false;
        int overflow;
        value = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
        if (!overflow) return true;
        Value high = PyLong_AsLongLongAndOverflow((number >> int_(64)).ptr(), &overflow);
        value = high << 64 | PyLong_AsUnsignedLongLongMask(number.ptr());
        return !overflow;
    }
    static handle from_cpp(Value number, rv_policy, cleanup_list*) noexcept {
        if (number == int64_t(number)) return PyLong_FromLongLong(int64_t(number));
        return (int_(int64_t(number >> 64)) << int_(64) | int_(uint64_t(number))).release();
    }
};
#endif

namespace clawds::weighted {

static Solution heaviest_matching(int order, const Pairs& edges, const Weights& weights,
                                  Poll& poll) {
    if (order < 0) throw std::invalid_argument("a negative order");
    return BlossomSearch(order, edges, weights, poll).solve();
}

void bind(nb::module_& m) {
    m.attr("HEAVIEST_EDGE") = HEAVIEST_EDGE;
    m.def("heaviest_matching", &heaviest_matching, Unlocked());
    m.def("strip_decomposition", &strip_decomposition, Unlocked());
}

}  // namespace clawds::weighted
