import ntpath
from types import SimpleNamespace

import pytest

from xqcheck.schema.readers import urls
from xqcheck.schema.readers.urls import file_url, is_remote, joined, local_path


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(urls, "os", SimpleNamespace(path=ntpath))


@pytest.mark.parametrize(
    ("referrer", "location", "expected"),
    [
        (r"D:\a\main.xsd", r"C:\my schemas\b.xsd", r"C:\my schemas\b.xsd"),
        (r"D:\a\main.xsd", "c:/x/b.xsd", r"c:\x\b.xsd"),
        (r"D:\a\main.xsd", "file:///C:/my%20schemas/b.xsd", r"C:\my schemas\b.xsd"),
        (r"D:\a\main.xsd", "file:/C:/x/b.xsd", r"C:\x\b.xsd"),
        (r"D:\a\main.xsd", "file://C:/x/b.xsd", r"C:\x\b.xsd"),
        (r"D:\a\main.xsd", "file:///c%3A/x/b.xsd", r"c:\x\b.xsd"),
        (r"D:\a\main.xsd", r"\x\b.xsd", r"D:\x\b.xsd"),
        (r"D:\100% #1\a\main.xsd", r"..\b.xsd", r"D:\100% #1\b.xsd"),
        (r"\\server\share\a\main.xsd", "../b.xsd", r"\\server\share\b.xsd"),
        (r"D:\a\main.xsd", r"\\server\share\b.xsd", None),
        (r"D:\a\main.xsd", "file:////server/share/b.xsd", None),
        (r"D:\a\main.xsd", "https://example.invalid/b.xsd", None),
    ],
)
def test_locations_on_windows(windows, referrer, location, expected):
    assert local_path(joined(file_url(referrer), location), referrer) == expected


def test_a_drive_is_no_scheme():
    assert [is_remote(each) for each in (r"C:\b.xsd", "file:///C:/b.xsd", "urn:b")] == [False, False, True]
