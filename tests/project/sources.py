"""The plugin's modules, parsed, for the tests that check the code itself."""

import ast
from functools import cache
from pathlib import Path

from helpers import ROOT

from tools.package import plugin_files

SOURCES = [path for path in plugin_files() if path.suffix == ".py" and path != Path("__init__.py")]


@cache
def syntax_nodes(path):
    """Every node of a module. It must be valid Python 3.9."""
    return list(ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"), feature_version=(3, 9))))


def library_imports(path):
    """The full dotted name of everything that a module imports from outside the plugin."""
    for node in syntax_nodes(path):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def own_imports(path):
    """Everything that a module imports from the plugin, each as the parts of its path from the root."""
    for node in syntax_nodes(path):
        if isinstance(node, ast.ImportFrom) and node.level:
            module = node.module.split(".") if node.module else []
            yield from ((*path.parts[: -node.level], *module, alias.name) for alias in node.names)
