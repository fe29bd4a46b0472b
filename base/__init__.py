"""What every layer needs: errors, feedback, translation and the place of the resources."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
