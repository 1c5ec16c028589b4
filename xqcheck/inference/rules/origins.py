"""What a path can start from: nodes, and in XQuery 4.0 maps and arrays, whose paths are typed loosely."""

from __future__ import annotations

from typing import Final

from xqcheck.dialects.dialect import Dialect
from xqcheck.inference.operands.domains import Checked, check_items
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import Type, one_of
from xqcheck.types.standard import ANY_ARRAY, ANY_MAP, ITEM, NODE, any_node

# A JNode passes both for a node and for the value that it holds, so it is typed as any item but a namespace node.
# That gap tells it from an item that is merely unknown, from which a step is taken to select XML nodes.
_GAP: Final = any_node("namespace")
JNODE: Final = one_of((atom for atom in atoms_of(ITEM) if atom is not _GAP), UNKNOWN)
_CONTAINERS: Final = ANY_MAP.sort, ANY_ARRAY.sort


def may_be_json(dialect: Dialect, origins: Type) -> bool:
    if origins.sorts.isdisjoint(_CONTAINERS):
        return False
    return dialect.has("paths_into_maps") and _GAP not in atoms_of(origins)


def check_origins(dialect: Dialect, origins: Type, code: str) -> Checked:
    """XQuery 4.0 has dropped the two error codes that paths had to themselves."""
    return check_items(origins, NODE, code if dialect.has("path_error_codes") else "XPTY0004")
