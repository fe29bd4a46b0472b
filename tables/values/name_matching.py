"""Matching names that people spell in more than one way."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from ...base.i18n import tr

Target = TypeVar("Target", bound=Hashable)

_LOOK_ALIKES = str.maketrans("abcehkmoptxyёë", "авсенкмортхуее")


def fold(name: object) -> str:
    """A name without its case, punctuation, `ё` and Latin look-alike letters. For comparing, never for showing."""
    plain = unicodedata.normalize("NFKC", str(name)).casefold().translate(_LOOK_ALIKES)
    return " ".join(re.findall(r"[^\W_]+", plain))


_TYPE_WORDS = (
    *("городской округ", "муниципальный округ", "муниципальный район", "муниципальное образование"),
    *("район", "р-н", "р-он", "округ", "г.о.", "м.о.", "м.р.", "го", "мо", "мр", "город", "г."),
    *("municipal", "urban okrug", "district", "rayon", "raion", "county", "почвы", "почва", "soils", "soil"),
)
_TYPE_PATTERN = re.compile(r"\b(?:{})\b".format("|".join(map(fold, _TYPE_WORDS))))


def stem(name: object) -> str:
    """A folded name without the words that only say what kind of thing it is."""
    return " ".join(unpadded(word) for word in _TYPE_PATTERN.sub(" ", fold(name)).split()) or fold(name)


def unpadded(code: str) -> str:
    """A numeric field has dropped the leading zeros that a text keeps."""
    return (code.lstrip("0") or "0") if code.isdigit() else code


def is_town(name: str) -> bool:
    return bool({fold("г"), fold("город")} & set(fold(name).replace(fold("г о"), "").split()))


def match(names: Iterable[str], known: Sequence[tuple[str, Target]]) -> dict[str, list[Target]]:
    """The targets that fit each name, by the strictest comparison that finds any."""
    found: dict[str, list[Target]] = {name: [] for name in names}
    comparisons: tuple[Callable[[str], str], ...] = (str, fold, stem)
    for key in comparisons:
        targets: dict[str, dict[Target, None]] = defaultdict(dict)
        for spelling, target in known:
            targets[key(spelling)][target] = None
        found = {name: fits or list(targets.get(key(name), ())) for name, fits in found.items()}
    return found


def nearest(name: str, known: Iterable[str], cutoff: float = 0.4) -> list[str]:
    spellings = {stem(spelling): spelling for spelling in known}
    return [spellings[key] for key in difflib.get_close_matches(stem(name), spellings, cutoff=cutoff)]


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence with the nearest names, to end a message, or nothing."""
    close = nearest(name, known)
    return " " + tr("The nearest are: {names}.", names="; ".join(close)) if close else ""
