"""Sphinx settings. The pages under generated/ are written afresh by each build."""

import sys
from pathlib import Path

HERE = Path(__file__).parent
sys.path[:0] = [str(HERE), str(HERE.parent)]

project = html_title = "SSA"
author = "the SSA maintainers"
extensions = [
    "myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinx.ext.mathjax", "sphinx-mathjax-offline",
    "sphinxcontrib.bibtex", "generator",
]  # fmt: skip
myst_enable_extensions = ["dollarmath", "colon_fence"]
myst_heading_anchors = 2
smartquotes = False
bibtex_bibfiles = ["references.bib"]
bibtex_reference_style = "author_year"
exclude_patterns = ["_build", "generated/parts"]
autodoc_typehints = "none"
html_theme = "furo"
html_static_path = ["style"]
html_css_files = ["cards.css", "tutorial.css"]
html_show_copyright = False
