"""Copy the plugin's files into a plugins folder, or pack them as the zip that QGIS installs."""

from __future__ import annotations

import argparse
import configparser
import shutil
import zipfile
from collections.abc import Mapping
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NAME = "catchload"
FILES = ("LICENSE", "README.md", "metadata.txt", "__init__.py", "api.py", "plugin.py")
FOLDERS = (
    "gui",
    "algorithms",
    "processing_provider",
    "jobs",
    "report",
    "spatial",
    "tables",
    "model",
    "base",
    "resources",
)


# The QGIS plugin repository refuses a zip whose metadata.txt leaves any of these empty.
REQUIRED_METADATA = (
    "name",
    "description",
    "about",
    "version",
    "qgisMinimumVersion",
    "author",
    "email",
    "homepage",
    "repository",
    "tracker",
)


def plugin_files() -> list[Path]:
    """Return the files that users get, relative to the root."""
    found = [path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.is_file()]
    shipped = [path.relative_to(ROOT) for path in found if "__pycache__" not in path.parts and path.suffix != ".ts"]
    return sorted([*map(Path, FILES), *shipped])


def manual_pages() -> dict[str, bytes]:
    """Return the manual's files by their paths in the plugin: as HTML, or as Markdown without markdown-it-py."""
    try:
        manual = import_module(f"{__package__}.manual" if __package__ else "manual")
    except ModuleNotFoundError:
        print("The manual is packed as Markdown. For web pages, run: pip install markdown-it-py")
        return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in (ROOT / "docs").rglob("*.*")}
    return {f"manual/{name}": content for name, content in manual.pages(ROOT).items()}


def install(plugins_folder: Path) -> Path:
    """Copy the plugin into a QGIS plugins folder, in place of any earlier copy, and return its folder."""
    target = plugins_folder / NAME
    if (target / ".git").exists():
        raise SystemExit(f"{target} is a checkout, and would be overwritten. Move it or choose another PROFILE.")
    shutil.rmtree(target, ignore_errors=True)
    for path in plugin_files():
        (target / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(ROOT / path, target / path)
    for name, content in manual_pages().items():
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(content)
    return target


def read_metadata() -> Mapping[str, str]:
    """Return the entries of metadata.txt."""
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def missing_metadata(metadata: Mapping[str, str]) -> list[str]:
    """Return the entries that the QGIS plugin repository requires and that are empty."""
    return [key for key in REQUIRED_METADATA if not metadata.get(key)]


def pack(folder: Path) -> Path:
    """Write the plugin's zip into a folder, and return its path."""
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{NAME}-{read_metadata()['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in plugin_files():
            archive.write(ROOT / path, f"{NAME}/{path.as_posix()}")
        for name, content in manual_pages().items():
            archive.writestr(f"{NAME}/{name}", content)
    return target


def main() -> None:
    """Install or pack the plugin, as the command line says."""
    parser = argparse.ArgumentParser(description=__doc__)
    action = parser.add_mutually_exclusive_group(required=True)
    action.add_argument("--install", type=Path, metavar="PLUGINS_FOLDER")
    action.add_argument("--zip", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    if arguments.install:
        print("Wrote", install(arguments.install))
        return
    print("Wrote", pack(arguments.zip))
    missing = missing_metadata(read_metadata())
    if missing:
        print("QGIS installs it, but the plugin repository also needs these in metadata.txt:", ", ".join(missing))


if __name__ == "__main__":
    main()
