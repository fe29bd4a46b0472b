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
    """Return every literal text that the plugin gives to `tr` or `tr_noop`, once, in the order of the code."""
    texts = []
    for path in plugin_files():
        if path.suffix == ".py":
            texts += _texts_in_module(ROOT / path)
    return list(dict.fromkeys(texts))


def _texts_in_module(path: Path) -> list[str]:
    tree = ast.parse(path.read_text(encoding="utf-8"))
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    calls.sort(key=lambda call: (call.lineno, call.col_offset))
    texts = []
    for call in calls:
        is_translated = isinstance(call.func, ast.Name) and call.func.id in ("tr", "tr_noop")
        if is_translated and isinstance(call.args[0], ast.Constant):
            texts.append(str(call.args[0].value))
    return texts


def read(path: Path) -> dict[str, str]:
    """Return the translations in a .ts file, by their English texts. One that is filled in counts as finished."""
    translations = {}
    for message in ElementTree.parse(path).iter("message"):
        translation = message.findtext("translation")
        if translation:
            translations[message.findtext("source", "")] = translation
    return translations


def write(path: Path, translations: dict[str, str]) -> None:
    """Write a .ts file of the code's texts, in which those without a translation are marked as unfinished."""
    language = path.stem.rpartition("_")[2]  # "ru" for catchload_ru.ts
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        translation = ElementTree.SubElement(message, "translation")
        translation.text = translations.get(text, "")
        if not translation.text:
            translation.set("type", "unfinished")
    ElementTree.indent(root, "")
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


if __name__ == "__main__":
    for file in FOLDER.glob("*.ts"):
        write(file, read(file))
        subprocess.run(["/usr/lib/qt5/bin/lrelease", str(file)], check=True)
