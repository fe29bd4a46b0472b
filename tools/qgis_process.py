"""Run the real qgis_process in a scratch profile."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any


class Profile:
    """A QGIS profile in which the plugin is enabled. Put the plugin in `plugins`."""

    def __init__(self, folder: Path, locale: str = "en") -> None:
        self.folder = folder
        profile = folder / "profiles" / "default"
        self.plugins = profile / "python" / "plugins"
        self.plugins.mkdir(parents=True, exist_ok=True)
        (profile / "QGIS").mkdir(exist_ok=True)
        settings = f"[PythonPlugins]\ncatchload=true\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
        (profile / "QGIS" / "QGIS3.ini").write_text(settings, encoding="utf-8")

    def command(self, *arguments: str, python_path: str = "") -> subprocess.CompletedProcess:
        """Run qgis_process with these arguments, and return the finished process, whether or not it succeeded."""
        # Debian 12's wrapper script passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
            "LC_ALL": "C.UTF-8",
            # The embedded Python takes its libraries from the first python3 on the path.
            "PATH": f"/usr/bin{os.pathsep}{os.environ['PATH']}",
            "PYTHONPATH": python_path,
        }
        return subprocess.run(
            [program, *arguments], env=environment, cwd=self.folder, capture_output=True, encoding="utf-8"
        )

    def run(self, algorithm: str, parameters: Mapping[str, Any], python_path: str = "") -> dict[str, Any]:
        """Run an algorithm, and return the results and the log that it prints. Raise RuntimeError if it fails."""
        assignments = [f"{name}={value}" for name, value in parameters.items()]
        process = self.command("--json", "run", algorithm, "--", *assignments, python_path=python_path)
        if process.returncode:
            raise RuntimeError(f"{algorithm} failed:\n{process.stdout}\n{process.stderr}")
        json_start = process.stdout.index("{")  # other output may come first
        return json.loads(process.stdout[json_start:])
