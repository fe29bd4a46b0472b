"""Telling which of the sampled sections is the upper end of a reach, and which the lower. They are never guessed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...base.errors import InputError
from ...base.i18n import format_choices, tr
from ...base.parameter_labels import parameter_label
from ...tables.reading.table import Table
from ...tables.values import name_matching

_UPPER_WORDS = ("upstream", "upper", "up", "above", "верхний", "верхний створ", "верх", "выше")
_LOWER_WORDS = ("downstream", "lower", "down", "below", "нижний", "нижний створ", "низ", "ниже")


class Sections(NamedTuple):
    """The labels of the reach's two ends, as the table spells them."""

    upper: str
    lower: str


def identify_sections(samples: Table, upstream: str | None, downstream: str | None) -> Sections:
    """Return the sections that the user names, or else those whose labels say which end they are.

    In a table of two sections, one is enough to tell the other. Raises `InputError` if any doubt is left.
    """
    labels = list(dict.fromkeys(samples["section"]))
    if upstream or downstream:
        upper = _matching_labels(labels, [upstream or ""])
        lower = _matching_labels(labels, [downstream or ""])
    elif sorted(labels) == ["1", "2"]:  # other numbers may be km from the mouth, which count upstream
        return Sections("1", "2")
    else:
        upper = _matching_labels(labels, _UPPER_WORDS)
        lower = _matching_labels(labels, _LOWER_WORDS)

    are_both_named = bool(upstream and downstream)
    if len(labels) == 2 and len(upper) + len(lower) == 1 and not are_both_named:
        unmatched = [label for label in labels if label not in upper + lower]
        upper = upper or unmatched
        lower = lower or unmatched
    if len(upper) != 1 or len(lower) != 1 or upper == lower:
        raise InputError(
            tr(
                "“{table}” has the sections {found}. Name the upper one in {upper} and the lower one in {lower}.",
                table=samples.name,
                found=format_choices(labels),
                upper=parameter_label("UPSTREAM"),
                lower=parameter_label("DOWNSTREAM"),
            )
        )
    return Sections(upper[0], lower[0])


def _matching_labels(labels: Sequence[str], words: Sequence[str]) -> list[str]:
    """Return the labels that are one of the words, but for case and the like."""
    folded_words = {name_matching.fold(word) for word in words}
    return [label for label in labels if name_matching.fold(label) in folded_words]
