"""Build sage_kf. Sage is never imported here, so this works before Sage is installed."""

import os
import re
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, find_packages, setup

PASSAGEMATH = [
    f"passagemath-{part}>=10.8"
    for part in ("combinat", "modules", "graphs", "gap", "flint", "pari", "plot", "repl")
] + ["lrcalc"]  # Sage's symmetric functions multiply by it

FULL_SAGE_PROBE = """
import importlib.metadata, importlib.util, sys
names = [str(d.metadata["Name"]).lower() for d in importlib.metadata.distributions()]
modular = any(name.startswith("passagemath") for name in names)
present = importlib.util.find_spec("sage") and importlib.util.find_spec("sage.all")
sys.exit(0 if present and not modular else 1)
"""


def has_full_sage() -> bool:
    """Whether the target Python has a full Sage, which passagemath would overwrite."""
    # pip's build isolation hides the target's packages through these two variables.
    hiding = ("PYTHONPATH", "PYTHONNOUSERSITE")
    environment = {name: value for name, value in os.environ.items() if name not in hiding}
    probe = [sys.executable, "-c", FULL_SAGE_PROBE]
    return subprocess.run(probe, env=environment, capture_output=True).returncode == 0


def version() -> str:
    return re.findall(r'__version__ = "(.*)"', Path("sage_kf/__init__.py").read_text())[0]


KERNEL = Path("sage_kf/polynomials/kernel")
THREADS = [] if os.name == "nt" else ["-pthread"]

setup(
    name="sage_kf",
    version=version(),
    description="Kostka-Foulkes polynomials and Kashiwara-Nakashima tableaux for SageMath",
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    license="GPL-2.0-or-later",
    python_requires=">=3.9",
    packages=find_packages(include=["sage_kf", "sage_kf.*"]),
    include_package_data=False,
    package_data={"sage_kf": ["py.typed", "__init__.pyi"]},
    install_requires=["cloudpickle", "loky", "psutil", "tqdm"]
    + ([] if has_full_sage() else PASSAGEMATH),
    extras_require={
        "passagemath": PASSAGEMATH,
        "dask": ["dask[distributed]"],
        "test": ["pytest>=7", "pytest-xdist", "hypothesis", "nbclient", "ipykernel"],
        "dev": [
            "build",
            "furo",
            "mypy",
            "nbconvert",
            "playwright",
            "pyright[nodejs]",
            "ruff",
            "sphinx",
        ],
        "symbolics": ["passagemath-symbolics>=10.8"],
        "benchmark": ["symfn"],
    },
    entry_points={"console_scripts": ["sage-kf = sage_kf.command._main:main"]},
    ext_modules=[
        Extension(
            "sage_kf.polynomials._kernel",
            sources=[str(KERNEL / "module.cpp")],
            depends=sorted(map(str, KERNEL.glob("*.h"))),
            extra_compile_args=["/std:c++17"]
            if os.name == "nt"
            else ["-std=c++17", "-O3", *THREADS],
            extra_link_args=THREADS,
            # Without a compiler the package installs all the same, and uses the Python version.
            optional=True,
        )
    ],
)
