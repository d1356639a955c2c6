"""Build the C++ kernels. All other metadata is in pyproject.toml."""

import os
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from glob import glob
from pathlib import Path

import nanobind
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

KERNELS = "nx_clawds/kernels"
NANOBIND = Path(nanobind.include_dir()).parent
NANOBIND_HEADERS = [str(NANOBIND / part) for part in ("include", "src", "ext/robin_map/include")]

#: One wheel serves Python 3.12 and all later ones. nanobind has no stable ABI before that.
STABLE_ABI = (
    sys.implementation.name == "cpython"
    and sys.version_info >= (3, 12)
    and not sysconfig.get_config_var("Py_GIL_DISABLED")
)

MSVC_FLAGS = ["/std:c++20", "/O2", "/EHsc", "/bigobj", "/utf-8"]
FLAGS = ["-std=c++20", "-O3", "-g0", "-fvisibility=hidden", "-fno-strict-aliasing"]

# CI sets this. A user's compiler may know warnings that ours does not, so an install never fails.
if os.environ.get("CLAWDS_STRICT"):
    FLAGS += ["-Wall", "-Wextra", "-Werror", *(f"-isystem{path}" for path in NANOBIND_HEADERS)]

SANITIZE = []
if sanitizers := os.environ.get("CLAWDS_SANITIZE"):
    SANITIZE = [f"-fsanitize={sanitizers}", "-fno-sanitize-recover=all", "-fno-wrapv"]
    FLAGS += ["-O1", "-g1", "-D_GLIBCXX_ASSERTIONS"]


class BuildKernels(build_ext):
    """Chooses the flags by the compiler, and has GCC or clang work on several files at once."""

    def build_extension(self, extension):
        if self.compiler.compiler_type == "msvc":
            extension.extra_compile_args = MSVC_FLAGS
        else:
            extension.extra_compile_args = FLAGS + popcount_flags(self.compiler) + SANITIZE
            extension.extra_link_args = SANITIZE
            self.compiler.compile = in_parallel(self.compiler.compile)
        super().build_extension(extension)


def popcount_flags(compiler):
    """GCC picks the instructions of the hot loops at run time (see HOT in base/bits.hpp). Clang
    would count bits in software, so it may assume POPCNT, which is part of x86-64-v2."""
    if sys.platform == "darwin":
        return ["-Xarch_x86_64", "-mpopcnt"]  # one build may be for Arm too
    is_clang = any("clang" in word for word in compiler.compiler_so_cxx)
    return ["-mpopcnt"] if is_clang and sysconfig.get_platform().endswith("x86_64") else []


def in_parallel(compile_files):
    def compile_each(sources, **options):
        # A compiler takes up to a gigabyte, so more of them could exhaust a laptop.
        with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
            return list(pool.map(lambda source: compile_files([source], **options)[0], sources))

    return compile_each


setup(
    cmdclass={"build_ext": BuildKernels},
    options={"bdist_wheel": {"py_limited_api": "cp312"}} if STABLE_ABI else {},
    ext_modules=[
        Extension(
            "nx_clawds.kernels.native",
            sources=sorted(glob(f"{KERNELS}/**/*.cpp", recursive=True)),
            depends=glob(f"{KERNELS}/*/*.hpp"),
            include_dirs=[KERNELS, *NANOBIND_HEADERS],
            define_macros=[("Py_LIMITED_API", "0x030C0000")] if STABLE_ABI else [],
            py_limited_api=STABLE_ABI,
            language="c++",
        )
    ],
)
