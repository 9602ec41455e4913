"""Each page of the manual runs at the prompt that ``make demo`` installs."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from examples import examples
from helpers import ROOT

SAGE = Path(sys.executable).with_name("sage")
PAGES = [path for path in sorted(ROOT.glob("doc/*.rst")) if examples(path.read_text("utf-8"))]

pytestmark = pytest.mark.skipif("sage.all" in sys.modules, reason="a full Sage has all its names")


def failures_at_the_prompt(page, first, folder):
    lines = [
        first,
        f"import sys as _sys; _sys.path.insert(0, {str(ROOT / 'tests' / 'tools')!r})",
        f"_text = open({str(page)!r}, encoding='utf-8').read()",
        "print('Failures:', __import__('examples').failures(_text, dict(globals())))",
    ]
    options = {"capture_output": True, "text": True, "timeout": 300, "cwd": folder}
    out = subprocess.run([SAGE], input="\n".join(lines) + "\n", **options).stdout
    return re.search(r"Failures: (.*)", out)[1]


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.stem)
def test_a_page_needs_only_the_import_that_the_manual_starts_with(page, tmp_path):
    first = re.search(r"first type ``(.*?)``", (ROOT / "doc" / "index.rst").read_text("utf-8"))[1]
    assert failures_at_the_prompt(page, first, tmp_path) == "[]"


def test_that_import_is_needed(tmp_path):
    assert "NameError" in failures_at_the_prompt(ROOT / "doc" / "conventions.rst", "", tmp_path)
