// What the bindings of every group share. Only they know Python.
#pragma once
#include <nanobind/nanobind.h>
#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "base/graph.hpp"

namespace nb = nanobind;
using Unlocked = nb::call_guard<nb::gil_scoped_release>;

namespace clawds::inline base {
// All the work that this thread has counted.
inline thread_local Long work_done = 0;
}  // namespace clawds::inline base

// A Python callable arrives as a Poll that takes the GIL to call it.
template <>
struct nb::detail::type_caster<clawds::Poll> {
    NB_TYPE_CASTER(clawds::Poll, const_name("Callable[[], None]"))
    ~type_caster() { clawds::work_done += value.work; }
    bool from_python(handle check, uint32_t, cleanup_list*) noexcept {
        value = clawds::Poll([check] {
            gil_scoped_acquire locked;
            check();
        });
        return PyCallable_Check(check.ptr());
    }
};

namespace clawds::inline base {

inline Ints copied(const Rows& rows, int i) {
    auto row = rows[rows.checked(i)];
    return {row.begin(), row.end()};
}

}  // namespace clawds::inline base
