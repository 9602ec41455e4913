"""Nilpotent orbits as Sage objects, with their graded characters and Hilbert series."""
