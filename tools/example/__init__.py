"""Generates the data in resources/example. Everything is seeded, so a new run gives the same maps."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "resources" / "example"
