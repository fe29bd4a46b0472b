"""What every layer needs. Nothing here knows about hydrology or QGIS.

Start with `errors` and `feedback`: a job refuses bad input with an `InputError`, and sends notes, warnings and
progress to a `Feedback`. `i18n` translates those messages and formats their numbers, and `parameter_labels` lets them
name a parameter of the dialog.

`readings` records how each input column was read, and `records` a whole run. `files` writes outputs safely. `arrays`
and `threads` help with array work, and are the only modules here that import numpy.
"""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
