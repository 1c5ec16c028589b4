import io
from pathlib import Path

from tests.cli.conftest import workspace  # noqa: F401
from xqcheck.project.driver.needs import errors_in, needs_of_project
from xqcheck.project.driver.project import Project
from xqcheck.project.driver.pruning import prune

SHOP = Path(__file__).with_name("shop.dtd")


def projector_for(query, schema=SHOP, **flags):
    project, path = Project({"schema": (str(schema),), **flags}), str(Path(schema).with_name("query.xq"))
    project.set_text(path, query)
    assert not errors_in(project, [path]).diagnostics, query
    return needs_of_project(project, [path]).projector()


def pruned_by(projector, document):
    """Text for text, and bytes for bytes."""
    target = io.BytesIO()
    prune(projector, io.BytesIO(document if isinstance(document, bytes) else document.encode()), target)
    return target.getvalue() if isinstance(document, bytes) else target.getvalue().decode()


def pruned(query, document, schema=SHOP, **flags):
    return pruned_by(projector_for(query, schema, **flags), document)
