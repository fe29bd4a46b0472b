"""Bring the Qt translation files up to date with the code, and compile them.

Qt's own pylupdate5 garbles non-ASCII texts and gives each class a context of its own, so this reads the code itself.
"""

from __future__ import annotations

import ast
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from catchload.base.i18n import CONTEXT

from .package import ROOT, plugin_files

FOLDER = ROOT / "resources" / "i18n"


def source_texts() -> list[str]:
    """Every literal text that is given to `tr` or `tr_noop`."""
    texts: dict[str, None] = {}
    for path in (path for path in plugin_files() if path.suffix == ".py"):
        calls = [
            node
            for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8")))
            if isinstance(node, ast.Call)
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "tr_noop") and isinstance(call.args[0], ast.Constant):
                texts[str(call.args[0].value)] = None
    return list(texts)


def read(path: Path) -> dict[str, str]:
    """The finished translations."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
        if message.find("translation[@type]") is None
    }


def write(path: Path, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.rpartition("_")[2], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text, "")
    ElementTree.indent(root, "")
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


if __name__ == "__main__":
    for file in FOLDER.glob("*.ts"):
        write(file, read(file))
        subprocess.run(["/usr/lib/qt5/bin/lrelease", str(file)], check=True)
