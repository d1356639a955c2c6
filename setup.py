"""Build the C++ kernels. All other metadata is in pyproject.toml."""

import os
import sys
from glob import glob
from pathlib import Path

import nanobind
from setuptools import Extension, setup

NANOBIND = Path(nanobind.include_dir()).parent

if sys.platform == "win32":
    FLAGS = ["/std:c++20", "/O2"]
else:
    FLAGS = ["-std=c++20", "-O3", "-g0", "-fvisibility=hidden", "-fno-strict-aliasing"]

SANITIZE = []
if os.environ.get("CLAWDS_SANITIZE"):
    SANITIZE = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-fno-wrapv"]
    FLAGS += ["-O1", "-g1", "-D_GLIBCXX_ASSERTIONS"]

setup(
    ext_modules=[
        Extension(
            "nx_clawds.kernels.native",
            sources=["nx_clawds/kernels/bindings.cpp", "nx_clawds/kernels/nanobind.cpp"],
            depends=glob("nx_clawds/kernels/*.hpp"),
            include_dirs=[
                str(NANOBIND / part) for part in ("include", "src", "ext/robin_map/include")
            ],
            extra_compile_args=FLAGS + SANITIZE,
            extra_link_args=SANITIZE,
            language="c++",
        )
    ]
)
