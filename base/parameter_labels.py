"""Naming a dialog's box in a message: by its label, and by its parameter for the command line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from .i18n import tr

_labels: ContextVar[Mapping[str, str]] = ContextVar("labels")


def parameter_label(parameter: str) -> str:
    """Outside an algorithm that has this parameter, its bare name."""
    label = _labels.get({}).get(parameter)
    return tr("“{label}” ({name})", label=label, name=parameter) if label else parameter


@contextmanager
def using_labels(labels: Mapping[str, str]) -> Iterator[None]:
    token = _labels.set(labels)
    try:
        yield
    finally:
        _labels.reset(token)
