import importlib
import os
import py_compile
import sys

import pytest

import xqcheck
from xqcheck.cli import fast_imports


@pytest.fixture
def sample(tmp_path, monkeypatch):
    """The source of a compiled module of ours, in a folder of its own."""
    monkeypatch.setattr(sys, "meta_path", list(sys.meta_path))
    monkeypatch.setattr(sys, "pycache_prefix", None)
    monkeypatch.setattr(xqcheck, "__path__", [str(tmp_path)])
    fast_imports.install()
    source = tmp_path / "sample.py"
    source.write_text("def value(): return 1")
    py_compile.compile(source, invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    return source


def load():
    importlib.import_module("xqcheck.sample")
    del xqcheck.sample
    return sys.modules.pop("xqcheck.sample")


def test_bytecode_that_is_up_to_date_is_used(sample):
    stamp = sample.stat().st_mtime_ns
    sample.write_text("def value(): return 2")
    os.utime(sample, ns=(stamp, stamp))
    module = load()
    assert (module.value(), module.__file__, type(module.__loader__)) == (1, str(sample), fast_imports._Loader)


def test_stale_bytecode_is_passed_over(sample):
    sample.write_text("def value(): return 22")
    assert load().value() == 22


def test_a_moved_installation_has_its_new_place_in_tracebacks(sample):
    py_compile.compile(sample, dfile="elsewhere.py", invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    assert load().value.__code__.co_filename == str(sample)


def test_a_package_is_left_to_the_standard_search(sample):
    sample.unlink()
    sample.with_suffix("").mkdir()
    (sample.with_suffix("") / "__init__.py").write_text("value = 3")
    assert load().value == 3
