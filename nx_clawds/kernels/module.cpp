// The module `native`: one line for each group of kernels. native.pyi documents each name.
#include <nanobind/nanobind.h>

// clang-format off
namespace clawds::inline base { void bind(nanobind::module_&); }
namespace clawds::search { void bind(nanobind::module_&); }
namespace clawds::structure { void bind(nanobind::module_&); }
namespace clawds::cover { void bind(nanobind::module_&); }
namespace clawds::connected { void bind(nanobind::module_&); }
namespace clawds::linear { void bind(nanobind::module_&); }
namespace clawds::matching { void bind(nanobind::module_&); }
namespace clawds::weighted { void bind(nanobind::module_&); }
namespace clawds::reading { void bind(nanobind::module_&); }
// clang-format on

NB_MODULE(native, m) {
    nanobind::set_leak_warnings(false);
    clawds::base::bind(m);
    clawds::search::bind(m);
    clawds::structure::bind(m);
    clawds::cover::bind(m);
    clawds::connected::bind(m);
    clawds::linear::bind(m);
    clawds::matching::bind(m);
    clawds::weighted::bind(m);
    clawds::reading::bind(m);
}
