"""Tools for developers, which `make` runs and the plugin does not ship.

`package.py` installs or zips the plugin, with the pages that `manual.py` renders. `reference.py`, `translations.py` and
`example/` regenerate files that are kept in the repository. `demo.py` and the tests run QGIS through `qgis_process.py`.
"""
