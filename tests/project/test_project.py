"""Rules for the tree as a whole: the direction of imports, the release, and the public interface."""

import ast
import configparser
import inspect
import json
import re
import zipfile
from pathlib import Path

import pytest
from helpers import ROOT
from qgis.core import QgsApplication

import catchload
from catchload import api
from catchload.tables import coefficients
from tools import reference
from tools.package import pack, plugin_files

LAYERS = [
    "plugin",
    "gui",
    "algorithms",
    "processing_provider",
    "api",
    "jobs",
    "report",
    "spatial",
    "tables",
    "model",
    "base",
]
# The lowest layer that may import each library.
LOWEST = {
    "qgis": "processing_provider",
    "matplotlib": "report",
    "geopandas": "spatial",
    "shapely": "spatial",
    "pyproj": "spatial",
    "pandas": "tables",
}
# Every other subject may use the catchment table and the load model.
USES = {None: (), "catchments": (), "loads": ("catchments",)}
NEVER = {"PyQt5", "PyQt6", "multiprocessing", "pickle", "catchload"}
SOURCES = [path for path in plugin_files() if path.suffix == ".py" and path != Path("__init__.py")]
INTERFACE = json.loads((ROOT / "tests" / "public_interface.json").read_text(encoding="utf-8"))


def imports(path):
    """The top-level name of each import: a layer for a relative one, and else a library."""
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level in (0, len(path.parts)):
            yield from ([node.module.partition(".")[0]] if node.module else (alias.name for alias in node.names))


def test_imports_run_one_way():
    wrong = []
    for path in SOURCES:
        own = LAYERS.index(Path(path.parts[0]).stem)
        for name in imports(path):
            is_upward = name in LAYERS and LAYERS.index(name) < own
            is_raster_library = name == "rasterio" and path != Path("spatial/raster/dataset.py")
            if is_upward or is_raster_library or name in NEVER or own > LAYERS.index(LOWEST.get(name, "base")):
                wrong.append(f"{path}: {name}")
    assert wrong == []


def own_imports(path):
    """The plugin's own modules and names that a file imports, each as the parts of its path."""
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            package = (*path.parts[: -node.level], *(node.module.split(".") if node.module else ()))
            yield from ((*package, alias.name) for alias in node.names)


def subject_of(parts):
    return parts[1] if parts[0] in ("jobs", "model") and (ROOT / parts[0] / parts[1]).is_dir() else None


def test_subjects_keep_out_of_one_another():
    """The modules at the top of `jobs` join subjects, and so no subject may use them."""
    wrong = [
        f"{path}: {'.'.join(parts)}"
        for path in SOURCES
        if path.parts[0] == "model" or subject_of(path.parts)
        for parts in own_imports(path)
        if (parts[0] == "jobs" or subject_of(parts))
        and subject_of(parts)
        not in (subject_of(path.parts), *USES.get(subject_of(path.parts), ("catchments", "loads")))
    ]
    assert wrong == []


def test_only_qt6_safe_names_are_used():
    unscoped_enum = re.compile(
        r"\b(?:Qgs[A-Z]\w*|Qt|QEvent|QVariant|QMetaType|Qgis)\.(?!QGIS_|LayerDetails|Class\b|Rule\b)[A-Z]\w*\b(?![.(])"
    )
    qt5_only = re.compile(r"\.exec_\(|QRegExp\b|pyplot\.")
    found = [
        match
        for path in SOURCES
        for rule in (unscoped_enum, qt5_only)
        for match in rule.findall((ROOT / path).read_text("utf-8"))
    ]
    assert [name for name in found if not name.endswith(".Type")] == []  # those are enums, not their members


def test_the_zip_keeps_the_plugin_repositorys_rules(tmp_path):
    path, metadata = pack(tmp_path), configparser.ConfigParser()
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        metadata.read_string(archive.read("catchload/metadata.txt").decode())
        assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("catchload/LICENSE")
    general = metadata["general"]
    assert (general["version"], general["qgisMaximumVersion"], general["hasProcessingProvider"]) == (
        catchload.__version__,
        "4.99",
        "yes",
    )
    assert {"catchload/" + general["icon"], "catchload/resources/i18n/catchload_ru.qm"} <= set(
        names
    ) and path.stat().st_size < 25e6
    assert not [
        name for name in names if re.search(r"/(tests|\.|__pycache__)", name) or not name.startswith("catchload/")
    ]


@pytest.mark.parametrize("name", reference.PAGES)
def test_the_reference_is_current(name, qgis):
    assert (ROOT / "docs" / "reference" / name).read_text(encoding="utf-8") == reference.PAGES[name](), (
        "run make reference"
    )


def test_links_in_the_manual_lead_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    links = [
        page.parent / link for page in pages for link in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert links and [link for link in links if not link.exists()] == []


@pytest.mark.parametrize("name", INTERFACE["algorithms"])
def test_released_algorithms_keep_their_names(name, qgis):
    """public_interface.json is a promise to users: add to it, and never take away."""
    algorithm, released = (
        QgsApplication.processingRegistry().algorithmById(f"catchload:{name}"),
        INTERFACE["algorithms"][name],
    )
    names = {each.name() for each in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())}
    assert set(released["names"].split()) <= names
    for parameter, options in released["options"].items():
        assert algorithm.parameterDefinition(parameter).options()[: len(options)] == options
    for output, fields in released["fields"].items():
        assert set(fields.split()) <= {column.name for column in algorithm.output_fields[output]}


def test_the_released_api_and_coefficients_keep_their_names():
    assert set(INTERFACE["coefficients"].split()) <= set(coefficients.defaults())
    for name, arguments in INTERFACE["api"].items():
        assert " ".join(inspect.signature(getattr(api, name)).parameters).startswith(arguments)
