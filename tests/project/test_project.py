"""The release: its zip, its manual and the public interface."""

import configparser
import inspect
import json
import re
import zipfile

import pytest
from helpers import ROOT
from qgis.core import QgsApplication

import catchload
from catchload import api
from catchload.tables import coefficients
from tools import reference
from tools.package import missing_metadata, pack

pytestmark = pytest.mark.slow

INTERFACE = json.loads((ROOT / "tests" / "public_interface.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(pack(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


@pytest.fixture
def metadata(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("catchload/metadata.txt").decode())
    return parser["general"]


def test_the_zip_holds_the_plugin_and_nothing_else(archive, metadata):
    names = archive.namelist()
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("catchload/LICENSE")
    assert {"catchload/__init__.py", f"catchload/{metadata['icon']}"} <= set(names)
    assert "catchload/resources/i18n/catchload_ru.qm" in names
    assert [name for name in names if not name.startswith("catchload/")] == []
    assert [name for name in names if re.search(r"/(tests|\.|__pycache__)|\.(pyc|so|dll|exe)$", name)] == []
    assert sum(member.compress_size for member in archive.infolist()) < 25e6
    assert (metadata["qgisMaximumVersion"], metadata["hasProcessingProvider"]) == ("4.99", "yes")


def test_only_the_publishers_details_are_missing_from_the_metadata(metadata):
    """The QGIS plugin repository refuses the zip until a publisher has filled these in, and `make zip` says so."""
    assert set(missing_metadata(metadata)) <= {"author", "email", "homepage", "repository", "tracker"}
    metadata["about"] = ""
    assert "about" in missing_metadata(metadata)


def test_the_version_is_the_same_everywhere(metadata):
    citation = (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert metadata["version"] == catchload.__version__
    assert f"version: {catchload.__version__}" in citation.splitlines()


@pytest.mark.parametrize("name", reference.PAGES)
def test_the_reference_is_current(name, qgis):
    assert (ROOT / "docs" / "reference" / name).read_text(encoding="utf-8") == reference.PAGES[name](), (
        "run make reference"
    )


def test_links_in_the_manual_lead_somewhere():
    pages = [*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")]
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
