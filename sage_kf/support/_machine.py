"""How much memory this process can have."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path


def memory_caps(root: Path = Path("/")) -> Iterator[int]:
    """The machine's bytes, the process's own limits, and that of each control group it is in."""
    with contextlib.suppress(AttributeError, ValueError, OSError):  # not every system tells
        yield os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    with contextlib.suppress(ImportError):  # Windows has no such module
        import resource

        for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA):
            if (most := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
                yield most
    groups = [Path()]
    with contextlib.suppress(OSError):
        for line in (root / "proc/self/cgroup").read_text().splitlines():
            group = Path(line.split(":", 2)[-1].lstrip("/"))
            groups += [group, *group.parents]
    for group in set(groups):
        for folder, name in (("", "memory.max"), ("memory", "memory.limit_in_bytes")):
            with contextlib.suppress(OSError, ValueError):  # no such file, or "max"
                yield int((root / "sys/fs/cgroup" / folder / group / name).read_text())
