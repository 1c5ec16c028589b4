"""How long work tells a front end where it is."""

from collections.abc import Callable

# What is going on, and how many steps of how many are done. The total is 0 if it is unknown.
Progress = Callable[[str, int, int], None]


def quietly(activity: str, done: int, total: int) -> None:
    """Progress that nobody watches."""
