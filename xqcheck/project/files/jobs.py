"""How many processes a run may use."""

from __future__ import annotations

import os
import sys


def usable_jobs(wanted: int | None) -> int:
    """One where processes cannot be forked; by default, one for each core."""
    if not hasattr(os, "fork"):
        return 1
    return wanted or (len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1)
