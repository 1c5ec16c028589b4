"""A search finds the files that git lists, whether or not git can be run."""

import random
import shutil
import subprocess

import pytest

from xqcheck.project.files import discovery
from xqcheck.project.files.paths import is_query, within

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")

FILES = ["q.xq", "a b.xq", "lib/ours.xq", "lib/sub/q.xq", "src/q.xq", "src/build/made.xq", "src/lib/x.xq", "build/q.xq"]
PATTERNS = (
    *("*", "*/", "*.xq", "**", "lib", "lib/", "/lib", "lib/**", "lib/*", "lib/ours.xq", "**/lib", "build/", "/src/"),
    *("src/**/made.xq", "?.xq", "[a-p]*.xq", "[!q].xq", "a\\ b.xq", "q.xq  ", "/*.xq", "s*/q.xq", "[", "# q.xq", "l**"),
)


def git(*words):
    return subprocess.run(["git", *words], check=True, capture_output=True, text=True).stdout


def found(folder):
    return sorted(within(str(folder), path) for path in discovery.search(str(folder), is_query))


@pytest.fixture
def checkout(workspace, monkeypatch, tmp_path):
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "gitconfig"))
    for name in ("GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"):
        monkeypatch.delenv(name, raising=False)
    git("init", "-q")
    return workspace.write(dict.fromkeys(FILES, "1"))


@pytest.mark.parametrize("can_run_git", [True, False])
def test_random_patterns_leave_what_git_lists(checkout, monkeypatch, can_run_git):
    if not can_run_git:
        monkeypatch.setattr(discovery, "ignored_by_git", lambda folder: None)
    chance = random.Random(1)
    for _ in range(80):
        texts = {
            name: "".join(f"{chance.choice(('', '!'))}{each}\n" for each in chance.sample(PATTERNS, count))
            for name, count in ((".gitignore", 5), ("src/.gitignore", 2), (".git/info/exclude", 1))
        }
        checkout.write(texts)
        listed = git("ls-files", "-z", "--others", "--exclude-standard").split("\0")
        assert found(checkout.folder) == sorted(filter(is_query, listed)), texts


def test_a_tracked_file_is_checked_though_a_pattern_covers_it(checkout):
    checkout.write({".gitignore": "*.xq"})
    git("add", "--force", "lib/ours.xq")
    assert found(checkout.folder) == ["lib/ours.xq"]


def test_a_nested_checkout_has_rules_of_its_own(checkout):
    git("init", "-q", "lib")
    checkout.write({".gitignore": "/*.xq\nsrc\nbuild\nq.xq", "lib/.gitignore": "ours.xq"})
    assert found(checkout.folder) == ["lib/sub/q.xq"]


@pytest.mark.parametrize(("named", "expected"), [("lib", ["ours.xq", "sub/q.xq"]), ("lib/sub", ["q.xq"])])
def test_an_ignored_folder_is_searched_if_it_is_named(checkout, named, expected):
    checkout.write({".gitignore": "lib/"})
    assert found(checkout.folder / named) == expected
