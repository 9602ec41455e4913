"""The ``sage:`` examples of a text, to run them in other places than Sage's doctester does."""

import ast
import re

from sage.repl.preparse import preparse


def examples(text):
    """Each as (Python code, whether it is meant to raise an error)."""
    pattern = r"^ *sage: (.*(?:\n *\.\.\.\.:.*)*)(\n *Traceback)?"
    return [
        (preparse(re.sub(r"\n *\.\.\.\.: ?", "\n", code)) + "\n", bool(raises))
        for code, raises in re.findall(pattern, text, re.MULTILINE)
        if "# optional" not in code and "# not tested" not in code
    ]


def failures(text, names):
    """Run the examples among these names, and list those that raise an error unawares."""
    found = []
    for code, raises in examples(text):
        try:
            if isinstance(ast.parse(code).body[-1], ast.Expr):
                *before, last = ast.parse(code).body
                exec(compile(ast.Module(before, []), "example", "exec"), names)
                names["_"] = eval(compile(ast.Expression(last.value), "example", "eval"), names)
                repr(names["_"])
            else:
                exec(code, names)
        except Exception as error:
            if not raises:
                found.append(f"{code.strip()}: {type(error).__name__}: {error}")
    return found
