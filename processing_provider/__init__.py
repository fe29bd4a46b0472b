"""The Processing provider, and all that joins QGIS to the QGIS-free API.

Start at `algorithm.py`. An algorithm declares its dialog with `parameters/`. When it runs, `runtime/` gives it a `Run`,
which reads the parameters through `inputs/`, calls the API in a thread, and writes the results through `outputs/` and
`styling/`. `models/` builds the chains, and `compat.py` holds the differences between QGIS releases.
"""
