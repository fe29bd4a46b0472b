"""What a report needs to know about a run, to show its warnings and to let someone repeat it."""

from __future__ import annotations

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from .. import __version__
from .readings import Reading


class TransientMessage(str):
    """A message about the results as they stand. It is not stored with them, since a later step may make it untrue."""


@dataclass(frozen=True)
class RunRecord:
    algorithm: str
    version: str
    time: str
    inputs: dict[str, str]
    notes: list[str]
    warnings: list[str]
    coefficients: dict[str, float]  # empty unless the run used the load model
    readings: list[Reading] = field(default_factory=list)

    @classmethod
    def now(
        cls,
        algorithm: str,
        inputs: Mapping[str, str],
        notes: Sequence[str],
        warnings: Sequence[str],
        coefficients: Mapping[str, float],
        readings: Sequence[Reading] = (),
    ) -> RunRecord:
        time = dt.datetime.now().astimezone().isoformat(" ", "seconds")
        return cls(
            algorithm, __version__, time, dict(inputs), list(notes), list(warnings), dict(coefficients), list(readings)
        )

    @classmethod
    def from_json(cls, stored: dict) -> RunRecord:
        return cls(**{**stored, "readings": [Reading(**each) for each in stored.get("readings", [])]})

    def lasting(self) -> RunRecord:
        notes, warnings = (
            [text for text in texts if not isinstance(text, TransientMessage)] for texts in (self.notes, self.warnings)
        )
        return replace(self, notes=notes, warnings=warnings)
