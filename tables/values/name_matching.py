"""Matching names that people spell in more than one way.

Names are compared at three levels, from strict to loose: as written; folded, which ignores case, punctuation and
look-alike letters; and without generic words as well, so that "Kstovsky district" meets "Kstovsky".
"""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from ...base.i18n import tr

Target = TypeVar("Target", bound=Hashable)

# Latin letters become the Cyrillic ones that they look like, and both alphabets' ё becomes е.
_LOOK_ALIKE_LETTERS = str.maketrans("abcehkmoptxyёë", "авсенкмортхуее")
_WORD = re.compile(r"[^\W_]+")


def fold(name: object) -> str:
    """Return a name as lower-case words, without punctuation, and with look-alike letters made the same.

    The result mixes two alphabets, so it is for comparing and never for showing.
    """
    lower_case = unicodedata.normalize("NFKC", str(name)).casefold()
    words = _WORD.findall(lower_case.translate(_LOOK_ALIKE_LETTERS))
    return " ".join(words)


# Words that say only what kind of thing is named. A phrase must come before any word that it begins with.
_GENERIC_WORDS = (
    "городской округ",
    "муниципальный округ",
    "муниципальный район",
    "муниципальное образование",
    "район",
    "р-н",
    "р-он",
    "округ",
    "г.о.",
    "м.о.",
    "м.р.",
    "го",
    "мо",
    "мр",
    "город",
    "г.",
    "municipal",
    "urban okrug",
    "district",
    "rayon",
    "raion",
    "county",
    "почвы",
    "почва",
    "soils",
    "soil",
)
_ANY_GENERIC_WORD = "|".join(fold(word) for word in _GENERIC_WORDS)
_GENERIC_WORD_PATTERN = re.compile(rf"\b(?:{_ANY_GENERIC_WORD})\b")


def without_generic_words(name: object) -> str:
    """Return a folded name without generic words and leading zeros. A name of generic words alone keeps them."""
    folded = fold(name)
    specific_words = _GENERIC_WORD_PATTERN.sub(" ", folded).split()
    if not specific_words:
        return folded
    return " ".join(strip_leading_zeros(word) for word in specific_words)


def strip_leading_zeros(code: str) -> str:
    """Return a code of digits without its leading zeros, as a numeric field would hold it. Other text is unchanged."""
    if not code.isdigit():
        return code
    return code.lstrip("0") or "0"


def is_town(name: str) -> bool:
    """Return whether a Russian name is marked as a town's, by "г." or "город". "г.о." marks an urban district."""
    words = fold(name).replace(fold("г о"), "").split()
    return fold("г") in words or fold("город") in words


def match_names(names: Iterable[str], known: Sequence[tuple[str, Target]]) -> dict[str, list[Target]]:
    """Return the targets that fit each name, at the strictest level of comparison that finds any.

    `known` pairs each spelling with the target that it stands for, such as a row number. An unknown name gets an empty
    list, and an ambiguous one gets several targets.
    """
    matches: dict[str, list[Target]] = {name: [] for name in names}
    normalisations: tuple[Callable[[str], str], ...] = (str, fold, without_generic_words)
    for normalise in normalisations:
        # The inner dicts are sets that keep their order.
        targets_by_spelling: dict[str, dict[Target, None]] = defaultdict(dict)
        for spelling, target in known:
            targets_by_spelling[normalise(spelling)][target] = None
        for name, targets in matches.items():
            if not targets:
                targets.extend(targets_by_spelling.get(normalise(name), ()))
    return matches


def nearest_names(name: str, known: Iterable[str], cutoff: float = 0.4) -> list[str]:
    """Return up to three known names that resemble this one, best first. `cutoff` is the least similarity, 0–1."""
    spellings = {without_generic_words(spelling): spelling for spelling in known}
    close_keys = difflib.get_close_matches(without_generic_words(name), spellings, cutoff=cutoff)
    return [spellings[key] for key in close_keys]


def suggest_names(name: str, known: Iterable[str]) -> str:
    """Return a space and a sentence with the most similar known names, to end a message, or "" if none is similar."""
    similar_names = nearest_names(name, known)
    if not similar_names:
        return ""
    return " " + tr("The nearest are: {names}.", names="; ".join(similar_names))
