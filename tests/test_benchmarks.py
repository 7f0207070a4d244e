"""The benchmarks still fit the library. Nothing is timed here."""

import pkgutil
from importlib import import_module

import pytest

import benchmarks
from benchmarks import scaling


@pytest.mark.parametrize(
    "name", [m.name for m in pkgutil.iter_modules(benchmarks.__path__) if m.name != "__main__"]
)
def test_every_benchmark_finds_the_names_it_imports(name):
    assert import_module(f"benchmarks.{name}").__doc__


def test_the_scaling_benchmark_reads_the_building_it_wrote():
    assert len(scaling._reading(10)().storey) == 10
