"""A static type checker and linter for XQuery 3.0, 3.1 and 4.0.

The public API is `check` and `UsageError`. Every module of the package is internal.
"""

from typing import TYPE_CHECKING

from xqcheck.base.version import VERSION

if TYPE_CHECKING:
    from xqcheck.api import UsageError, check

__all__ = ["UsageError", "__version__", "check"]
__version__ = VERSION


def __getattr__(name: str) -> object:
    """The API is loaded on first use, so that the command line does not pay for it."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from importlib import import_module

    return getattr(import_module("xqcheck.api"), name)
