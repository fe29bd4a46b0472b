"""The addresses of the manual's offline pages."""

from __future__ import annotations

from ..base import RESOURCES
from ..base.i18n import language

PAGES = RESOURCES.parent / "manual"
SOURCES = RESOURCES.parent / "docs"


def page_url(name: str) -> str:
    """Return the `file:` address of a page, such as `tutorial`, in the user's language where there is one.

    A checkout has no HTML pages, so there it is the page's Markdown source.
    """
    source_name = "reference/algorithms" if name.startswith("algorithms/") else name
    candidates = (
        PAGES / f"{name}.{language()}.html",
        PAGES / f"{name}.html",
        SOURCES / f"{source_name}.{language()}.md",
        SOURCES / f"{source_name}.md",
    )
    for path in candidates:
        if path.is_file():
            return path.as_uri()
    return (RESOURCES.parent / "README.md").as_uri()
