import pytest

from xqcheck.dialects.releases import Releases
from xqcheck.dialects.versions import described_releases


def package(attributes, processor="http://exist-db.org"):
    return {"expath-pkg.xml": f'<package><dependency processor="{processor}" {attributes}/></package>'}


def pom(version, more=""):
    dependency = f"<groupId>org.basex</groupId><artifactId>basex</artifactId><version>{version}</version>"
    return {"pom.xml": f"<project><version>1.0</version>{more}<dependency>{dependency}</dependency></project>"}


@pytest.mark.parametrize(
    ("engine", "descriptors", "words"),
    [
        ("exist", package('semver-min="5.3.0"'), "5.3 or later"),
        ("exist", package('semver-min="4.5" semver-max="5"'), "4.5 to 5"),
        ("exist", package('semver-max="4"'), "4 or earlier"),
        ("exist", package('semver="6"'), "6"),
        ("exist", package('versions="6.2.0 6.4.0"'), "6.2 to 6.4.0"),
        ("exist", package(""), None),
        ("exist", package('semver-min="@exist@"'), None),
        ("exist", package('semver-min="10"', "http://basex.org"), None),
        ("exist", {"expath-pkg.xml": '<dependency package="http://exist-db.org/html" semver-min="1"/>'}, None),
        ("exist", {"expath-pkg.xml": '<!-- <dependency processor="exist" semver="3"/> -->'}, None),
        ("basex", pom("10.7"), "10.7"),
        ("basex", pom("12.0-SNAPSHOT"), "12.0"),
        ("basex", pom("[10.7,12)"), "10.7 to 11"),
        ("basex", pom("[11,)"), "11 or later"),
        ("basex", pom("${db.release}", "<properties><db.release>11.9</db.release></properties>"), "11.9"),
        ("basex", pom("${inherited}"), None),
        ("saxon", pom("10.7"), None),
        ("basex", {"build.gradle": "implementation 'org.basex:basex:9.7.4'"}, "9.7.4"),
        ("basex", {"build.gradle": "// implementation 'org.basex:basex:9.7.4'"}, None),
        ("basex", {"build.gradle": "api group: 'org.basex', name: 'basex-api', version: '11.+'"}, "11"),
        ("saxon", {"build.gradle.kts": 'api("net.sf.saxon:Saxon-HE:$sax")', "gradle.properties": "sax=12.5"}, "12.5"),
        (
            "basex",
            {"libs.versions.toml": 'db = "12.1"\nx = { module = "org.basex:basex", version.ref = "db" }'},
            "12.1",
        ),
        ("exist", {"Dockerfile": "ARG DB=6.2.0\nFROM existdb/existdb:${DB}"}, "6.2.0"),
        ("exist", {"Dockerfile": "FROM existdb/existdb:release"}, None),
        ("marklogic", {"compose.yml": '  image: "progressofficial/marklogic-db:11.3.1-ubi"'}, "11.3.1"),
        ("exist", package('semver-min="4.7"') | {"Dockerfile": "FROM existdb/existdb:6.2.0"}, "4.7 or later"),
    ],
)
def test_what_descriptors_allow(engine, descriptors, words):
    found = described_releases(engine, descriptors)
    assert (found and found[0].in_words()) == words
    assert not found or Releases.parse(str(found[0])) == found[0]
