"""Kashiwara-Nakashima tableaux as Sage objects."""

from ._tableau import KNTableau, KNTableaux

__all__ = ["KNTableau", "KNTableaux"]
