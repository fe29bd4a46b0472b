"""Outside the checkout: the zip in a clean profile under qgis_process, and the package from pip."""

import json
import shutil
import subprocess
import sys

import geopandas as gpd
import pandas as pd
import pytest
from helpers import ROOT, assert_mentions, kudma, saved
from pytest import approx

from catchload.model.names import LANDSCAPES
from tools.package import install, plugin_files

NOTEBOOK = """
import json, sys
sys.modules["qgis"] = sys.modules["osgeo"] = None
from catchload import api
maps = api.write_example("example") / "kudma"
result = api.nutrient_load(
    maps / "catchments.gpkg", api.LandCover(maps / "landscapes.tif"), soils=api.Soils(maps / "soils.gpkg"),
    districts=api.Districts(maps / "districts.gpkg"), outfalls=api.Outfalls(maps / "outfalls.gpkg"))
print(json.dumps([api.__file__, result.totals["n_outlet_t"]]))
"""


def without(package, folder):
    """A folder for PYTHONPATH that makes the package fail to import."""
    (folder / f"{package}.py").write_text(f"raise ModuleNotFoundError('hidden', name='{package}')")
    return str(folder)


def test_moselle_through_qgis_process_without_rasterio(profile, shared, tmp_path):
    maps = shared / "moselle"
    inputs = {
        "CATCHMENTS": maps / "catchments.gpkg",
        "LANDSCAPE": maps / "land_use.tif",
        "LEGEND_TABLE": maps / "legend.csv",
    }
    parameters = {**inputs, "YEAR_MM": 330, "FLOOD_MM": 90, "GROUND_MM": 20, "OUTPUT": tmp_path / "out.gpkg"}
    printed = profile.run("catchload:nutrientload", parameters, without("rasterio", tmp_path))
    out = gpd.read_file(tmp_path / "out.gpkg").set_index("id")
    expected = pd.read_csv(maps / "expected_areas.csv", index_col="id")
    assert ((out[list(LANDSCAPES)] - expected).abs().max(axis=1) < 1e-4 * expected.sum(axis=1)).all()
    assert [out["n_cumul"][1], printed["results"]["N_OUTLET_T"]] == approx([out["n_outlet"].sum()] * 2)


def test_a_refusal_shows_no_traceback(profile, tmp_path):
    table = saved(kudma(forest=-3), tmp_path / "basin.csv")
    done = profile.command("run", "catchload:loadmodel", "--", f"CATCHMENTS={table}", f"OUTPUT={tmp_path / 'out.csv'}")
    assert done.returncode and "Traceback" not in done.stdout + done.stderr
    assert_mentions(done.stderr, "basin.csv", "row 2", "“-3”")


def test_without_pandas_the_plugin_loads_and_says_what_to_install(profile, tmp_path):
    done = profile.command(
        "run", "catchload:loadmodel", "--", "CATCHMENTS=a.csv", "OUTPUT=b.csv", python_path=without("pandas", tmp_path)
    )
    assert done.returncode and "pip install --upgrade pandas”" in done.stderr


def test_an_old_package_is_named_with_the_version_that_is_needed(profile, tmp_path):
    (tmp_path / "matplotlib.py").write_text("__version__ = '3.3.0'")
    done = profile.command(
        "run", "catchload:loadmodel", "--", "CATCHMENTS=a.csv", "OUTPUT=b.csv", python_path=str(tmp_path)
    )
    assert_mentions(done.stderr, "matplotlib 3.5 or later", "3.3.0", "--upgrade matplotlib”")


@pytest.mark.parametrize("error", ["ImportError('DLL load failed')", "ValueError('DLL load failed')"])
def test_a_package_with_a_broken_submodule_gets_the_same_advice(error, profile, tmp_path):
    (tmp_path / "scipy").mkdir()
    (tmp_path / "scipy" / "__init__.py").write_text("__version__ = '1.11.0'")
    for submodule in ("interpolate", "linalg", "ndimage", "optimize", "sparse", "spatial", "special", "stats"):
        (tmp_path / "scipy" / f"{submodule}.py").write_text(f"raise {error}")
    done = profile.command(
        "run", "catchload:loadmodel", "--", "CATCHMENTS=a.csv", "OUTPUT=b.csv", python_path=str(tmp_path)
    )
    assert_mentions(done.stderr, "DLL load failed", "--upgrade scipy”")
    assert "Traceback" not in done.stdout + done.stderr


@pytest.mark.slow
def test_disabling_enabling_and_upgrading_in_a_running_qgis(tmp_path):
    plugins = tmp_path / "plugins"
    install(plugins)
    script = ROOT / "tests" / "toolbox" / "reload_plugin.py"
    table = saved(kudma(forest=-3), tmp_path / "basin.csv")
    done = subprocess.run([sys.executable, "-P", script, plugins, table], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    first, enabled_again, upgraded = json.loads(done.stdout.splitlines()[-1])
    assert "вне допустимых пределов" in first["refusal"] and "Traceback" not in first["refusal"]
    assert first["label"] == "Вынос биогенов по таблице водосборов"
    assert enabled_again == first
    assert upgraded == {**first, "label": "Upgraded"}


def test_libraries_wait_for_the_first_run_and_load_on_the_main_thread(profile, tmp_path):
    script, table = ROOT / "tests" / "toolbox" / "first_run.py", saved(kudma(), tmp_path / "basin.csv")
    done = subprocess.run([sys.executable, "-P", script, profile.plugins, table], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout.splitlines()[-1])
    assert found["at_start"] == [] and found["listed"] > 20
    assert {"pandas", "scipy", "matplotlib", "shapely"} <= set(found["on_main"]) and found["elsewhere"] == []
    assert found["outlet_t"] == approx(524.786, abs=0.001)


@pytest.mark.slow
@pytest.mark.parametrize("form", ["wheel", "git"])
def test_the_main_job_after_pip_install(form, tmp_path):
    def call(*command, cwd=tmp_path):
        return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout

    source = tmp_path / "any-name"
    for path in (*plugin_files(), "pyproject.toml"):
        (source / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / path, source / path)
    pip, offline = (sys.executable, "-m", "pip", "--quiet"), ("--no-deps", "--no-build-isolation", "--no-index")
    if form == "wheel":
        call(*pip, "wheel", *offline, source)
        requirement = next(tmp_path.glob("catchload-*.whl"))
    else:
        for command in ("init -q", "add .", "-c user.name=test -c user.email=test@example.invalid commit -qm test"):
            call("git", *command.split(), cwd=source)
        requirement = f"git+{source.as_uri()}"
    call(*pip, "install", *offline, "--target", tmp_path / "site", requirement)
    path, outlet_t = json.loads(call(sys.executable, "-W", "ignore", "-c", NOTEBOOK, cwd=tmp_path / "site"))
    assert path.startswith(str(tmp_path)) and outlet_t == approx(524.8, rel=0.003)
