"""Counting what Python holds, so that the memory limit is met before memory is gone."""

from __future__ import annotations

import sys

from ..support._limits import limit

ENTRY = 200  # bytes for an entry of a dict, with its key and the slack of the allocator


class MemoryBudget:
    """The bytes that a recurrence in Python may still take."""

    def __init__(self) -> None:
        self.left = limit("memory")

    def take(self, size: int) -> None:
        self.left -= size
        if self.left < 0:
            raise OverflowError

    def hold(self, value: int) -> int:
        self.take(sys.getsizeof(value) + ENTRY)
        return value

    def release(self, value: int) -> int:
        self.left += sys.getsizeof(value) + ENTRY
        return value

    def keep(self, coefficients: list[int]) -> list[int]:
        """A finished polynomial. Python shares the integers up to 256, and no others."""
        self.take(ENTRY + 8 * len(coefficients) + 32 * sum(c > 256 for c in coefficients))
        return coefficients
