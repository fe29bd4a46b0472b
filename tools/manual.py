"""Render the manual as offline pages: one for each document, and one for each algorithm.

A page's name is its path in the manual's folder without ".html", such as "reference/algorithms.ru".
"""

from __future__ import annotations

import posixpath
import re
from html import escape
from pathlib import Path

from markdown_it import MarkdownIt

STYLE = """
nav { margin-bottom: 1.5em; } nav a { margin-right: 1.2em; }
td { vertical-align: top; max-width: none; } td:not(.number) { min-width: 0; }
img { width: auto; max-width: 100%; }
li { white-space: normal; } code { background: #f3f3f3; } pre { background: #f3f3f3; padding: 0.6em; overflow-x: auto; }
"""
NAVIGATION = {
    "en": {"index": "Contents", "tutorial": "Tutorial", "reference/algorithms": "Algorithms"},
    "ru": {"index.ru": "Начало", "tutorial.ru": "Учебник", "reference/algorithms.ru": "Алгоритмы", "index": "English"},
}
ALGORITHMS_PAGE = "reference/algorithms"
# The start of a link to a local file, up to any anchor: "](../loads.md" in "[zones](../loads.md#zones)".
LOCAL_LINK = re.compile(r"\]\((?!https?:)(?P<path>[^)#]+)")


def pages(root: Path) -> dict[str, bytes]:
    """Return the pages and pictures of a checkout's manual, by their paths in the manual's folder."""
    docs = root / "docs"
    page_names = {path: path.relative_to(docs).with_suffix("").as_posix() for path in sorted(docs.rglob("*.md"))}
    page_names[root / "README.md"] = "index"
    page_names[root / "CONTRIBUTING.md"] = "contributing"
    page_names[docs / "quickstart.ru.md"] = "index.ru"
    style = (root / "resources" / "report.css").read_text(encoding="utf-8") + STYLE

    files = {}
    link_targets = {path: f"{name}.html" for path, name in page_names.items()}
    for picture in docs.glob("*.png"):
        files[picture.name] = picture.read_bytes()
        link_targets[picture] = picture.name

    for source, name in page_names.items():
        document = source.read_text(encoding="utf-8")
        texts = {name: document}
        if name.startswith(ALGORITHMS_PAGE):
            texts.update(_split_by_algorithm(document, language_suffix=name.removeprefix(ALGORITHMS_PAGE)))
        for page, text in texts.items():
            linked_text = _rewrite_links(text, source, page, link_targets, root)
            files[f"{page}.html"] = _render_html(page, linked_text, style).encode()
    return files


def _split_by_algorithm(document: str, language_suffix: str) -> dict[str, str]:
    """Return each algorithm's section of the reference as Markdown, by the name of its page.

    A file's address loses its #anchor on the way to a browser on Windows, so the Help button needs whole pages.
    """
    texts = {}
    for section in document.split("\n## ")[1:]:
        algorithm_name = section.split()[0]
        texts[f"algorithms/{algorithm_name}{language_suffix}"] = f"# {section}"
    return texts


def _rewrite_links(text: str, source: Path, page: str, link_targets: dict[Path, str], root: Path) -> str:
    """Return the Markdown with its links leading from `page` to the manual's files, or else to the plugin's."""

    def rewrite(link: re.Match) -> str:
        path = (source.parent / link["path"]).resolve()
        target = link_targets.get(path)
        if target is None:
            target = "../" + path.relative_to(root).as_posix()
        return "](" + _relative_url(page, target)

    return LOCAL_LINK.sub(rewrite, text)


def _relative_url(page: str, target: str) -> str:
    """Return the address by which a page reaches a path that is given from the manual's folder."""
    return posixpath.relpath(f"/manual/{target}", f"/manual/{posixpath.dirname(page)}")


def _render_html(page: str, text: str, style: str) -> str:
    """Return Markdown as a whole web page, with a navigation bar, and with the first heading as its title."""
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = markdown.parse(text)
    headings = []
    for token, next_token in zip(tokens, tokens[1:]):
        if token.type == "heading_open":
            headings.append(next_token.content)
            token.attrSet("id", _anchor(next_token.content))
    body = markdown.renderer.render(tokens, markdown.options, {})

    language = "ru" if page.endswith(".ru") else "en"
    links = [f'<a href="{_relative_url(page, name)}.html">{title}</a>' for name, title in NAVIGATION[language].items()]
    navigation = "".join(links)
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">\n'
        f"<title>{escape(headings[0])}</title>\n<style>\n{style}</style></head><body><nav>{navigation}</nav>\n"
        f"{body}</body></html>\n"
    )


def _anchor(heading: str) -> str:
    """Return a heading's anchor as GitHub makes it: "one-truth" for "One truth"."""
    return re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
