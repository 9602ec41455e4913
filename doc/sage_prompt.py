"""A Sphinx extension: colours for Sage's prompt, and results that are made from the code shown."""

import hashlib
from pathlib import Path

from docutils import nodes
from pygments.lexer import RegexLexer, bygroups, using
from pygments.lexers.python import PythonLexer
from pygments.token import Generic
from sphinx.util.docutils import SphinxDirective


class PromptLexer(RegexLexer):
    tokens = {
        "root": [
            (r"(sage: |\.{4}: )(.*\n)", bygroups(Generic.Prompt, using(PythonLexer))),
            (r".*\n", Generic.Output),
        ]
    }


class Showcase(SphinxDirective):
    """Run the lines, and show the ``picture`` or the ``formula`` that they set."""

    has_content = True

    def run(self):
        import sage_kf.support._sage as sage  # isort: skip  (it must come first)
        from sage.repl.preparse import preparse

        code, names = "\n".join(self.content), self.env.temp_data.setdefault("names", {})
        names.update(vars(sage))  # what an earlier showcase of the page defined stays
        names.pop("formula", None)
        exec("from sage_kf import *", names)
        for line in self.content:
            exec(preparse(line.removeprefix("sage: ")), names)
        if "formula" in names:
            result = nodes.math_block("", str(sage.latex(names["formula"])), nowrap=False)
            result["number"] = None
        else:
            name = hashlib.sha256(f"{self.lineno} {code}".encode()).hexdigest()[:12]
            path = Path(self.env.srcdir, "_build", "pictures", f"{name}.png")
            path.parent.mkdir(parents=True, exist_ok=True)
            names["picture"].save(str(path), dpi=100)
            result = nodes.image(uri=f"/_build/pictures/{path.name}", alt=self.content[-1])
        return [nodes.literal_block(code, code), result]


def setup(app):
    app.add_lexer("sage-prompt", PromptLexer)
    app.add_directive("showcase", Showcase)
