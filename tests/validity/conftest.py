import json
from pathlib import Path

import pytest

from xqcheck.cli.main import main

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"


@pytest.fixture
def findings(tmp_path, capsys):
    """The errors and warnings of a query. Schemas are named as in schemas/, or by their full path."""

    def run(query, *flags):
        path = tmp_path / "query.xq"
        path.write_text(query, encoding="utf-8")
        words = [str(SCHEMAS / flag) if str(flag).endswith((".xsd", ".dtd")) else flag for flag in flags]
        main([str(path), "--format", "json", "--dialect", "w3c", "--jobs", "1", *words])
        return [found for found in json.loads(capsys.readouterr().out)["diagnostics"] if found["severity"] != "hint"]

    return run
