"""Naming an algorithm's parameter in a message: by its label for the dialog, and by its name for the command line.

Jobs know nothing of QGIS, so the running algorithm supplies its labels with `using_labels`.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from .i18n import tr

# A context variable, because several algorithms may run at once in different threads.
_labels: ContextVar[Mapping[str, str]] = ContextVar("labels")


def parameter_label(parameter: str) -> str:
    """Return a text such as `“Sheet” (SHEET)`, or the bare name outside an algorithm that has this parameter."""
    label = _labels.get({}).get(parameter)
    if not label:
        return parameter
    return tr("“{label}” ({name})", label=label, name=parameter)


@contextmanager
def using_labels(labels: Mapping[str, str]) -> Iterator[None]:
    """Make `parameter_label` use these labels, by parameter name, within the block."""
    token = _labels.set(labels)
    try:
        yield
    finally:
        _labels.reset(token)
