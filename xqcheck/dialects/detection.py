"""The choice of a dialect for a project and for each of its files. Nothing here reads a file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from xqcheck.base.records import record
from xqcheck.base.tuples import NamedTuple
from xqcheck.dialects.descriptors import engines_described_by
from xqcheck.dialects.evidence import ENGINES, Evidence
from xqcheck.dialects.releases import Releases
from xqcheck.dialects.versions import described_releases

# A portable library often has an adapter or two for an engine. It takes more to speak for the rest.
_LEAST_QUERIES = 3
_LEAST_SHARE = 0.1


class Detection(NamedTuple):
    name: str
    reason: str  # a noun phrase, such as `repo.xml` or `xmldb:store`
    version: str | None = None  # the engine's, such as `6.4`, or a range such as `5.3..`
    version_source: str = ""  # the descriptor that gives the version; empty if an option does

    @property
    def title(self) -> str:
        """Such as `exist 5.3 or later`."""
        return f"{self.name} {Releases.parse(self.version or '').in_words()}".rstrip()

    @property
    def grounds(self) -> str:
        """The evidence for the engine and its version. Empty if options gave both."""
        return " and ".join(dict.fromkeys(filter(None, (self.reason, self.version_source))))


@record
class _Vote:
    engines: list[str]
    reason: str


_STANDARD = Detection("w3c", "no sign of a particular engine")


def detect_from_evidence(evidence: Iterable[Evidence], descriptors: Mapping[str, str]) -> Detection:
    """A project's dialect, from `evidence_in` each query and the contents of its descriptors by name or path."""
    files = list(evidence)
    if files and all(file.declared for file in files):
        return dialect_of_file(files[0], _STANDARD)
    described = [_Vote(engines_described_by(path, content), path) for path, content in sorted(descriptors.items())]
    used = [_Vote(file.engines, file.reason) for file in files]
    votes = [vote for vote in described + used if vote.engines]
    if not votes:
        return _by_dependency(files, descriptors)
    engine = max(ENGINES, key=lambda engine: sum(1 / len(vote.engines) for vote in votes if engine in vote.engines))
    if not any(engine in vote.engines for vote in described) and not _is_widespread(engine, files):
        return _by_dependency(files, descriptors)
    clearest = min((vote for vote in votes if engine in vote.engines), key=lambda vote: len(vote.engines))
    return Detection(engine, clearest.reason)


def _by_dependency(files: list[Evidence], descriptors: Mapping[str, str]) -> Detection:
    """A Java program that embeds Saxon can give its queries functions and modules that no file declares."""
    found = None if any(file.declared for file in files) else described_releases("saxon", descriptors)
    return Detection("saxon", found[1]) if found else _STANDARD


def dialect_of_file(evidence: Evidence, project: Detection) -> Detection:
    """The project's dialect, unless the file declares its own or can only run on another engine."""
    if declared := evidence.declared:
        return Detection(declared, evidence.reason)
    if evidence.engines and project.name not in evidence.engines:
        return Detection(evidence.engines[0], evidence.reason)
    return project


def _is_widespread(engine: str, files: list[Evidence]) -> bool:
    fitting = sum(engine in file.engines or engine == file.declared for file in files)
    if engine == "marklogic":  # it gives `map:` and `math:` another meaning, so a wrong guess breaks standard code
        return 2 * fitting > len(files)
    exclusive = sum(file.engines == [engine] for file in files)
    return 2 * fitting >= len(files) or exclusive >= max(_LEAST_QUERIES, _LEAST_SHARE * len(files))
