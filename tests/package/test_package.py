"""The package as a whole: its names, its layers, and its installation."""

import ast
import importlib
import importlib.metadata
import inspect
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from helpers import ROOT, run_python

import sage_kf

SOURCE = Path(sage_kf.__file__).parent
INNER = ["support", "roots", "polynomials", "tableaux", "statistics"]
MAY_IMPORT = {
    "support": [],
    "roots": ["support"],
    "polynomials": ["support", "roots"],
    "tableaux": ["support", "roots"],
    "statistics": ["support", "roots", "tableaux"],
    "display": ["support"],
    "kostka": [*INNER, "display", "_stored"],
    "crystals": [*INNER, "display", "_stored", "kostka"],
    "models": [*INNER, "display", "_stored", "kostka", "crystals"],
    "hall_littlewood": [*INNER, "display", "_stored", "kostka"],
    "orbits": [*INNER, "display", "_stored", "kostka", "hall_littlewood"],
    "conjectures": [*INNER, "display", "_stored", "kostka", "crystals", "models"],
}


def imports():
    """What each module imports as it loads, or for its types. A function may import late."""
    graph = {}
    for path in SOURCE.rglob("*.py"):
        parts = path.relative_to(SOURCE).with_suffix("").parts
        graph[parts] = set()
        body = ast.parse(path.read_text(encoding="utf-8")).body
        outside = (part for part in body if not isinstance(part, (ast.FunctionDef, ast.ClassDef)))
        for node in (node for part in outside for node in ast.walk(part)):
            if isinstance(node, ast.ImportFrom) and node.level:
                for name in [node.module] if node.module else [alias.name for alias in node.names]:
                    graph[parts].add((*parts[: -node.level], *name.split(".")))
    return graph


def test_imports_point_one_way():
    from graphlib import TopologicalSorter

    graph = imports()
    TopologicalSorter(graph).prepare()  # raises on a cycle
    for module, used in graph.items():
        if module[0] in MAY_IMPORT:
            assert {name[0] for name in used} <= {*MAY_IMPORT[module[0]], module[0]}, module
    assert {path.name for path in SOURCE.glob("*.py")} == {
        "__init__.py",
        "__main__.py",
        "_stored.py",
    }


def test_nothing_is_public_by_accident():
    assert all(path.name.startswith("_") for path in SOURCE.rglob("*.py"))
    assert set(dir(sage_kf)) == {*sage_kf.__all__, "__version__"}
    for name in sage_kf.__all__:
        assert "sage: " in inspect.getdoc(getattr(sage_kf, name)), name


def is_full_sage():
    return not any(
        str(d.metadata["Name"]).startswith("passagemath")
        for d in importlib.metadata.distributions()
    )


def test_no_name_of_sages_is_shadowed():
    parts = ["combinat", "modules", "graphs", "plot", "repl"]
    modules = ["sage.all"] if is_full_sage() else [f"sage.all__sagemath_{part}" for part in parts]
    taken = {name for module in modules for name in vars(importlib.import_module(module))}
    assert "crystals" in taken and not taken & set(sage_kf.__all__)


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    folder = tmp_path_factory.mktemp("checkout") / "source"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".*", "build", "_build", "*.so", "*.egg-info")
    )
    return folder


def install_and_run(source, folder, **variables):
    environment = {**os.environ, **variables}
    environment.pop("SAGE_KF_BACKEND", None)
    command = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-cache-dir",
        "--target",
        "site",
    ]
    subprocess.run([*command, source], cwd=folder, env=environment, check=True)
    code = "import sage_kf as k; print(k.__file__, k.backend(), k.kostka_foulkes('B2', [1, 1]))"
    out = run_python(code, folder, env={**environment, "PYTHONPATH": str(folder / "site")})
    place, backend, value = out.strip().split(" ", 2)
    assert Path(place).is_relative_to(folder) and value == "q^3 + q"
    assert (folder / "site" / "sage_kf" / "py.typed").exists()
    assert (folder / "site" / "bin" / "sage-kf").exists()
    return backend


def test_a_wheel_built_from_the_sdist(checkout, tmp_path):
    pytest.importorskip("build.__main__")
    subprocess.run([sys.executable, "-m", "build", "--outdir", tmp_path, checkout], check=True)
    (wheel,) = tmp_path.glob("*.whl")
    assert install_and_run(wheel, tmp_path) == "compiled"
    with zipfile.ZipFile(wheel) as archive:
        metadata = archive.read(f"sage_kf-{sage_kf.__version__}.dist-info/METADATA").decode()
    needed = [
        x for x in metadata.splitlines() if x.startswith("Requires-Dist") and "extra" not in x
    ]
    assert any("passagemath" in line for line in needed) != is_full_sage()


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_a_git_url_with_no_compiler(checkout, tmp_path):
    clone = shutil.copytree(checkout, tmp_path / "clone")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Test"]):
        subprocess.run(["git", *arguments], cwd=clone, check=True)
    assert install_and_run(f"git+{clone.as_uri()}", tmp_path, CC="false", CXX="false") == "python"
