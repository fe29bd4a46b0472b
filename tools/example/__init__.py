"""Generate the data in resources/example. Everything is seeded, so a new run gives the same maps.

Start at `__main__.py`. `grid.py` has the grid and its helpers, and `terrain.py` grows a basin with rivers on it. From
that, `kudma.py` makes the load model's maps, `river.py` the reaches and fields, and `records.py` the gauge records.
Weights and scales without a source were chosen only to make the maps look natural.
"""

from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "resources" / "example"
