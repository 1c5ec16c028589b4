import pytest

from xqcheck.lsp.uris import path_of, uri_of


@pytest.mark.parametrize(
    ("uri", "path"),
    [
        ("file:///c%3A/My%20App/q.xq", r"C:\My App\q.xq"),
        ("file:///C:/My%20App/q.xq", r"C:\My App\q.xq"),
        ("file:/C:/app/../q.xq", r"C:\q.xq"),
        ("file://C:/app/q.xq", r"C:\app\q.xq"),
        ("file://localhost/c:/q.xq", r"C:\q.xq"),
        ("file:///c%3A", "C:\\"),
        ("file://server/share/q.xq", r"\\server\share\q.xq"),
        ("file:////server/share/q.xq", r"\\server\share\q.xq"),
        ("file://wsl%24/Debian/q.xq", r"\\wsl$\Debian\q.xq"),
        ("untitled:Untitled-1", None),
    ],
)
def test_each_spelling_of_a_windows_file(uri, path):
    assert path_of(uri, windows=True) == path


@pytest.mark.parametrize(
    ("uri", "path"),
    [("file:///C:/q.xq", "/C:/q.xq"), ("file://localhost/a//q.xq", "/a/q.xq"), ("FILE:/a;b/q.xq", "/a;b/q.xq")],
)
def test_elsewhere_nothing_is_a_drive(uri, path):
    assert path_of(uri, windows=False) == path


@pytest.mark.parametrize(
    ("path", "uri", "windows"),
    [
        (r"C:\n° 1\a#b.xq", "file:///C:/n%C2%B0%201/a%23b.xq", True),
        (r"\\server\share\q.xq", "file://server/share/q.xq", True),
        ("/a\\b/50%?.xq", "file:///a%5Cb/50%25%3F.xq", False),
        ("/caf\udce9.xq", "file:///caf%E9.xq", False),
    ],
)
def test_there_and_back(path, uri, windows):
    assert (uri_of(path, windows), path_of(uri, windows)) == (uri, path)
