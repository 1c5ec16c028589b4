import builtins
import os
import py_compile
import sys

import pytest

import xqcheck
from xqcheck.cli import fast_imports


@pytest.fixture
def sample(tmp_path, monkeypatch):
    """The source of a compiled module of ours, in a folder of its own."""
    monkeypatch.setattr(builtins, "__import__", builtins.__import__)
    monkeypatch.setattr(sys, "pycache_prefix", None)
    monkeypatch.setattr(xqcheck, "__path__", [str(tmp_path)])
    fast_imports.install()
    source = tmp_path / "sample.py"
    source.write_text("def value(): return 1")
    py_compile.compile(source, invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    return source


def load():
    from xqcheck import sample

    del xqcheck.sample, sys.modules["xqcheck.sample"]
    return sample


def test_bytecode_that_is_up_to_date_is_used(sample):
    stamp = sample.stat().st_mtime_ns
    sample.write_text("def value(): return 2")
    os.utime(sample, ns=(stamp, stamp))
    module = load()
    assert (module.value(), module.__file__, module.__loader__) == (1, str(sample), None)


def test_stale_bytecode_is_passed_over(sample):
    sample.write_text("def value(): return 22")
    assert load().value() == 22


def test_a_moved_installation_has_its_new_place_in_tracebacks(sample):
    py_compile.compile(sample, dfile="elsewhere.py", invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    assert load().value.__code__.co_filename == str(sample)


def test_a_package_is_loaded_with_the_parts_that_it_imports(sample):
    sample.unlink()
    (folder := sample.with_suffix("")).mkdir()
    for name, text in (("__init__.py", "from xqcheck.sample import part"), ("part.py", "value = 3")):
        (folder / name).write_text(text)
        py_compile.compile(folder / name, invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    assert load().part is (part := sys.modules.pop("xqcheck.sample.part"))
    assert (part.value, part.__loader__) == (3, None)


def test_a_module_that_fails_is_not_kept(sample):
    sample.write_text("1 / 0")
    py_compile.compile(sample, invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    with pytest.raises(ZeroDivisionError):
        load()
    assert "xqcheck.sample" not in sys.modules
