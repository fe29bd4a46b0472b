"""The example's made-up names, which are written in the user's language."""

from __future__ import annotations

import re

from ..base.i18n import tr, tr_noop

# In the order of the catchments' ids.
CATCHMENT_NAMES = (
    tr_noop("Kudma mouth"),
    tr_noop("Lower Kudma"),
    tr_noop("Middle Kudma"),
    tr_noop("Kudma bend"),
    tr_noop("Upper Kudma"),
    tr_noop("Lower Field River"),
    tr_noop("Lower Pine River"),
    tr_noop("Mill Brook"),
    tr_noop("Upper Pine River"),
    tr_noop("Kudma source"),
    tr_noop("Upper Field River"),
    tr_noop("Willow Brook"),
    tr_noop("Spring Brook"),
    tr_noop("Birch Brook"),
)
# Of outfalls and treatment plants, then scenarios, then measures.
OTHER_NAMES = (
    tr_noop("Outfall"),
    tr_noop("Town"),
    tr_noop("Cattle farm"),
    tr_noop("Forest on a fifth of ploughed land"),
    tr_noop("More forest in the four worst catchments"),
    tr_noop("Less fertiliser and sewered villages"),
    tr_noop("Suburbs near the mouth"),
    tr_noop("Afforest ploughed fields"),
    tr_noop("Afforest gullies"),
    tr_noop("Use less fertiliser"),
    tr_noop("Sewer villages"),
    tr_noop("Treat outfalls for N"),
    tr_noop("Treat outfalls for P"),
)
# Any of the names at the start of a line, such as "Outfall" in "Outfall 1".
_ANY_NAME = "|".join(CATCHMENT_NAMES + OTHER_NAMES)
_LEADING_NAME = re.compile(rf"^(?:{_ANY_NAME})\b", re.MULTILINE)


def translate_names(text: str) -> str:
    """Return the text with the name that begins each line translated. It may be one name, or a whole CSV table."""
    return _LEADING_NAME.sub(lambda match: tr(match[0]), text)
