"""The pickles of each error and result."""

import pickle
from functools import cache

from tests.release import RELEASES, each_entry
from tests.release.samples import samples, values

fresh_samples = cache(samples)


def load(folder, name):
    return pickle.loads((folder / f"{name}.pickle").read_bytes())


@each_entry("pickles.json", with_folder=True)
def test_a_pickle_loads_with_its_values(name, released, folder):
    loaded = load(folder, name)
    assert values(name, loaded) == released["values"]
    assert values(name, pickle.loads(pickle.dumps(loaded))) == released["values"]
    assert str(loaded) and repr(loaded)  # each may read a field that an old pickle lacks


@each_entry("pickles.json", with_folder=True)
def test_calls_still_give_that_class_with_its_bases(name, released, folder):
    fresh = fresh_samples()[name]
    assert isinstance(fresh, type(load(folder, name)))
    assert values(name, fresh).keys() == released["values"].keys()
    bases = {base.__name__ for base in type(fresh).__mro__}
    assert bases >= set(released["classes"])


def test_a_row_still_unpacks():
    for folder in RELEASES.values():
        assert tuple(load(folder, "SurveyRow"))[1:] == (10, 15, False, 3, 4, 2, True)
