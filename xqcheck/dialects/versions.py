"""The releases of its engine that a project's descriptors and build files say it runs on."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import reduce

from xqcheck.dialects.descriptors import file_name, without_comments
from xqcheck.dialects.releases import Releases

BUILD_FILE_NAMES = ("pom.xml", "libs.versions.toml", "Dockerfile", "docker-compose.yml", "compose.yml", "compose.yaml")

# Each engine's Maven group and artifacts, and its container images.
_ARTIFACTS = {
    "basex": r"org\.basex:basex(?:-api)?",
    "exist": r"org\.exist-db:exist(?:db)?-core",
    "saxon": r"(?:net\.sf\.saxon|com\.saxonica):Saxon-[HPE]E",
}
_IMAGES = {
    "basex": r"(?:basex|quodatum)/basex(?:http)?",
    "exist": r"(?:existdb/existdb|duncdrum/existdb|stadlerpeter/existdb|evolvedbinary/exist-db)",
    "marklogic": r"(?:marklogicdb|progressofficial)/marklogic-db",
}
_PLACEHOLDER = r"\$\{([\w.-]+)\}|\$(\w+)"


def described_releases(engine: str, descriptors: Mapping[str, str]) -> tuple[Releases, str] | None:
    """Every release that some descriptor allows, and the path of the one that allows the oldest.

    Descriptors that disagree widen the range, since an error must hold wherever the project runs.
    """
    found = [
        (releases, path)
        for path, content in sorted(descriptors.items())
        for releases in _releases_in(engine, file_name(path), without_comments(content), descriptors)
    ]
    named = [(releases, path) for releases, path in found if any(releases)]
    if not named:
        return None
    whole = reduce(Releases.joined, (releases for releases, _ in named))
    return (whole, min(named, key=lambda pair: pair[0].since)[1]) if any(whole) else None


def _releases_in(engine: str, name: str, content: str, descriptors: Mapping[str, str]) -> Iterator[Releases]:
    if name.startswith("expath-pkg.xml"):
        yield from _in_package(engine, content)
    elif name == "pom.xml" and engine in _ARTIFACTS:
        yield from map(_of_dependency, _in_pom(_ARTIFACTS[engine], content))
    elif name.startswith(("build.gradle", "libs.versions")) and engine in _ARTIFACTS:
        properties = [text for path, text in descriptors.items() if file_name(path) == "gradle.properties"]
        yield from map(_of_dependency, _in_gradle(_ARTIFACTS[engine], content, properties))
    elif (name == "Dockerfile" or "compose" in name) and engine in _IMAGES:
        tags = re.findall(rf"(?m)^\s*(?:FROM|image:)\s[^#\n]*?\b{_IMAGES[engine]}:(?:basex-)?([^\s\"']+)", content)
        values = dict(re.findall(r"(?m)^ARG\s+(\w+)=[\"']?([^\s\"']+)", content))
        yield from (Releases.parse(_filled(tag, values)) for tag in tags)


def _in_package(engine: str, content: str) -> Iterator[Releases]:
    for dependency in re.findall(r"<(?:\w+:)?dependency\s[^<>]*>", content):
        attributes = dict(re.findall(r"""\s([\w-]+)\s*=\s*["']([^"']*)""", dependency))
        if engine in attributes.get("processor", "").lower():
            yield Releases.between(attributes.get("semver-min", ""), attributes.get("semver-max", ""))
            yield from map(Releases.parse, f"{attributes.get('semver', '')} {attributes.get('versions', '')}".split())


def _in_pom(artifact: str, content: str) -> Iterator[str]:
    for dependency in re.findall(r"(?s)<dependency>(.*?)(?:<exclusions>|</dependency>|\Z)", content):
        fields = _texts_in(dependency)
        if re.fullmatch(artifact, f"{fields.get('groupId')}:{fields.get('artifactId')}"):
            yield _filled(fields.get("version", ""), _texts_in(content))


def _texts_in(xml: str) -> dict[str, str]:
    return {name: text.strip() for name, text in re.findall(r"<([\w.-]+)>([^<]*)</", xml)}


def _in_gradle(artifact: str, content: str, properties: list[str]) -> Iterator[str]:
    code = re.sub(r"(?m)^\s*(?://|#).*", "", content)
    # The other spellings of a dependency, in Groovy, in Kotlin and in a version catalog, become `group:name:version`.
    code = re.sub(r"""["'],\s*version\.ref\s*=\s*["']([\w.-]+)""", r":${\1}", code)
    code = re.sub(r"""["'],\s*(?:name|version)\s*[:=]\s*["']""", ":", code)
    values = dict(re.findall(r"""(?<![\w-])([\w-]+)[ \t]*=[ \t]*["']?(\d[\w.+-]*)""", "\n".join([*properties, code])))
    for version in re.findall(rf"""["']{artifact}:([^"':]+)""", code):
        yield _filled(version, values)


def _filled(text: str, values: Mapping[str, str]) -> str:
    return re.sub(_PLACEHOLDER, lambda found: values.get(found[1] or found[2], "?"), text)


def _of_dependency(version: str) -> Releases:
    """A version, or a range such as `[10.7,12)`."""
    if not version.startswith(("[", "(")):
        return Releases.parse(version)
    bounds = [bound.strip("[]() ") for bound in version.split(",")]
    if version.endswith(")"):
        return Releases.parse(f"{bounds[0]}..{bounds[-1]}")
    return Releases.between(bounds[0], bounds[-1])
