// nanobind's runtime, from the installed package: setuptools takes only relative source paths.
#include <nb_combined.cpp>
