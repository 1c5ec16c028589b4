"""Every kind of finding in the corpus comes out the same from an editor: first typed, and then replayed elsewhere."""

from argparse import ArgumentParser
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from types import SimpleNamespace

import pytest

from tests.test_corpus import CORPUS, cases, flags_of, queries_in
from xqcheck.cli import arguments
from xqcheck.project.driver.project import Project
from xqcheck.project.incremental.editing import EditedProject, SchemaPending


def in_background(activity, work):
    with ThreadPoolExecutor() as pool:
        pool.submit(work).result()


def checked(project, paths):
    while True:
        with suppress(SchemaPending):
            return project.check(paths).diagnostics


@pytest.mark.parametrize("case", cases(), ids=lambda case: case.relative_to(CORPUS).as_posix())
def test_a_moved_query_gives_the_findings_of_a_fresh_run(case):
    parser = ArgumentParser()
    arguments.add_project_arguments(parser)
    words, paths = ([], list(map(str, queries_in(case)))) if case.is_dir() else (flags_of(case), [str(case)])
    flags = arguments.flags_of(parser.parse_known_args(words)[0]) | {"examples": False}
    fresh, edited = (
        Project(flags),
        EditedProject(flags, SimpleNamespace(interrupt=lambda: None, in_background=in_background)),
    )
    texts = {path: fresh.text(path) for path in paths}
    for path, text in texts.items():
        fresh.set_text(path, "(: moved :)\n" + text)
        edited.set_text(path, text)
    expected = fresh.check(paths).diagnostics
    checked(edited, paths)
    for path in paths:
        edited.set_text(path, fresh.text(path))
    assert checked(edited, paths) == expected
